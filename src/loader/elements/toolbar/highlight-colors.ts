import { html, type TemplateResult } from 'lit';
import { HIGHLIGHT_COLORS } from '../../features/marks/mark-list.js';
import type { SecurePdf } from '../secure-pdf.js';
import { swatch } from '../../ui/tool-icons.js';

/** Shown while text is selected. */
export function highlightColors(viewer: SecurePdf): TemplateResult {
  const { words } = viewer;
  const button = (name: keyof typeof HIGHLIGHT_COLORS) => {
    const color = HIGHLIGHT_COLORS[name];
    return html`<button
      type="button"
      class="icon-button"
      data-command=${name}
      title=${words.localize(name)}
      @click=${() => viewer.reportFailure(viewer.highlightSelection({ color }))}
    >
      ${swatch(color)}
    </button>`;
  };
  // A press would otherwise end the selection before the click.
  return html`
    <div
      class="colors"
      role="group"
      aria-labelledby="highlight"
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      <span id="highlight">${words.localize('highlight')}</span
      >${(Object.keys(HIGHLIGHT_COLORS) as (keyof typeof HIGHLIGHT_COLORS)[]).map(button)}
    </div>
  `;
}

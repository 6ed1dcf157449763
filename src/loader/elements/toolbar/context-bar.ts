import { nothing, type TemplateResult } from 'lit';
import type { Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import type { ShownItems } from './shown-items.js';

/** The buttons that act on the selected text. Closing the bar ends the selection. */
export function renderContextBar(
  viewer: Viewer,
  bar: ShownItems['contextBar'],
): TemplateResult | typeof nothing {
  if (!bar) return nothing;
  const { words } = viewer;
  const buttons = bar.commands.map(
    (command) =>
      html`<button
        type="button"
        class="icon-button"
        data-command=${command.key}
        title=${words.localize(command.key)}
        @click=${() => viewer.reportFailure(Promise.resolve(command.run()), bar.title)}
      >
        ${command.icon}
      </button>`,
  );
  // A press would otherwise end the selection before the click.
  return html`
    <div
      class="context-bar"
      role="group"
      aria-labelledby=${bar.title}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      <span id=${bar.title}>${words.localize(bar.title)}</span>${buttons}
      ${iconButton(ICONS.close, words.localize('cancel'), () => getSelection()?.removeAllRanges())}
    </div>
  `;
}

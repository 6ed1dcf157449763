import { svg, nothing, type SVGTemplateResult, type TemplateResult } from 'lit';
import { html } from './html.js';

/** A `mirrored` icon faces the other way in a right-to-left layout. */
export const icon = (shapes: SVGTemplateResult, kind: 'mirrored' | '' = '') =>
  html`<svg class="icon ${kind}" viewBox="0 0 24 24" aria-hidden="true">${shapes}</svg>`;
const eye = svg`<path d="M2.5 12C4.6 7.8 7.9 5.5 12 5.5s7.4 2.3 9.5 6.5c-2.1 4.2-5.4 6.5-9.5 6.5S4.6 16.2 2.5 12Z"/><circle cx="12" cy="12" r="2.75"/>`;
export const BOOKMARK_SHAPE = svg`<path d="M7 4.5h10v15l-5-3.75-5 3.75Z"/>`;

export const swatch = (color: string) =>
  icon(svg`<circle cx="12" cy="12" r="9" fill=${color} stroke-width="0.75"/>`);

/** Icons that several features share. */
export const ICONS = {
  lock: icon(
    svg`<rect x="5" y="10.5" width="14" height="10" rx="2.5"/><path d="M8 10.5v-3a4 4 0 0 1 8 0v3M12 14.5v2"/>`,
  ),
  alert: icon(svg`<circle cx="12" cy="12" r="9"/><path d="M12 7.5V13M12 16.25v.1"/>`),
  close: icon(svg`<path d="M6.5 6.5l11 11M17.5 6.5l-11 11"/>`),
  show: icon(eye),
  hide: icon(svg`${eye}<path d="M4.5 19.5l15-15"/>`),
  up: icon(svg`<path d="M6.5 14.5l5.5-5.5 5.5 5.5"/>`),
  down: icon(svg`<path d="M6.5 9.5l5.5 5.5 5.5-5.5"/>`),
  download: icon(svg`<path d="M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19.5h14"/>`),
  bookmark: icon(BOOKMARK_SHAPE),
};

export function iconButton(
  picture: TemplateResult,
  label: string,
  onClick: () => void,
  isDisabled = false,
): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    aria-label=${label}
    title=${label}
    aria-disabled=${isDisabled || nothing}
    @click=${onClick}
  >
    ${picture}
  </button>`;
}

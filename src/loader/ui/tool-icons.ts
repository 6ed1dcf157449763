/** Icons that several on-demand features share. */
import { svg } from 'lit';
import { icon } from './icons.js';

export const BOOKMARK_SHAPE = svg`<path d="M7 4.5h10v15l-5-3.75-5 3.75Z"/>`;

export const swatch = (color: string) =>
  icon(svg`<circle cx="12" cy="12" r="9" fill=${color} stroke-width="0.75"/>`);

export const TOOL_ICONS = {
  up: icon(svg`<path d="M6.5 14.5l5.5-5.5 5.5 5.5"/>`),
  down: icon(svg`<path d="M6.5 9.5l5.5 5.5 5.5-5.5"/>`),
  download: icon(svg`<path d="M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19.5h14"/>`),
  bookmark: icon(BOOKMARK_SHAPE),
};

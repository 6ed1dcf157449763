/** The icons of the parts that load on demand. */
import { svg } from 'lit';
import { icon } from './icons.js';

const bookmark = svg`<path d="M7 4.5h10v15l-5-3.75-5 3.75Z"/>`;

export const swatch = (color: string) =>
  icon(svg`<circle cx="12" cy="12" r="9" fill=${color} stroke-width="0.75"/>`);

export const TOOL_ICONS = {
  sidebar: icon(svg`<rect x="3.5" y="5" width="17" height="14" rx="2.5"/><path d="M9.5 5v14"/>`, 'mirrored'),
  up: icon(svg`<path d="M6.5 14.5l5.5-5.5 5.5 5.5"/>`),
  down: icon(svg`<path d="M6.5 9.5l5.5 5.5 5.5-5.5"/>`),
  minus: icon(svg`<path d="M6 12h12"/>`),
  plus: icon(svg`<path d="M6 12h12M12 6v12"/>`),
  search: icon(svg`<circle cx="10.75" cy="10.75" r="6.25"/><path d="M15.5 15.5l4.5 4.5"/>`),
  print: icon(
    svg`<path d="M7 8.5V4h10v4.5M7 16.5H5.5a2 2 0 0 1-2-2v-4a2 2 0 0 1 2-2h13a2 2 0 0 1 2 2v4a2 2 0 0 1-2 2H17M7 13.5h10V20H7Z"/>`,
  ),
  download: icon(svg`<path d="M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19.5h14"/>`),
  unlocked: icon(
    svg`<rect x="5" y="10.5" width="14" height="10" rx="2.5"/><path d="M8 10.5v-3a4 4 0 0 1 7.7-1.5M12 14.5v2"/>`,
  ),
  share: icon(
    svg`<path d="M12 14.5v-11M8.5 7L12 3.5 15.5 7M8 10.5H7a2 2 0 0 0-2 2v6a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-6a2 2 0 0 0-2-2h-1"/>`,
  ),
  more: icon(
    svg`<circle cx="12" cy="5.5" r=".9"/><circle cx="12" cy="12" r=".9"/><circle cx="12" cy="18.5" r=".9"/>`,
  ),
  rotate: icon(svg`<path d="M19 13a7 7 0 1 1-2.5-6.4L19.5 9M19.5 4.5V9H15"/>`),
  expand: icon(svg`<path d="M4.5 9V4.5H9M15 4.5h4.5V9M19.5 15v4.5H15M9 19.5H4.5V15"/>`),
  shrink: icon(svg`<path d="M9 4.5V9H4.5M19.5 9H15V4.5M15 19.5V15h4.5M4.5 15H9v4.5"/>`),
  bookmark: icon(bookmark),
  bookmarked: icon(svg`<g fill="currentColor">${bookmark}</g>`),
  marks: icon(bookmark),
  reader: icon(svg`<path d="M5 6h14M5 10h14M5 14h14M5 18h8"/>`, 'mirrored'),
  thumbnails: icon(svg`<path d="M5 4.5h5.5v6H5ZM13.5 4.5H19v6h-5.5ZM5 13.5h5.5v6H5ZM13.5 13.5H19v6h-5.5Z"/>`),
  outline: icon(svg`<path d="M4.5 6.5h15M9 12h10.5M9 17.5h10.5M4.5 12h.5M4.5 17.5h.5"/>`, 'mirrored'),
  attachments: icon(
    svg`<path d="M17 8v7.5a5 5 0 0 1-10 0V7a3.25 3.25 0 0 1 6.5 0v8.25a1.5 1.5 0 0 1-3 0V8"/>`,
  ),
};

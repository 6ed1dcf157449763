import { svg } from 'lit';
import type { Command } from '../../core/feature.js';
import type { Range } from '../../ui/geometry.js';
import { icon } from '../../ui/icons.js';
import type { Words } from '../../ui/language/words.js';

const MINUS = icon(svg`<path d="M6 12h12"/>`);
const PLUS = icon(svg`<path d="M6 12h12M12 6v12"/>`);
const STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 5, 8, 12, 16, 24, 32, 64];

/** The toolbar's zoom buttons, for the page zoom or the reader's font scale. */
export function zoomCommands(
  words: Words,
  zoom: number,
  { min, max }: Range,
  setZoom: (zoom: number) => void,
): Command[] {
  const value = words.number(zoom, { style: 'percent' });
  const shared = { name: 'zoom', group: 'zoom', priority: 50, keepsMenuOpen: true, value } as const;
  return [
    {
      ...shared,
      key: 'zoomOut',
      icon: MINUS,
      order: 1,
      isDisabled: zoom <= min,
      run: () => setZoom(STEPS.findLast((step) => step < zoom - 0.01) ?? min),
    },
    {
      ...shared,
      key: 'zoomIn',
      icon: PLUS,
      order: 2,
      isDisabled: zoom >= max,
      run: () => setZoom(STEPS.find((step) => step > zoom + 0.01) ?? max),
    },
  ];
}

/** Widens the picture of a table that could not be read, so that no part of the table is left outside it. */
import { grown, overlaps, union, type Rect } from '../../base/geometry.js';
import { boxOf } from '../../document/page-content.js';
import type { Shape } from '../../document/page-layout.js';
import type { Word } from './flow.js';
import { directionOf, readLines } from './lines.js';

/** How far from the table a row may be, in font sizes. */
const ROW_GAP = 1.5;
/** In points. */
const MARGIN = 3;

/** Adds the lines with columns just above and below the area, such as the table's headings. */
export function withEdgeRows(area: Rect, words: readonly Word[]): Rect {
  const strip = { ...area, y: -1e6, height: 2e6 };
  const near = words.filter((word) => word.angle === 0 && overlaps(strip, boxOf(word)));
  const rows = readLines(near, directionOf(near)).filter(({ spans }) => spans.length > 1);
  const grow = (whole: Rect) =>
    union([
      whole,
      ...rows.filter(({ box, size }) => overlaps(grown(whole, ROW_GAP * size), box)).map(({ box }) => box),
    ]);
  return grow(grow(area));
}

/** Adds the full length of its horizontal rules, since a column may hold drawings and no words. */
export function withRules(area: Rect, shapes: readonly Shape[]): Rect {
  const rules = shapes.filter(
    (shape) => shape.kind === 'line' && shape.width > shape.height && overlaps(area, shape),
  );
  const { x, width } = union([area, ...rules]);
  return grown({ ...area, x, width }, MARGIN);
}

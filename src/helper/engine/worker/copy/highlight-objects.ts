/** Highlights as standard annotations (ISO 32000-2, 12.5.6.10), with an appearance for PDF viewers that draw none. */
import { union, type Rect } from '../../../base/geometry.js';
import type { Highlight } from '../../../document/reading-state/format.js';
import { dictOf } from '../core/pdf-objects.js';
import { seam, type Dict, type Page } from '../core/seam.js';
import { writeNumber } from './pdf-syntax.js';

/** From points on the page as it is shown to the page's own coordinates. */
function toUserSpace(
  { view: [left, bottom, right, top], rotate, userUnit }: Page,
  x: number,
  y: number,
): [number, number] {
  const [across, down] = [x / userUnit, y / userUnit];
  if (rotate === 90) return [left + down, bottom + across];
  if (rotate === 180) return [right - across, bottom + down];
  return rotate === 270 ? [right - down, top - across] : [left + across, top - down];
}

/** `add` makes a value an object of the file, and returns its reference. */
export function highlightObject(
  { rects, color, opacity }: Highlight,
  page: Page,
  add: (dict: Dict, content?: string) => unknown,
): unknown {
  const name = (text: string) => seam.Name.get(text);
  const corners = ({ x, y, width, height }: Rect) =>
    [y, y + height].flatMap((down) => [x, x + width].map((across) => toUserSpace(page, across, down)));
  const bounds = (rect: Rect) => union(corners(rect).map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  const { x, y, width, height } = bounds(union(rects));
  const box = [x, y, x + width, y + height];
  const channels = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);
  const fills = rects
    .map(bounds)
    .map((rect) => `${[rect.x, rect.y, rect.width, rect.height].map(writeNumber).join(' ')} re`);
  const appearance = add(
    dictOf({
      Subtype: name('Form'),
      BBox: box,
      Resources: dictOf({ ExtGState: dictOf({ G: dictOf({ ca: opacity, BM: name('Multiply') }) }) }),
    }),
    `/G gs ${channels.map(writeNumber).join(' ')} rg ${fills.join(' ')} f`,
  );
  // 4 is the Print flag.
  return add(
    dictOf({
      Type: name('Annot'),
      Subtype: name('Highlight'),
      F: 4,
      Rect: box,
      QuadPoints: rects.flatMap(corners).flat(),
      C: channels,
      CA: opacity,
      AP: dictOf({ N: appearance }),
    }),
  );
}

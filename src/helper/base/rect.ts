/** The part of `geometry.ts` that the first load needs. */
import type { Size } from '../../decrypt/jpx/resolution.js';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point, Size {}

export function union(rects: readonly Rect[]): Rect {
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    rects.reduce((least, rect) => Math.min(least, rect[axis]), Infinity),
  ) as [number, number];
  const right = rects.reduce((most, rect) => Math.max(most, rect.x + rect.width), x);
  const bottom = rects.reduce((most, rect) => Math.max(most, rect.y + rect.height), y);
  return { x, y, width: right - x, height: bottom - y };
}

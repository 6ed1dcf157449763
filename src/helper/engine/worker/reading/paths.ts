/** Turns painted paths into lines, rectangles and other shapes. */
import { boundsOf, intersection, widthOf, type Box } from '../../../analysis/base/boxes.js';
import type { DrawnShape } from '../../../analysis/layout/glyphs/glyph.js';
import type { Point } from '../../../base/geometry.js';

export interface PathPoint extends Point {
  /** Whether a curve leads to it. */
  isCurved: boolean;
}

export interface Outline extends Pick<DrawnShape, 'kind' | 'cover'> {
  bounds: Box;
}

/** In points. Anything thinner is a line. */
const THIN = 3;
/** In points. A segment that strays less than this is horizontal or vertical. */
const STRAIGHT = 0.6;
/** The share of its bounds that a shape fills: a rectangle, and one with rounded corners. */
export const FILLED = { square: 0.999, rounded: 0.93 };
/** A path with more parts than this is a drawing, and is not searched for holes. */
const MAX_PARTS = 200;

export const isThin = (box: Box) => Math.min(widthOf(box), box.bottom - box.top) < THIN;

const isStraight = (from: PathPoint, to: PathPoint) =>
  !to.isCurved && Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < STRAIGHT;

/** The share of its bounds that a closed path covers. It is 1 for a rectangle. */
export function coverage(points: readonly Point[], { left, right, top, bottom } = boundsOf(points)): number {
  const doubled = points.reduce((sum, { x, y }, index) => {
    const next = points[(index + 1) % points.length] ?? { x, y };
    return sum + (x - left) * (next.y - top) - (next.x - left) * (y - top);
  }, 0);
  return Math.abs(doubled) / 2 / ((right - left) * (bottom - top));
}

export function filledOutlines(path: readonly PathPoint[][]): Outline[] {
  const parts = path.filter((points) => points.length > 2);
  const all = parts.map((points) => boundsOf(points));
  // A part that lies on another may be a hole in it.
  const isApart = (bounds: Box) =>
    all.length < MAX_PARTS && all.every((other) => other === bounds || !overlapsInside(bounds, other));
  return all.map((bounds, index) => {
    const points = parts[index] ?? [];
    if (isThin(bounds)) return { kind: 'line', bounds, cover: undefined };
    const share = coverage(points, bounds);
    const hasStraightSide = points.some((to, at) => at > 0 && isStraight(points[at - 1] ?? to, to));
    if (!(share > FILLED.rounded && hasStraightSide)) return { kind: 'other', bounds, cover: undefined };
    return { kind: 'fill', bounds, cover: isApart(bounds) ? solidPart(points, bounds, share) : undefined };
  });
}

function overlapsInside(a: Box, b: Box): boolean {
  const { left, right, top, bottom } = intersection(a, b);
  return Math.min(right - left, bottom - top) > STRAIGHT;
}

/** All of a rectangle, or what lies within the rounded corners of a box. `share` is its `coverage`. */
export function solidPart(points: readonly PathPoint[], bounds: Box, share: number): Box | undefined {
  const { left, right, top, bottom } = bounds;
  if (!(share > FILLED.rounded)) return undefined;
  const deepest = points.reduce(
    (most, { x, y }) => Math.max(most, Math.min(x - left, right - x, y - top, bottom - y)),
    0,
  );
  // If four equal corners are cut off straight, each cut comes in by this much.
  const cut = Math.sqrt((Math.max(0, 1 - share) * (right - left) * (bottom - top)) / 8);
  const inset = Math.max(deepest, points.some(({ isCurved }) => isCurved) ? 1.5 * cut : 2 * cut);
  return { left: left + inset, right: right - inset, top: top + inset, bottom: bottom - inset };
}

export function strokedOutlines(path: readonly PathPoint[][], width: number, hasCaps: boolean): Outline[] {
  const outlines: Outline[] = [];
  for (const points of path)
    for (let at = 1, from, to; (from = points[at - 1]) && (to = points[at]); at++) {
      const ends = [from, to];
      if (!isStraight(from, to)) {
        outlines.push({ kind: 'other', bounds: boundsOf(ends, width / 2), cover: undefined });
        continue;
      }
      const isLevel = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
      const bounds = isLevel ? boundsOf(ends, 0, width / 2) : boundsOf(ends, width / 2, 0);
      const isWide = width >= THIN;
      // The caps of a wide line make a pill or a disc, on which text may stand.
      if (isWide && hasCaps)
        outlines.push({ kind: 'fill', bounds: boundsOf(ends, width / 2), cover: bounds });
      else if (isThin(bounds)) outlines.push({ kind: 'line', bounds, cover: undefined });
      else outlines.push({ kind: 'fill', bounds, cover: bounds });
    }
  return outlines;
}

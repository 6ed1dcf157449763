/** Turns painted paths into lines, rectangles and other shapes. */
import type { Bounds, DrawnShape } from '../../protocol/layout.js';

export interface PathPoint {
  x: number;
  y: number;
  /** Whether a curve leads to it. */
  isCurved?: boolean;
}

export type Outline = Pick<DrawnShape, 'kind' | 'bounds' | 'isOpaque'>;

/** Anything thinner is a line. */
const THIN = 3;
/** A segment that strays less than this is horizontal or vertical. */
const STRAIGHT = 0.6;

export function boundsOf(points: readonly PathPoint[], margin = 0): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points)
    [left, bottom, right, top] = [
      Math.min(left, x),
      Math.min(bottom, y),
      Math.max(right, x),
      Math.max(top, y),
    ];
  return [left - margin, bottom - margin, right + margin, top + margin];
}

export function intersection(a: Bounds, b: Bounds): Bounds {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

export const isThin = ([left, bottom, right, top]: Bounds) => Math.min(right - left, top - bottom) < THIN;

const isStraight = (from: PathPoint, to: PathPoint) =>
  !to.isCurved && Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < STRAIGHT;

/** The share of its bounds that a closed path covers. It is 1 for a rectangle. */
export function coverage(points: readonly PathPoint[]): number {
  const [left, bottom, right, top] = boundsOf(points);
  const doubled = points.reduce((sum, { x, y }, index) => {
    const next = points[(index + 1) % points.length] ?? { x, y };
    return sum + (x - left) * (next.y - bottom) - (next.x - left) * (y - bottom);
  }, 0);
  return Math.abs(doubled) / 2 / ((right - left) * (top - bottom));
}

export function filledOutlines(path: readonly PathPoint[][]): Outline[] {
  const parts = path.filter((points) => points.length > 2);
  const all = parts.map((points) => boundsOf(points));
  // A part that lies on another may be a hole in it.
  const isApart = (bounds: Bounds) =>
    all.length < 200 && all.every((other) => other === bounds || isThin(intersection(bounds, other)));
  return all.map((bounds, index) => {
    const points = parts[index] ?? [];
    if (isThin(bounds)) return { kind: 'line', bounds, isOpaque: false };
    const share = coverage(points);
    const hasStraightSide = points.some((to, at) => at > 0 && isStraight(points[at - 1] ?? to, to));
    return {
      kind: share > 0.93 && hasStraightSide ? 'fill' : 'other',
      bounds,
      isOpaque: share > 0.999 && !points.some(({ isCurved }) => isCurved) && isApart(bounds),
    };
  });
}

export function strokedOutlines(path: readonly PathPoint[][], width: number): Outline[] {
  return path.flatMap((points) =>
    points.slice(1).map((to, index): Outline => {
      const from = points[index] ?? to;
      if (!isStraight(from, to))
        return { kind: 'other', bounds: boundsOf([from, to], width / 2), isOpaque: false };
      const [left, bottom, right, top] = boundsOf([from, to]);
      const [across, down] = right - left > top - bottom ? [0, width / 2] : [width / 2, 0];
      const bounds: Bounds = [left - across, bottom - down, right + across, top + down];
      return { kind: isThin(bounds) ? 'line' : 'fill', bounds, isOpaque: false };
    }),
  );
}

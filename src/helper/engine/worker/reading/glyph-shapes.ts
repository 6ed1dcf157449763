/** Tells a space, a dash or a bullet by its outline, for a glyph that the file does not name. Lengths are font sizes. */
import { boundsOf } from '../../../analysis/base/boxes.js';

/** By the kind of each segment of pdf.js's paths: how many points follow it. The first kind starts a contour. */
const POINTS = [1, 1, 3, 2, 0];
/** A dash is at most this `thick`, and this many times as `long`. */
const DASH = { thick: 0.14, long: 1.8 };
/** A bullet's sides are within these lengths. */
const BULLET = { least: 0.15, most: 0.5 };
/** Both have their middle between these heights. */
const MIDDLE = { lowest: 0.2, highest: 0.48 };

export function readShape(path: ArrayLike<number>): string | undefined {
  const points = [];
  let contours = 0;
  for (let at = 0; at < path.length;) {
    const kind = path[at++] ?? 0;
    contours += Number(kind === 0);
    for (let left = POINTS[kind] ?? 0; left > 0; left--)
      points.push({ x: path[at++] ?? 0, y: path[at++] ?? 0 });
  }
  if (points.length < 3) return ' ';
  const { left, right, top, bottom } = boundsOf(points);
  const [width, height, middle] = [right - left, bottom - top, (top + bottom) / 2];
  if (contours > 1 || middle < MIDDLE.lowest || middle > MIDDLE.highest) return undefined;
  if (height < DASH.thick && width > DASH.long * height) return '-';
  return height > BULLET.least && height < BULLET.most && Math.abs(width / height - 1) < 0.08
    ? '•'
    : undefined;
}

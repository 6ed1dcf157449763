/** Tells a space, a dash, a bullet or a box by its outline, for a glyph that the file does not name. Lengths are font sizes. */
import { boundsOf, heightOf, holdsBox, widthOf, type Box } from '../../../analysis/base/boxes.js';
import type { Point } from '../../../base/geometry.js';

/** By the kind of each segment of pdf.js's paths: how many points follow it. The first kind starts a contour. */
const POINTS = [1, 1, 3, 2, 0];
/** A dash is at most this `thick`, and this many times as `long`. */
const DASH = { thick: 0.14, long: 1.8 };
/** A bullet's sides are within these lengths. */
const BULLET = { least: 0.15, most: 0.5 };
/** Both have their middle between these heights. */
const MIDDLE = { lowest: 0.2, highest: 0.48 };
/** The sides of a square differ by less than this share, and its points are as near to them. */
const SQUARE = 0.08;
/** The inside of a box's frame is at least this share of its width. */
const HOLE = 0.6;

const isEven = (box: Box) => Math.abs(widthOf(box) / heightOf(box) - 1) < SQUARE;

/** For the outline of a TrueType or CFF glyph. */
export function readShape(path: ArrayLike<number>): string | undefined {
  const contours = contoursOf(path, 1);
  return contours.flat().length < 3 ? ' ' : readSolid(contours);
}

/** For a glyph that may have strokes as well as fills. */
export function readPainted(stroked: Point[][], filled: Point[][]): string | undefined {
  return readBox(stroked, filled) ?? (stroked.length === 0 ? readSolid(filled) : undefined);
}

export function contoursOf(path: ArrayLike<number>, scale: number): Point[][] {
  const contours: Point[][] = [];
  for (let at = 0; at < path.length;) {
    const kind = path[at++] ?? 0;
    if (kind === 0) contours.push([]);
    for (let left = POINTS[kind] ?? 0; left > 0; left--)
      contours.at(-1)?.push({ x: scale * (path[at++] ?? 0), y: scale * (path[at++] ?? 0) });
  }
  return contours.filter(({ length }) => length > 1);
}

function readSolid([points, second]: Point[][]): string | undefined {
  if (!points || second) return undefined;
  const box = boundsOf(points);
  const [height, middle] = [heightOf(box), (box.top + box.bottom) / 2];
  if (middle < MIDDLE.lowest || middle > MIDDLE.highest) return undefined;
  if (height < DASH.thick && widthOf(box) > DASH.long * height) return '-';
  return height > BULLET.least && height < BULLET.most && isEven(box) ? '•' : undefined;
}

/** A frame is a stroked square, or a filled one with a hole. With anything more in it, the box is ticked. */
function readBox(stroked: Point[][], filled: Point[][]): string | undefined {
  const [outer, hole] = filled.filter(isSquare).sort((a, b) => widthOf(boundsOf(b)) - widthOf(boundsOf(a)));
  const isHollow =
    outer &&
    hole &&
    holdsBox(boundsOf(outer), boundsOf(hole)) &&
    widthOf(boundsOf(hole)) > HOLE * widthOf(boundsOf(outer));
  const frame = isHollow ? [outer, hole] : stroked.filter(isSquare).slice(0, 1);
  if (frame.length === 0) return undefined;
  return stroked.length + filled.length > frame.length ? '☑' : '□';
}

function isSquare(points: Point[]): boolean {
  const box = boundsOf(points);
  const isAt = (value: number, ...edges: number[]) =>
    edges.some((edge) => Math.abs(value - edge) < SQUARE * widthOf(box));
  const isCorner = ({ x, y }: Point) => isAt(x, box.left, box.right) && isAt(y, box.top, box.bottom);
  return points.length >= 4 && isEven(box) && points.every(isCorner);
}

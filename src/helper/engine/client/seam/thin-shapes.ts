/**
 * Widens the filled shapes that are too thin to show. Tables often have rules of 0.1 points or none, which a PDF must
 * paint (ISO 32000-2, 10.7.4), and a canvas leaves out one that lies between its samples.
 */

/** In device pixels. Chromium takes four samples down each pixel. More would fatten bar codes and hatching. */
const THINNEST = 0.5;
/** In device pixels. A shorter shape is a speck, and not a rule. */
const SHORTEST = 2;

/** pdf.js's codes for the parts of a path. */
const [MOVE, LINE, CLOSE] = [0, 1, 4];
/** By code: how many coordinates follow it. */
const COORDINATES = [2, 2, 6, 4, 0];

/** An extent along x or y. */
type Span = [low: number, high: number];

export const UNIT_SQUARE: [Span, Span] = [
  [0, 1],
  [0, 1],
];

interface Subpath {
  /** The index in the path's data where it starts. */
  start: number;
  end: number;
  spans: [Span, Span];
  isStraight: boolean;
  /** Whether each of its lines is level or upright. */
  isUpright: boolean;
}

/** Along x and y: the length, in the units of the path, that is one device pixel across the other axis. */
export function pixelSize({ a, b, c, d }: Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd'>): [number, number] {
  const area = Math.abs(a * d - b * c);
  return [Math.hypot(c, d) / area, Math.hypot(a, b) / area];
}

/** The box of a thin rule, at the least thickness. `undefined` for any other shape. */
export function widenedBox(spans: [Span, Span], pixel: [number, number]): [Span, Span] | undefined {
  const [across = 0, down = 0] = spans.map(([low, high], axis) => (high - low) / (pixel[axis] ?? 0));
  if (!(Math.min(across, down) < THINNEST && Math.max(across, down) >= SHORTEST)) return undefined;
  const axis = across < down ? 0 : 1;
  const [middle, half] = [(spans[axis][0] + spans[axis][1]) / 2, (THINNEST * pixel[axis]) / 2];
  return axis === 0 ? [[middle - half, middle + half], spans[1]] : [spans[0], [middle - half, middle + half]];
}

/** `undefined` if no part of the path is too thin. */
export function widenPath(path: ArrayLike<number>, pixel: [number, number]): number[] | undefined {
  const subpaths = subpathsOf(path);
  const boxes = subpaths.map((subpath, index) => {
    if (!subpath.isStraight) return undefined;
    // The two edges of a frame come in either order.
    const outer = [subpaths[index - 1], subpaths[index + 1]].find((other) => encloses(other, subpath));
    return outer ? narrowedHole(subpath, outer, pixel) : widenedBox(subpath.spans, pixel);
  });
  if (!boxes.some(Boolean)) return undefined;
  const data = Array.from(path);
  return subpaths.flatMap(({ start, end }, index) => {
    const [own, box] = [data.slice(start, end), boxes[index]];
    return box ? rectangle(box, isClockwise(own)) : own;
  });
}

function subpathsOf(path: ArrayLike<number>): Subpath[] {
  const subpaths: Subpath[] = [];
  for (let at = 0; at < path.length;) {
    const code = path[at] ?? CLOSE;
    const empty = (): Span => [Infinity, -Infinity];
    if (code === MOVE || at === 0)
      subpaths.push({ start: at, end: at, spans: [empty(), empty()], isStraight: true, isUpright: true });
    const subpath = subpaths.at(-1) as Subpath;
    subpath.isStraight &&= code === MOVE || code === LINE || code === CLOSE;
    if (code === LINE) subpath.isUpright &&= path[at + 1] === path[at - 2] || path[at + 2] === path[at - 1];
    subpath.end = ++at + (COORDINATES[code] ?? 0);
    for (let axis = 0; at < subpath.end; at++, axis = 1 - axis) {
      const span = subpath.spans[axis] as Span;
      span[0] = Math.min(span[0], path[at] ?? 0);
      span[1] = Math.max(span[1], path[at] ?? 0);
    }
  }
  return subpaths;
}

/** A rectangle takes at most a move, four lines and a close. */
const isRectangle = ({ start, end, isStraight, isUpright }: Subpath) =>
  isStraight && isUpright && end - start <= 16;

function encloses(outer: Subpath | undefined, inner: Subpath): outer is Subpath {
  if (!outer || !isRectangle(outer) || !isRectangle(inner)) return false;
  return inner.spans.every(([low, high], axis) => {
    const [outerLow, outerHigh] = outer.spans[axis] as Span;
    return low > outerLow && high < outerHigh;
  });
}

/** The hole of a frame, moved in from each edge that is too near. `undefined` if none is. */
function narrowedHole(hole: Subpath, frame: Subpath, pixel: [number, number]): [Span, Span] | undefined {
  const box = hole.spans.map(([low, high], axis): Span => {
    const [[outerLow, outerHigh], least] = [frame.spans[axis] as Span, THINNEST * (pixel[axis] ?? 0)];
    return [Math.max(low, outerLow + least), Math.min(high, outerHigh - least)];
  }) as [Span, Span];
  return String(box) !== String(hole.spans) && box.every(([low, high]) => low < high) ? box : undefined;
}

/** The direction decides whether a subpath adds to those that it overlaps, or cuts a hole in them. */
function isClockwise([, x0 = 0, y0 = 0, , x1 = 0, y1 = 0, , x2 = x1, y2 = y1]: number[]): boolean {
  return (x1 - x0) * (y2 - y0) < (y1 - y0) * (x2 - x0);
}

function rectangle([[left, right], [bottom, top]]: [Span, Span], clockwise: boolean): number[] {
  const [from, to] = clockwise ? [top, bottom] : [bottom, top];
  return [MOVE, left, from, LINE, right, from, LINE, right, to, LINE, left, to, CLOSE];
}

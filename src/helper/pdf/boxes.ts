/** Rectangles in a page's own coordinates, where y goes up (ISO 32000-2, 7.9.5). */
import { asArray, resolve, type Revision, type Value } from './values.js';

export type Box = [left: number, bottom: number, right: number, top: number];

/** The smallest box that contains the points with these coordinates. */
export function boxAround(xs: number[], ys: number[]): Box {
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** `undefined` if the boxes share no area. */
export function intersect(a: Box, b: Box): Box | undefined {
  const box: Box = [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return box[0] < box[2] && box[1] < box[3] ? box : undefined;
}

/** `undefined` unless the value is four numbers that enclose an area. */
export function readBox(revision: Revision, value: Value | undefined): Box | undefined {
  const numbers = asArray(value).map((each) => resolve(revision, each));
  if (numbers.length !== 4 || numbers.some((each) => typeof each !== 'number')) return undefined;
  const [x1, y1, x2, y2] = numbers as Box;
  const box = boxAround([x1, x2], [y1, y2]);
  return intersect(box, box);
}

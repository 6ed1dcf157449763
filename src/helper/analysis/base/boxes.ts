/** Boxes by their edges. Lengths are points, and `top` is less than `bottom`. */
import type { Point } from '../../base/geometry.js';

export interface Span {
  left: number;
  right: number;
}

export interface Box extends Span {
  top: number;
  bottom: number;
}

export const widthOf = ({ left, right }: Span) => right - left;
export const heightOf = ({ top, bottom }: Box) => bottom - top;
export const centerOf = ({ left, right }: Span) => (left + right) / 2;
export const middleOf = ({ top, bottom }: Box) => (top + bottom) / 2;

/** The width that two spans share, or minus the gap between them. */
export const overlap = (a: Span, b: Span) => Math.min(a.right, b.right) - Math.max(a.left, b.left);

export function boxAround(boxes: readonly Box[]): Box {
  const all = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { left, right, top, bottom } of boxes) {
    all.left = Math.min(all.left, left);
    all.right = Math.max(all.right, right);
    all.top = Math.min(all.top, top);
    all.bottom = Math.max(all.bottom, bottom);
  }
  return all;
}

/** The box around some points, with a margin at its sides and one above and below. */
export function boundsOf(points: readonly Point[], across = 0, down = across): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - across);
    box.right = Math.max(box.right, x + across);
    box.top = Math.min(box.top, y - down);
    box.bottom = Math.max(box.bottom, y + down);
  }
  return box;
}

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function holdsCenterOf(outer: Box, inner: Box): boolean {
  return holdsPoint(outer, { x: centerOf(inner), y: middleOf(inner) });
}

export function holdsBox(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left &&
    outer.right >= inner.right &&
    outer.top <= inner.top &&
    outer.bottom >= inner.bottom
  );
}

export function holdsPoint({ left, right, top, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function meets(a: Box, b: Box, reach = 0): boolean {
  return overlap(a, b) >= -reach && a.top <= b.bottom + reach && b.top <= a.bottom + reach;
}

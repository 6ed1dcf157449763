import type { Size } from '../../../base/geometry.js';
import type { Page } from '../core/seam.js';

/** A matrix as a PDF writes it (ISO 32000-2, 8.3.4). */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];

/** pdf.js's own function sees too many kinds of array to be optimised. */
export function multiply(outer: Transform, inner: Transform): Transform {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f } = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

export function asTransform(value: unknown): Transform {
  return Array.isArray(value) && value.length === 6 && value.every(Number.isFinite)
    ? (value as unknown as Transform)
    : IDENTITY;
}

/** The page as it is shown, and the matrix from its own coordinates to points from its top left corner. */
export function viewOf({ view, rotate, userUnit }: Page): { size: Size; transform: Transform } {
  const [left, bottom, right, top] = view;
  const turns: Record<number, Transform> = {
    0: [1, 0, 0, -1, -left, top],
    90: [0, 1, 1, 0, -bottom, -left],
    180: [-1, 0, 0, 1, right, -bottom],
    270: [0, -1, -1, 0, top, right],
  };
  const [width, height] = [userUnit * (right - left), userUnit * (top - bottom)];
  return {
    size: rotate % 180 ? { width: height, height: width } : { width, height },
    transform: multiply([userUnit, 0, 0, userUnit, 0, 0], turns[rotate] ?? IDENTITY),
  };
}

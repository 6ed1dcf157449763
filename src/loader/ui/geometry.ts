/** Points, sizes and ranges on the screen. */
import type { Point, Rect, Size } from '../../helper/base/geometry.js';

export type Axis = keyof Point;

export interface Range {
  min: number;
  max: number;
}

export function along(size: Size, axis: Axis): number {
  return axis === 'x' ? size.width : size.height;
}

export function clamp(value: number, { min, max }: Range): number {
  return Math.min(Math.max(value, min), max);
}

/** The style that gives a positioned element this rectangle. */
export function placedAt({ x, y, width, height }: Rect): Partial<CSSStyleDeclaration> {
  return { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

/** Like `placedAt`, in percentages of a parent that stands for `box`. */
export function placedWithin(box: Rect, { x, y, width, height }: Rect): Partial<CSSStyleDeclaration> {
  return {
    left: `${(100 * (x - box.x)) / box.width}%`,
    top: `${(100 * (y - box.y)) / box.height}%`,
    width: `${(100 * width) / box.width}%`,
    height: `${(100 * height) / box.height}%`,
  };
}

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** In degrees, clockwise. */
export type Rotation = 0 | 90 | 180 | 270;

/** The smallest rectangle that contains them all. */
export function union(rects: readonly Rect[]): Rect {
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    rects.reduce((least, rect) => Math.min(least, rect[axis]), Infinity),
  ) as [number, number];
  const right = rects.reduce((most, rect) => Math.max(most, rect.x + rect.width), x);
  const bottom = rects.reduce((most, rect) => Math.max(most, rect.y + rect.height), y);
  return { x, y, width: right - x, height: bottom - y };
}

export function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function containsCenterOf(outer: Rect, { x, y, width, height }: Rect): boolean {
  return overlaps(outer, { x: x + width / 2, y: y + height / 2, width: 0, height: 0 });
}

/** Where a rectangle of a page lies once the page is turned clockwise. */
export function rotateRect(rect: Rect, page: Size, rotation: number): Rect {
  if (rotation % 360 === 0) return rect;
  const quarter = {
    x: page.height - rect.y - rect.height,
    y: rect.x,
    width: rect.height,
    height: rect.width,
  };
  return rotateRect(quarter, { width: page.height, height: page.width }, rotation - 90);
}

/** Where a point lies on the page, given its position as seen with the page turned so that text at `angle` is upright. */
export function toPagePoint(along: number, down: number, angle: number): Point {
  if (angle === 0) return { x: along, y: down };
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: along * cos - down * sin, y: along * sin + down * cos };
}

/** The inverse of `toPagePoint`. */
export function toUprightPoint(x: number, y: number, angle: number): Point {
  return toPagePoint(x, y, -angle);
}

export function rotateSize({ width, height }: Size, rotation: Rotation = 0): Size {
  return rotation % 180 ? { width: height, height: width } : { width, height };
}

/** The height in whole pixels of a page drawn `width` pixels wide. */
export function pixelHeight(size: Size, width: number): number {
  return Math.max(1, Math.round((width * size.height) / size.width));
}

/** The whole pixels that a rectangle in points covers, at `scale` pixels per point. It is at least 1 × 1. */
export function pixelRegion({ x, y, width, height }: Rect, scale: number): Rect {
  const pixels = (length: number) => Math.round(length * scale);
  return { x: pixels(x), y: pixels(y), width: pixels(width) || 1, height: pixels(height) || 1 };
}

/** The geometry of looking at zoomed content. Lengths are CSS pixels. */

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are where the view's top left corner lies in the content, as enlarged by `zoom`. */
export interface Camera extends Point {
  zoom: number;
}

export interface Range {
  min: number;
  max: number;
}

/** The view, and the content at zoom 1. */
export interface Frame {
  view: Size;
  content: Size;
}

export function clamp(value: number, { min, max }: Range): number {
  return Math.min(Math.max(value, min), max);
}

/** Where the camera may rest. Content smaller than the view sits at the top, in the middle. */
export function panLimits({ view, content }: Frame, zoom: number): { x: Range; y: Range } {
  const spareWidth = content.width * zoom - view.width;
  return {
    x: spareWidth >= 0 ? { min: 0, max: spareWidth } : { min: spareWidth / 2, max: spareWidth / 2 },
    y: { min: 0, max: Math.max(0, content.height * zoom - view.height) },
  };
}

export function withinLimits({ zoom, x, y }: Camera, frame: Frame): Camera {
  const limits = panLimits(frame, zoom);
  return { zoom, x: clamp(x, limits.x), y: clamp(y, limits.y) };
}

/** Zooms so that what was at `from` in the view is now at `to`. */
export function zoomAbout(camera: Camera, zoom: number, from: Point, to: Point = from): Camera {
  const factor = zoom / camera.zoom;
  return { zoom, x: (camera.x + from.x) * factor - to.x, y: (camera.y + from.y) * factor - to.y };
}

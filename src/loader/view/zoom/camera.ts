/** The geometry of a view onto zoomed content. Lengths are CSS pixels. */

import { along, clamp, type Axis, type Range } from '../../ui/geometry.js';
import type { Point, Size } from '../../../helper/base/geometry.js';

/** `x` and `y` are where the view's top left corner lies in the content, as enlarged by `zoom`. */
export interface Camera extends Point {
  zoom: number;
}

/** The view, and the content at zoom 1. */
export interface Frame {
  view: Size;
  content: Size;
  /** The axis along which the pages are laid out. */
  axis: Axis;
  /** Set in the paged layout: whether there is a previous page (`back`) and a next one (`on`). */
  turns?: { back: boolean; on: boolean } | undefined;
}

/** Where the camera may rest. Content smaller than the view sits in the middle, but a column starts at the top. */
export function panLimits(frame: Frame, zoom: number): Record<Axis, Range> {
  const limit = (axis: Axis) => {
    const spare = along(frame.content, axis) * zoom - along(frame.view, axis);
    const rest = axis === 'y' && frame.axis === 'y' ? 0 : spare / 2;
    return spare >= 0 ? { min: 0, max: spare } : { min: rest, max: rest };
  };
  return { x: limit('x'), y: limit('y') };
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

/** The scroll position, in a form that survives any change of size, layout or rotation. */
import { rotateRect, type Point, type Rotation } from '../../../helper/base/geometry.js';
import { along, clamp } from '../../ui/geometry.js';
import type { Camera } from '../zoom/camera.js';
import type { Arrangement } from './arrangement.js';
import type { PageLayout } from './page-layout.js';

export interface PinnedPoint {
  /** A point of the page before it is rotated, in fractions of its width and height. */
  spot: Point;
  /** Where that point is in the view, in fractions of the view. */
  at: Point;
  /** The arrangement in which the user saw this position. Not set for a link's target. */
  seenIn?: string | undefined;
}

/** Without `pin`, the position is the start of the page. */
export interface ScrollAnchor {
  page: number;
  pin?: PinnedPoint | undefined;
}

const keyOf = ({ layout, fit, rotation }: Arrangement) => `${layout} ${fit} ${rotation}`;

/** Turns a point of the unit square about the square's middle. */
export function rotatePoint(point: Point, rotation: number): Point {
  const { x, y } = rotateRect({ ...point, width: 0, height: 0 }, { width: 1, height: 1 }, rotation);
  return { x, y };
}

/**
 * `hold` chooses the point of the page to keep in place: the nearest to the view's corner or to its centre, or the `middle`
 * of the part that is in view.
 */
export function anchorOf(
  layout: PageLayout,
  camera: Camera,
  page: number,
  hold: 'corner' | 'centre' | 'middle',
): ScrollAnchor {
  const box = layout.box(page);
  const { view } = layout.metrics;
  const measure = (axis: keyof Point, side: 'width' | 'height') => {
    const [start, length] = [camera[axis] / camera.zoom, view[side] / camera.zoom];
    const inPage = (position: number) => clamp(position, { min: box[axis], max: box[axis] + box[side] });
    const held = {
      corner: inPage(start),
      centre: inPage(start + length / 2),
      middle: (inPage(start) + inPage(start + length)) / 2,
    }[hold];
    return { spot: (held - box[axis]) / box[side], at: (held - start) / length };
  };
  const [x, y] = [measure('x', 'width'), measure('y', 'height')];
  const spot = rotatePoint({ x: x.spot, y: y.spot }, 360 - layout.arrangement.rotation);
  return { page, pin: { spot, at: { x: x.at, y: y.at }, seenIn: keyOf(layout.arrangement) } };
}

/**
 * The anchor to keep when the view changes size: the point at its centre. A view that is not zoomed in stays at the start
 * of the document, or of the page that it has jumped to. `pinned` is the anchor that is being kept already, if any.
 */
export function anchorForResize(
  layout: PageLayout,
  camera: Camera,
  page: number,
  pinned: ScrollAnchor | undefined,
): ScrollAnchor {
  // A search match, or the centre before an earlier resize. Keeping that one lets a phone turn back to the same view.
  const isCentral = (pinned?.pin?.at.x ?? 0) > 0.25;
  if (pinned && (isCentral || camera.zoom <= 1)) return pinned;
  const { axis, isPaged, metrics } = layout;
  if (camera.zoom <= 1 && camera[axis] <= 0 && !isPaged) return { page: 1 };
  const centre = (camera[axis] + along(metrics.view, axis) / 2) / camera.zoom;
  return anchorOf(layout, camera, isPaged ? page : layout.pageAt(centre), 'centre');
}

/** Puts a height on a page at the top of the view. On a rotated page, it is the start of the page instead. */
export function heightOn(page: number, share: number, rotation: Rotation): ScrollAnchor {
  return share > 0 && rotation === 0
    ? { page, pin: { spot: { x: 0, y: share }, at: { x: 0, y: 0 } } }
    : { page };
}

export function cameraAt(layout: PageLayout, { page, pin }: ScrollAnchor, zoom: number): Camera {
  const box = layout.box(page);
  const { view, gap, margin } = layout.metrics;
  const spot = pin && rotatePoint(pin.spot, layout.arrangement.rotation);
  const isExact = pin?.seenIn === keyOf(layout.arrangement);
  const position = (axis: keyof Point, side: 'width' | 'height') => {
    const [start, length] = [box[axis] * zoom, box[side] * zoom];
    const fits = length <= view[side];
    const isDownAColumn = axis === 'y' && layout.axis === 'y';
    // Use the pin if the arrangement is unchanged, the page is larger than the view, or a link leads to a height on the
    // page. Otherwise show the whole page.
    if (pin && spot && (isExact || !fits || (isDownAColumn && !pin.seenIn)))
      return start + spot[axis] * length - pin.at[axis] * view[side];
    if (fits && !isDownAColumn) return start + (length - view[side]) / 2;
    return start - zoom * (axis === layout.axis && page > 1 && !layout.isPaged ? gap : margin);
  };
  return { zoom, x: position('x', 'width'), y: position('y', 'height') };
}

/** Whether a point of a page is comfortably in view. */
export function isInView(layout: PageLayout, camera: Camera, page: number, spot: Point): boolean {
  const box = layout.box(page);
  const { x, y } = rotatePoint(spot, layout.arrangement.rotation);
  const { width, height } = layout.metrics.view;
  const across = ((box.x + x * box.width) * camera.zoom - camera.x) / width;
  const down = ((box.y + y * box.height) * camera.zoom - camera.y) / height;
  return Math.abs(across - 0.5) < 0.45 && Math.abs(down - 0.5) < 0.38;
}

/** The point to zoom around: the middle of the view, or the top of a short page, which zooming would otherwise push out of view. */
export function focusOf(layout: PageLayout, camera: Camera, page: number): Point {
  const { width, height } = layout.metrics.view;
  const box = layout.box(page);
  const top = box.y * camera.zoom - camera.y;
  const isShort = layout.axis === 'y' && top + box.height * camera.zoom < 0.6 * height;
  return { x: width / 2, y: isShort ? Math.max(0, top) : height / 2 };
}

import type { Point } from '../../../helper/base/geometry.js';

/** A pointer's position inside an element, also where the host page has scaled that element. */
export function localPoint(
  element: HTMLElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Point {
  const box = element.getBoundingClientRect();
  // `offsetWidth` is rounded, so a difference under a pixel is no scaling.
  const scale = Math.abs(box.width - element.offsetWidth) < 1 ? 1 : box.width / element.offsetWidth;
  return {
    x: (clientX - box.left) / scale - element.clientLeft,
    y: (clientY - box.top) / scale - element.clientTop,
  };
}

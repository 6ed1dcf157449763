/** The part of the window that an on-screen keyboard does not cover. */

/** Also true on a tablet, which has an on-screen keyboard too. */
export const isOnPhone = (): boolean => matchMedia('(pointer: coarse)').matches;

/** The visible part of the window or of an element, in the coordinates of `getBoundingClientRect`. */
export function visibleArea(element?: Element): DOMRect {
  const {
    offsetLeft: x = 0,
    offsetTop: y = 0,
    width = innerWidth,
    height = innerHeight,
  } = visualViewport ?? {};
  const area = new DOMRect(x, y, width, height);
  const box = element?.getBoundingClientRect() ?? area;
  const [left, top] = [Math.max(x, box.left), Math.max(y, box.top)];
  const [right, bottom] = [Math.min(area.right, box.right), Math.min(area.bottom, box.bottom)];
  return right > left && bottom > top ? new DOMRect(left, top, right - left, bottom - top) : box;
}

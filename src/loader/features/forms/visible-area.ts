/** What the user can see of the window, past an on-screen keyboard. */

/** A tablet counts, since it has the same keyboard. */
export const isOnPhone = (): boolean => matchMedia('(pointer: coarse)').matches;

/** Of the window, or of an element in it, in the coordinates of `getBoundingClientRect`. */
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

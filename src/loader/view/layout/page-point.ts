import type { Point } from '../../../helper/base/geometry.js';
import { windowRect } from '../../host/scale.js';
import { FORM_CONTROLS } from '../../ui/form-controls.js';
import { TAP_SLOP_PX } from '../../ui/input-limits.js';
import type { MountedPage } from '../../core/feature.js';
import { rotatePoint } from './scroll-anchor.js';

/** Converts a position in the window to points from the top left corner of the unrotated page. */
export function pointOnPage({ element, size, rotation }: MountedPage, { x, y }: Point): Point {
  const box = windowRect(element);
  const share = rotatePoint({ x: (x - box.x) / box.width, y: (y - box.y) / box.height }, 360 - rotation);
  return { x: share.x * size.width, y: share.y * size.height };
}

/** Reports taps and clicks on a page, except on a link, a field or an overlay, or at the end of a drag. */
export function listenToTaps(
  element: HTMLElement,
  views: () => readonly MountedPage[],
  onTap: (tap: Point & { page: number }) => void,
  signal: AbortSignal,
): void {
  let press: Point | undefined;
  const onPress = ({ target, x, y }: PointerEvent) => {
    press =
      target instanceof Element && element.contains(target) && !target.closest(`a, button, ${FORM_CONTROLS}`)
        ? { x, y }
        : undefined;
  };
  const onClick = (event: MouseEvent) => {
    if (!press || Math.hypot(event.x - press.x, event.y - press.y) > TAP_SLOP_PX) return;
    press = undefined;
    for (const view of views()) {
      const { x, y } = pointOnPage(view, event);
      if (x >= 0 && y >= 0 && x <= view.size.width && y <= view.size.height)
        return onTap({ page: view.page, x, y });
    }
  };
  element.addEventListener('pointerdown', onPress, { signal });
  element.addEventListener('click', onClick, { signal });
}

import { FLICK_PAUSE_MS } from '../../ui/input-limits.js';

const SWIPE_PX = 40;
const KEYS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

/**
 * In the paged layout, moves between columns on a swipe, a key or the wheel. Events that a picture has handled arrive
 * with `defaultPrevented` set.
 */
export function listenToBook(
  element: HTMLElement,
  turn: (step: number) => void,
  canSwipe: () => boolean,
  signal: AbortSignal,
): void {
  let press: PointerEvent | undefined;
  let lastWheel = -Infinity;
  const onLift = (event: PointerEvent) => {
    const across = (press?.x ?? event.x) - event.x;
    const isSwipe = event.pointerType !== 'mouse' && Math.abs(across) > SWIPE_PX && !event.defaultPrevented;
    if (isSwipe && canSwipe()) turn(Math.sign(across));
    press = undefined;
  };
  const onKey = (event: KeyboardEvent) => {
    const step = KEYS[event.key];
    if (!step || event.altKey || (event.key === ' ' && event.target !== element)) return;
    event.preventDefault();
    turn(event.shiftKey && event.key === ' ' ? -1 : step);
  };
  const onWheel = (event: WheelEvent) => {
    if (event.ctrlKey) return;
    if (event.timeStamp - lastWheel > FLICK_PAUSE_MS && !event.defaultPrevented)
      turn(Math.sign(event.deltaX + event.deltaY) || 1);
    event.preventDefault();
    lastWheel = event.timeStamp;
  };
  element.addEventListener('pointerdown', (event) => (press = event), { signal });
  element.addEventListener('pointerup', onLift, { signal });
  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('wheel', onWheel, { passive: false, signal });
}

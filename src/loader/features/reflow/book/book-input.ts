import { FLICK_PAUSE_MS } from '../../../ui/input-limits.js';

const SWIPE_PX = 40;
const KEYS: Record<string, 1 | -1 | undefined> = {
  ArrowDown: 1,
  PageDown: 1,
  ' ': 1,
  ArrowUp: -1,
  PageUp: -1,
};
/** The side that each key points to. */
const SIDES: Record<string, 1 | -1 | undefined> = { ArrowRight: 1, ArrowLeft: -1 };

/**
 * In the paged layout, turns one screen on a swipe, a key or the wheel. Events that a picture has handled arrive
 * with `defaultPrevented` set.
 */
export function listenToBook(
  element: HTMLElement,
  turn: (step: 1 | -1) => void,
  canSwipe: () => boolean,
  signal: AbortSignal,
): void {
  let press: PointerEvent | undefined;
  let lastWheel = -Infinity;
  // The reader itself is always laid out left to right, so ask its parent for the interface's direction.
  const forward = () => (getComputedStyle(element.parentElement ?? element).direction === 'rtl' ? -1 : 1);
  const turnBy = (distance: number) => turn(distance > 0 ? 1 : -1);
  const onLift = (event: PointerEvent) => {
    const across = (press?.x ?? event.x) - event.x;
    const isSwipe = event.pointerType !== 'mouse' && Math.abs(across) > SWIPE_PX && !event.defaultPrevented;
    if (isSwipe && canSwipe()) turnBy(across * forward());
    press = undefined;
  };
  const onKey = (event: KeyboardEvent) => {
    const step = KEYS[event.key] ?? (SIDES[event.key] ?? 0) * forward();
    if (!step || event.altKey || (event.key === ' ' && event.target !== element)) return;
    event.preventDefault();
    turnBy(event.shiftKey && event.key === ' ' ? -1 : step);
  };
  const onWheel = (event: WheelEvent) => {
    const { deltaX, deltaY } = event;
    const distance = Math.abs(deltaX) > Math.abs(deltaY) ? deltaX * forward() : deltaY;
    // A touchpad reports a distance of 0 when fingers only rest on it.
    if (event.ctrlKey || distance === 0) return;
    if (event.timeStamp - lastWheel > FLICK_PAUSE_MS && !event.defaultPrevented) turnBy(distance);
    event.preventDefault();
    lastWheel = event.timeStamp;
  };
  element.addEventListener('pointerdown', (event) => (press = event), { signal });
  element.addEventListener('pointerup', onLift, { signal });
  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('wheel', onWheel, { passive: false, signal });
}

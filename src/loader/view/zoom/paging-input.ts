import { isFormControl } from '../../ui/form-controls.js';
import { clamp, type Axis } from '../../ui/geometry.js';
import { FLICK_PAUSE_MS } from '../../ui/input-limits.js';
import { panLimits } from './camera.js';
import type { ZoomSurface } from './camera-motion.js';

const WHEEL_TURN_PX = 20;
const WHEEL_LINE_PX = 40;

/** The step of each key, and the axis along which the browser scrolls for it. */
const KEYS: Record<string, [number, Axis] | undefined> = {
  ArrowLeft: [-1, 'x'],
  ArrowRight: [1, 'x'],
  ArrowUp: [-1, 'y'],
  ArrowDown: [1, 'y'],
  PageUp: [-1, 'y'],
  PageDown: [1, 'y'],
  ' ': [1, 'y'],
  Home: [-Infinity, 'x'],
  End: [Infinity, 'x'],
};

/** Makes the keys and the wheel move through pages that lie in a row. What the browser can scroll is left to it. */
export function listenToPaging(
  surface: ZoomSurface,
  stepPages: (step: number) => void,
  signal: AbortSignal,
): void {
  const canScroll = (axis: Axis, step: number) => {
    const position = surface.camera[axis];
    return (
      Math.abs(
        clamp(position + 2 * Math.sign(step), panLimits(surface.frame, surface.camera.zoom)[axis]) - position,
      ) > 1
    );
  };

  const onKey = (event: KeyboardEvent) => {
    const [forward, axis] = KEYS[event.key] ?? [];
    const isOnControl =
      isFormControl(event.target) ||
      (event.key === ' ' && event.target !== surface.element) ||
      !surface.element.contains(event.target as Node);
    if (!forward || !axis || surface.frame.axis === 'y' || event.altKey || event.metaKey || isOnControl)
      return;
    const step = event.key === ' ' && event.shiftKey ? -1 : forward;
    if (Number.isFinite(step) && canScroll(axis, step)) return;
    event.preventDefault();
    stepPages(step);
  };

  let flick = { at: -Infinity, distance: 0, isSpent: false };
  const onWheel = (event: WheelEvent) => {
    const { frame } = surface;
    if (frame.axis === 'y' || event.ctrlKey || event.metaKey) return;
    const axis = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? 'x' : 'y';
    const distance = (axis === 'x' ? event.deltaX : event.deltaY) * (event.deltaMode ? WHEEL_LINE_PX : 1);
    if (event.timeStamp - flick.at > FLICK_PAUSE_MS) flick = { at: 0, distance: 0, isSpent: false };
    flick.at = event.timeStamp;
    if (canScroll(axis, distance) && !(flick.isSpent && flick.distance)) {
      flick.isSpent = true;
    } else if (!frame.turns) {
      if (!canScroll('x', distance)) return;
      event.preventDefault();
      surface.element.scrollBy({ left: distance, behavior: 'instant' });
    } else if (flick.isSpent || frame.turns[distance > 0 ? 'on' : 'back']) {
      event.preventDefault();
      if (flick.isSpent || Math.abs((flick.distance += distance)) < WHEEL_TURN_PX) return;
      flick.isSpent = true;
      stepPages(Math.sign(flick.distance));
    }
  };

  surface.element.addEventListener('keydown', onKey, { signal });
  surface.element.addEventListener('wheel', onWheel, { passive: false, signal });
}

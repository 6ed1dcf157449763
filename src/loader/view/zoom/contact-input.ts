import { FORM_CONTROLS } from '../../ui/form-controls.js';
import type { GestureRecognizer } from './gesture-recognizer.js';
import { localPoint } from './local-point.js';

/** On these elements, the mouse selects text or clicks, and does not drag the page. */
const OWN_MOUSE = `[data-copy] .run, a, button, ${FORM_CONTROLS}`;

/**
 * Feeds fingers to the recognizer. These are touch events because pointer events end as soon as the
 * browser starts to scroll, and a second finger could then no longer begin a pinch.
 */
export function listenToTouches(
  element: HTMLElement,
  recognizer: GestureRecognizer,
  signal: AbortSignal,
): void {
  const fingers = new Set<number>();
  let gesture = new AbortController();
  let latest: TouchEvent | undefined;

  const follow = (event: TouchEvent) => {
    if (event === latest) return;
    latest = event;
    const touches = [...event.touches].filter(({ identifier }) => fingers.has(identifier));
    if (event.type === 'touchcancel' && touches.length === 0) recognizer.cancel();
    else
      recognizer.update(
        touches.map((touch) => ({ id: touch.identifier, ...localPoint(element, touch) })),
        event.timeStamp,
      );

    const isOurs = recognizer.ownsMovement && (event.type === 'touchmove' || touches.length > 1);
    if (isOurs && event.cancelable) event.preventDefault();
    fingers.clear();
    for (const { identifier } of touches) fingers.add(identifier);
    if (touches.length > 0) return;
    latest = undefined;
    gesture.abort();
    gesture = new AbortController();
  };

  const start = (event: TouchEvent) => {
    for (const { identifier, target } of event.changedTouches) {
      if (!(target instanceof Node && element.contains(target))) continue;
      fingers.add(identifier);
      // Listen on the target itself: a touch's events keep going there, even after it is removed from the DOM.
      for (const type of ['touchmove', 'touchend', 'touchcancel']) {
        target.addEventListener(type, follow as EventListener, { passive: false, signal: gesture.signal });
      }
    }
    follow(event);
  };

  element.addEventListener('touchstart', start, { passive: false, signal });
  // Safari lets a move be cancelled only if a listener was there before the touch began.
  element.addEventListener('touchmove', follow, { passive: false, signal });
  signal.addEventListener('abort', () => gesture.abort());
}

/** Feeds the mouse to the recognizer as a finger, so that dragging and double-clicking work as they do by touch. */
export function listenToMouse(
  element: HTMLElement,
  recognizer: GestureRecognizer,
  signal: AbortSignal,
): void {
  let isDown = false;
  const follow = (event: PointerEvent) => {
    if (!isDown || event.pointerType !== 'mouse') return;
    isDown = (event.buttons & 1) === 1 && event.type !== 'pointercancel';
    recognizer.update(isDown ? [{ id: -1, ...localPoint(element, event) }] : [], event.timeStamp);
    if (isDown && recognizer.ownsMovement) element.setPointerCapture(event.pointerId);
  };
  const start = (event: PointerEvent) => {
    if (event.pointerType !== 'mouse' || event.button !== 0) return;
    if (
      !(event.target instanceof Element) ||
      !element.contains(event.target) ||
      event.target.closest(OWN_MOUSE)
    )
      return;
    isDown = true;
    follow(event);
  };
  element.addEventListener('pointerdown', start, { signal });
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    element.addEventListener(type, follow, { signal });
  }
}

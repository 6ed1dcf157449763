import { clamp } from '../../ui/geometry.js';
import type { Point } from '../../../helper/base/geometry.js';
import { localPoint } from './local-point.js';

/** Browsers report a trackpad pinch as Ctrl+wheel, with a delta of -100 × ln(factor). */
const DELTA_PER_E_FOLD = 100;
/** A mouse wheel's notch has a delta of about 100. Capping it at this makes one notch zoom by 25%. */
const MAX_DELTA = 100 * Math.log(1.25);

export interface WheelListener {
  /** Whether to handle the event. If not, it is left to the browser. By default, all are handled. */
  accepts?(event: Event): boolean;
  zoomBy(factor: number, at: Point): void;
  /** The wheel turned without Ctrl, and the browser is about to scroll. */
  scroll(): void;
  /** Whether a finger is down. On iOS, Safari also sends gesture events for a pinch, which must then be ignored. */
  isTouched(): boolean;
}

/** Safari's own event for a pinch. */
interface GestureEvent extends MouseEvent {
  scale: number;
}

function wheelFactor({ deltaY, deltaMode }: Pick<WheelEvent, 'deltaY' | 'deltaMode'>): number {
  const isInPixels = deltaMode === 0;
  const delta = isInPixels
    ? clamp(deltaY, { min: -MAX_DELTA, max: MAX_DELTA })
    : Math.sign(deltaY) * MAX_DELTA;
  return Math.exp(-delta / DELTA_PER_E_FOLD);
}

export function listenToWheel(element: HTMLElement, listener: WheelListener, signal: AbortSignal): void {
  const options = { passive: false, signal };
  let gestureScale: number | undefined;

  const onWheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return listener.scroll();
    if (listener.accepts?.(event) === false) return;
    event.preventDefault();
    if (gestureScale === undefined) listener.zoomBy(wheelFactor(event), localPoint(element, event));
  };
  const onGesture = (event: GestureEvent) => {
    if (listener.accepts?.(event) === false) return;
    event.preventDefault();
    if (event.type === 'gesturechange' && !listener.isTouched()) {
      listener.zoomBy(event.scale / (gestureScale ?? 1), localPoint(element, event));
    }
    gestureScale = event.type === 'gestureend' ? undefined : event.scale;
  };

  element.addEventListener('wheel', onWheel, options);
  for (const type of ['gesturestart', 'gesturechange', 'gestureend']) {
    element.addEventListener(type, onGesture as EventListener, options);
  }
}

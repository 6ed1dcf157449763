import type { Point } from '../../../helper/base/geometry.js';
import { TAP_SLOP_PX } from '../../ui/input-limits.js';

const TAP_MS = 350;
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_SLOP_PX = 40;
/** The speed at release is measured over this much of the latest movement. */
const VELOCITY_WINDOW_MS = 100;

/** A finger, or the mouse with its button down. */
export interface Contact extends Point {
  id: number;
}

export type Drag = 'never' | 'across' | 'freely';

export interface GestureListener {
  /**
   * Called when the first contact lands. Returns the directions in which one contact drags. In any other direction, the
   * browser scrolls.
   */
  press(): Drag;
  /** If false, two-finger gestures are left to the browser. */
  readonly canPinch: boolean;
  drag(change: Point): void;
  /** The point between two fingers moved, and the distance between them grew by `factor`. */
  pinch(from: Point, to: Point, factor: number): void;
  /** The last contact lifted. The velocity is in pixels a millisecond. */
  release(velocity: Point): void;
  doubleTap(at: Point): void;
}

type Moment = Point & { time: number };

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const midpoint = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Turns contacts over time into drags, pinches and double taps. It knows nothing of events or of zoom. */
export class GestureRecognizer {
  readonly #listener: GestureListener;
  #phase: 'idle' | 'pressed' | 'moving' | 'scrolling' = 'idle';
  #mayDrag: Drag = 'never';
  #contacts: Contact[] = [];
  #trail: Moment[] = [];
  #lastTap: Moment | undefined;

  constructor(listener: GestureListener) {
    this.#listener = listener;
  }

  get isIdle(): boolean {
    return this.#phase === 'idle';
  }

  /** Whether the current movement is ours, and the browser should not scroll for it. */
  get ownsMovement(): boolean {
    return this.#phase === 'moving' || (this.#phase === 'pressed' && this.#mayDrag === 'freely');
  }

  /** Takes every contact that is down, each time one lands, moves or lifts. */
  update(contacts: Contact[], time: number): void {
    const [first, second] = contacts;
    if (!first) return this.#lift(time);
    if (this.#phase === 'idle') {
      this.#phase = 'pressed';
      this.#mayDrag = this.#listener.press();
    }
    if (second) this.#phase = this.#listener.canPinch ? 'moving' : 'scrolling';

    const [firstBefore, secondBefore] = this.#contacts;
    if (first.id !== firstBefore?.id || second?.id !== secondBefore?.id) {
      // When a finger lands or lifts, nothing moves. The gesture continues from the fingers' new positions.
      this.#trail = second ? [] : [{ ...first, time }];
    } else if (this.#phase === 'scrolling') {
      return;
    } else if (second && secondBefore) {
      const factor = Math.max(1, distance(first, second)) / Math.max(1, distance(firstBefore, secondBefore));
      this.#listener.pinch(midpoint(firstBefore, secondBefore), midpoint(first, second), factor);
    } else if (this.#phase === 'pressed' && distance(first, firstBefore) <= TAP_SLOP_PX) {
      return;
    } else {
      this.#moveOne(firstBefore, { ...first, time });
    }
    this.#contacts = contacts;
  }

  /** Call this when the system cancels the touches. The gesture ends with no tap and no fling. */
  cancel(): void {
    if (this.#phase === 'idle') return;
    this.#phase = 'scrolling';
    this.#lift(0);
  }

  #moveOne(from: Point, to: Moment): void {
    const isAcross = Math.abs(to.x - from.x) > Math.abs(to.y - from.y);
    const isDrag = this.#mayDrag === 'freely' || (this.#mayDrag === 'across' && isAcross);
    if (this.#phase === 'pressed') this.#phase = isDrag ? 'moving' : 'scrolling';
    if (this.#phase !== 'moving') return;
    this.#trail = [...this.#trail.filter(({ time }) => to.time - time <= VELOCITY_WINDOW_MS), to];
    this.#listener.drag({ x: to.x - from.x, y: to.y - from.y });
  }

  #lift(time: number): void {
    const phase = this.#phase;
    if (phase === 'idle') return;
    this.#phase = 'idle';
    this.#contacts = [];
    this.#listener.release(phase === 'moving' ? this.#velocity(time) : { x: 0, y: 0 });

    const [press] = this.#trail;
    const before = this.#lastTap;
    this.#lastTap = undefined;
    if (phase !== 'pressed' || !press || time - press.time > TAP_MS) return;
    if (
      before &&
      press.time - before.time <= DOUBLE_TAP_MS &&
      distance(press, before) <= DOUBLE_TAP_SLOP_PX
    ) {
      this.#listener.doubleTap({ x: press.x, y: press.y });
    } else {
      this.#lastTap = { ...press, time };
    }
  }

  #velocity(now: number): Point {
    const recent = this.#trail.filter(({ time }) => now - time <= VELOCITY_WINDOW_MS);
    const [first] = recent;
    const last = recent.at(-1);
    // Require three samples: two fingers never lift together, and the second one's last move is not a fling.
    if (!first || !last || recent.length < 3 || last.time === first.time) return { x: 0, y: 0 };
    const elapsed = last.time - first.time;
    return { x: (last.x - first.x) / elapsed, y: (last.y - first.y) / elapsed };
  }
}

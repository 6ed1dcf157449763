import type { Axis } from '../../ui/geometry.js';
import type { Camera } from '../zoom/camera.js';

/** The camera counts as still this long after it last moved. */
const STILL_MS = 80;
/** In pixels per millisecond. Faster than this, nobody is reading, so only previews are drawn. */
const RUSH = 2;
/** Frames come unevenly, so the speed is averaged over about this long. */
const AVERAGE_MS = 120;

/** A browser scrolls before it tells us, and on a slow device it may be a few frames ahead. */
const LEAD_MS = 400;
const MAX_LEAD_PX = 2000;

/** How the camera is moving through the pages. */
export class Motion {
  /** The direction of the last movement: 1 or -1. */
  direction = 1;
  readonly #onStill: () => void;
  #time = 0;
  #recent = { distance: 0, time: 1 };
  #timer: number | undefined;
  #frame = 0;

  constructor(onStill: () => void) {
    this.#onStill = onStill;
  }

  get isStill(): boolean {
    return this.#timer === undefined;
  }

  /** In pixels a millisecond. */
  get speed(): number {
    return this.isStill ? 0 : this.#recent.distance / this.#recent.time;
  }

  get isRushing(): boolean {
    return this.speed > RUSH;
  }

  /** How far the view may get, in pixels and with a sign, before pages that are mounted now are on the screen. */
  get lead(): number {
    return this.isRushing ? this.direction * Math.min(this.speed * LEAD_MS, MAX_LEAD_PX) : 0;
  }

  follow(before: Camera, now: Camera, axis: Axis): void {
    const time = performance.now();
    const elapsed = this.isStill ? 16 : time - this.#time;
    const fade = this.isStill ? 0 : Math.exp(-elapsed / AVERAGE_MS);
    const distance = Math.abs(now[axis] - before[axis]);
    this.#time = time;
    this.#recent = {
      distance: fade * this.#recent.distance + distance,
      time: fade * this.#recent.time + elapsed,
    };
    if (now.zoom !== before.zoom) this.#recent.distance = 0;
    this.direction = Math.sign(now[axis] / now.zoom - before[axis] / before.zoom) || this.direction;
    this.stop();
    // Also wait for a frame: on a busy device, the timer can fire before the frame that delivers the next scroll event.
    this.#timer = setTimeout(() => (this.#frame = requestAnimationFrame(this.#onStill)), STILL_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#timer = undefined;
  }
}

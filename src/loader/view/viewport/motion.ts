import { clamp, type Axis } from '../../ui/geometry.js';
import type { Camera } from '../zoom/camera.js';

/** The camera counts as still this long after it last moved. */
const STILL_MS = 90;
/** Faster than this, in pixels a millisecond, nobody is reading. */
const RUSH = 2;

/** How the camera is moving through the pages. */
export class Motion {
  /** 1 or -1: the way that it last went. */
  direction = 1;
  readonly #onStill: () => void;
  #time = 0;
  #speed = 0;
  #timer: number | undefined;

  constructor(onStill: () => void) {
    this.#onStill = onStill;
  }

  get isStill(): boolean {
    return this.#timer === undefined;
  }

  /** In pixels a millisecond. */
  get speed(): number {
    return this.isStill ? 0 : this.#speed;
  }

  get isRushing(): boolean {
    return this.speed > RUSH;
  }

  follow(before: Camera, now: Camera, axis: Axis): void {
    const time = performance.now();
    const speed = Math.abs(now[axis] - before[axis]) / clamp(time - this.#time, { min: 8, max: STILL_MS });
    this.#time = time;
    this.#speed = now.zoom === before.zoom ? (speed + this.#speed) / 2 : 0;
    this.direction = Math.sign(now[axis] / now.zoom - before[axis] / before.zoom) || this.direction;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onStill, STILL_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

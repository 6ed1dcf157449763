import type { Point } from '../../../helper/base/geometry.js';
import { panLimits, withinLimits, type Camera, type Frame } from './camera.js';
import { glide, isAtRest } from './physics.js';

const ZOOM_MS = 260;

/** What the zoom layer moves. */
export interface ZoomSurface {
  readonly element: HTMLElement;
  readonly camera: Camera;
  readonly frame: Frame;
  /** The point of the view to zoom about when no finger or pointer gives one. */
  readonly focus: Point;
  /** Shows a camera position, even one outside the limits, by transforming what is already drawn. */
  preview(camera: Camera): void;
  /** Brings a camera within limits, lays the content out for it, and draws it sharp. */
  commit(camera: Camera): void;
  /** Makes the next or previous page the content, without moving anything on screen. */
  turnPage(step: number): void;
}

const prefersReducedMotion = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/**
 * Animates the camera, and commits it at the end. Each frame adds to the surface's camera rather than setting it,
 * because the layout can shift during the animation as page sizes are read.
 */
export class CameraMotion {
  readonly #surface: ZoomSurface;
  #request: number | undefined;
  #targetZoom: number | undefined;

  constructor(surface: ZoomSurface) {
    this.#surface = surface;
  }

  get isRunning(): boolean {
    return this.#request !== undefined;
  }

  /** The zoom that the camera has or is heading for. */
  get targetZoom(): number {
    return this.#targetZoom ?? this.#surface.camera.zoom;
  }

  stop(): void {
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = this.#targetZoom = undefined;
  }

  /** Position is linear in zoom, so easing x, y and zoom together keeps the centre of the zoom in place. */
  moveTo(wanted: Camera): void {
    const surface = this.#surface;
    const from = surface.camera;
    const to = withinLimits(wanted, surface.frame);
    const duration = prefersReducedMotion() ? 0 : ZOOM_MS;
    let time = 0;
    let eased = 0;
    this.#run((elapsed) => {
      time += elapsed;
      const isDone = time >= duration;
      const step = (isDone ? 1 : 1 - (1 - time / duration) ** 3) - eased;
      eased += step;
      const { x, y } = surface.camera;
      const zoom = isDone ? to.zoom : from.zoom + (to.zoom - from.zoom) * eased;
      return { camera: { zoom, x: x + (to.x - from.x) * step, y: y + (to.y - from.y) * step }, isDone };
    });
    this.#targetZoom = to.zoom;
  }

  /** Coasts from this velocity, and springs back from past the limits. */
  glide(initial: Point): void {
    const surface = this.#surface;
    const mayBounce = !prefersReducedMotion();
    const start = surface.camera;
    const { x, y } = withinLimits(start, surface.frame);
    // With no movement to animate, commit at once.
    if (initial.x === 0 && initial.y === 0 && x === start.x && y === start.y) return surface.commit(start);
    let velocity = initial;
    this.#run((elapsed) => {
      const { camera, frame } = surface;
      const limits = panLimits(frame, camera.zoom);
      const x = glide({ position: camera.x, velocity: velocity.x }, limits.x, elapsed);
      const y = glide({ position: camera.y, velocity: velocity.y }, limits.y, elapsed);
      const free = { zoom: camera.zoom, x: x.position, y: y.position };
      const next = mayBounce ? free : withinLimits(free, frame);
      velocity = { x: next.x === free.x ? x.velocity : 0, y: next.y === free.y ? y.velocity : 0 };
      return { camera: next, isDone: isAtRest(x, limits.x) && isAtRest(y, limits.y) };
    });
  }

  #run(advance: (elapsed: number) => { camera: Camera; isDone: boolean }): void {
    this.stop();
    let before = performance.now();
    const onFrame = (now: number) => {
      const { camera, isDone } = advance(Math.max(0, now - before));
      before = now;
      if (isDone) {
        this.stop();
        this.#surface.commit(camera);
      } else {
        this.#request = requestAnimationFrame(onFrame);
        this.#surface.preview(camera);
      }
    };
    this.#request = requestAnimationFrame(onFrame);
  }
}

import { clamp, type Range } from '../../ui/geometry.js';
import { panLimits, type Camera, type Frame } from './camera.js';

/** A page turns once it is pulled this fraction of the view, or flicked this fast, in pixels a millisecond. */
const TURN = { share: 0.25, speed: 0.25 };

/**
 * One drag in the paged layout. It can turn the page only if it starts at the page's edge, so that panning does not
 * turn it by accident.
 */
export class Swipe {
  readonly #may: { back: boolean; on: boolean };

  constructor(camera: Camera, frame: Frame) {
    const { min, max } = panLimits(frame, camera.zoom).x;
    const isNarrow = max - min < 1;
    this.#may = {
      back: Boolean(frame.turns?.back) && (isNarrow || camera.x <= min + 1),
      on: Boolean(frame.turns?.on) && (isNarrow || camera.x >= max - 1),
    };
  }

  /** How far the camera follows a finger with no resistance. */
  dragRange({ min, max }: Range, frame: Frame): Range {
    const { width } = frame.view;
    return { min: min - (this.#may.back ? width : 0), max: max + (this.#may.on ? width : 0) };
  }

  /** -1, 0 or 1 page. `speed` is the camera's. */
  step(camera: Camera, frame: Frame, speed: number): number {
    const pulled = camera.x - clamp(camera.x, panLimits(frame, camera.zoom).x);
    const step = Math.sign(pulled);
    const isMeant =
      Math.abs(speed) > TURN.speed
        ? Math.sign(speed) === step
        : Math.abs(pulled) > TURN.share * frame.view.width;
    return isMeant && this.#may[step > 0 ? 'on' : 'back'] ? step : 0;
  }
}

// Real input, which the browser cannot tell from a user's. Points are { x, y } in the window.
import { executeServerCommand } from '@web/test-runner-commands';
import { waitFor } from './wait.js';

export const drive = (action, ...payload) =>
  waitFor(`the driver's ${action}`, executeServerCommand(action, payload));
export const type = (text) => drive('keyboard', 'type', text);
export const press = (key) => drive('keyboard', 'press', key);

/** Call it in a `describe` whose tests copy. */
export function useClipboard() {
  beforeEach(() => drive('takeClipboard'));
  afterEach(() => drive('releaseClipboard'));
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

export function click(element) {
  const { x, y } = centreOf(element);
  return drive('mouse', 'click', x, y);
}

export const offset = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

/** Two fingers, `distance` apart, on a slant through `centre`. */
export const spread = (centre, distance) =>
  [-0.5, 0.5].map((side) => offset(centre, 0.8 * side * distance, 0.6 * side * distance));

/** Fingers on the screen. Events carry their own times, so a busy machine cannot turn a flick into a drag. */
export class Hand {
  #points = [];
  /** It starts in the past, because the browser holds back a scroll that is dated in the future. */
  #clock = Date.now() - 2000;

  down(...points) {
    this.#points = points;
    return drive('touch', [this.#event('touchStart', points, 50)]);
  }

  /** Moves every finger in a straight line, in ten steps. */
  move(points, milliseconds = 160) {
    const from = this.#points;
    this.#points = points;
    const steps = Array.from({ length: 10 }, (_, step) => {
      const share = (step + 1) / 10;
      const between = from.map((start, i) =>
        offset(start, (points[i].x - start.x) * share, (points[i].y - start.y) * share),
      );
      return this.#event('touchMove', between, milliseconds / 10);
    });
    return drive('touch', steps);
  }

  /** Lifts after a pause, which leaves no momentum, unless `after` says otherwise. */
  up(after = 300) {
    return drive('touch', [this.#event('touchEnd', [], after)]);
  }

  wait(milliseconds) {
    this.#clock += milliseconds;
  }

  cancel() {
    return drive('touch', [this.#event('touchCancel', [], 10)]);
  }

  async tap(point) {
    await this.down(point);
    await this.up(40);
  }

  #event(type, points, elapsed) {
    return {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
      timestamp: (this.#clock += elapsed) / 1000,
    };
  }
}

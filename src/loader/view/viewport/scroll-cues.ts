import { along, clamp, type Axis } from '../../ui/geometry.js';
import { windowScale } from '../../host/scale.js';
import { panLimits } from '../zoom/camera.js';
import type { PageViewport } from './page-viewport.js';

const IDLE_MS = 1500;
const MIN_THUMB_PX = 44;

/** The page indicator and the scroll thumbs, which show while the user scrolls. Neither takes keyboard focus. */
export class ScrollCues {
  readonly #element = Object.assign(document.createElement('div'), { className: 'cues' });
  readonly #indicator = document.createElement('div');
  readonly #thumbs = { x: document.createElement('div'), y: document.createElement('div') };
  readonly #viewport: PageViewport;
  readonly #pageCount: number;
  readonly #isForFingers = matchMedia('(pointer: coarse)');
  #shown = '';
  #timer: number | undefined;

  /** `settle` stops whatever else is moving the camera. */
  constructor(viewport: PageViewport, pageCount: number, settle: () => void, signal: AbortSignal) {
    this.#viewport = viewport;
    this.#pageCount = pageCount;
    this.#element.setAttribute('aria-hidden', 'true');
    this.#indicator.setAttribute('part', 'page-indicator');
    this.#element.append(this.#indicator);
    for (const axis of ['y', 'x'] as const) {
      const thumb = this.#element.appendChild(this.#thumbs[axis]);
      thumb.setAttribute('part', 'scroll-thumb');
      thumb.className = axis;
      thumb.addEventListener('pointerdown', (event) => {
        settle();
        this.#drag(axis, event);
      });
    }
    const passWheel = (event: WheelEvent) => {
      event.preventDefault();
      viewport.element.scrollBy(event.deltaX, event.deltaY);
    };
    this.#element.addEventListener('wheel', passWheel, { passive: false });
    viewport.element.after(this.#element);
    viewport.element.addEventListener(
      'pointermove',
      ({ pointerType }) => pointerType === 'mouse' && this.#wake(),
      { signal },
    );
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      this.#element.remove();
    });
  }

  update(): void {
    const { page, camera } = this.#viewport;
    const text = `${page} / ${this.#pageCount}`;
    if (text !== this.#indicator.textContent) this.#indicator.textContent = text;
    for (const axis of ['x', 'y'] as const) {
      const { share, length, travel } = this.#track(axis);
      const thumb = this.#thumbs[axis];
      thumb.hidden = !(travel >= 1);
      thumb.style.setProperty('--_length', `${length}px`);
      thumb.style.setProperty('--_offset', `${share * travel}px`);
    }
    const shown = [page, camera.x, camera.y, camera.zoom].join();
    if (shown !== this.#shown) this.#wake();
    this.#shown = shown;
  }

  #wake(): void {
    this.#element.classList.add('awake');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#element.classList.remove('awake'), IDLE_MS);
  }

  /** The thumb's position from 0 to 1, its length, and the distance that it can travel. */
  #track(axis: Axis): { share: number; length: number; travel: number } {
    const { frame, camera, page } = this.#viewport;
    const viewLength = along(frame.view, axis);
    const isByPage = frame.turns && axis === 'x';
    const [position, range, seen] = isByPage
      ? [page - 1, this.#pageCount - 1, 1]
      : [camera[axis], Math.max(0, panLimits(frame, camera.zoom)[axis].max), viewLength];
    // On a touch screen the thumb stays short, because a long one would catch swipes that are meant for the pages.
    const length = Math.max(
      MIN_THUMB_PX,
      this.#isForFingers.matches ? 0 : (viewLength * seen) / (range + seen),
    );
    return {
      share: clamp(position / range || 0, { min: 0, max: 1 }),
      length,
      travel: range >= 1 ? viewLength - length : 0,
    };
  }

  #drag(axis: Axis, start: PointerEvent): void {
    const viewport = this.#viewport;
    const thumb = this.#thumbs[axis];
    const { share: from, travel } = this.#track(axis);
    const scale = windowScale(viewport.element);
    const dragging = new AbortController();
    const move = (event: PointerEvent) => {
      const share = clamp(from + (event[axis] - start[axis]) / scale / travel, { min: 0, max: 1 });
      const { frame, camera } = viewport;
      if (frame.turns && axis === 'x') viewport.goTo({ page: 1 + share * (this.#pageCount - 1) });
      else viewport.commit({ ...camera, [axis]: share * panLimits(frame, camera.zoom)[axis].max });
    };
    const end = () => {
      dragging.abort();
      this.#element.classList.remove('dragging');
    };
    start.preventDefault();
    thumb.setPointerCapture(start.pointerId);
    this.#element.classList.add('dragging');
    thumb.addEventListener('pointermove', move, dragging);
    thumb.addEventListener('lostpointercapture', end, dragging);
  }
}

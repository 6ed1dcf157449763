import { withinLimits, type Camera, type Frame } from '../zoom/camera.js';
import { gridStep, snap } from './pixel-grid.js';
import { ScrollRange } from './scroll-range.js';

/** A scroll of more than this many views at once comes from the scroll bar, Home or End. */
const JUMP_VIEWS = 3;

/**
 * Shows a camera with a native scroller. At rest the camera is the scroll position. In a gesture, a
 * transform makes up the difference between the two.
 */
export class Scroller {
  /** Holds the content, placed at `zoom`, less `skipped` from each top. */
  readonly stage = Object.assign(document.createElement('div'), { className: 'stage' });
  readonly #extent = Object.assign(document.createElement('div'), { className: 'extent' });
  readonly #element: HTMLElement;
  camera: Camera;
  /** The zoom that the content is laid out at. */
  zoom: number;
  skipped = 0;
  isPreviewing = false;
  #range = new ScrollRange(0, 1);
  #known = { left: 0, top: 0 };

  constructor(element: HTMLElement, zoom: number) {
    this.#element = element;
    this.camera = { zoom, x: 0, y: 0 };
    this.zoom = zoom;
    this.#extent.append(this.stage);
    element.append(this.#extent);
  }

  /** Whether scrolling has moved the scroll bar away from where the position in the content puts it. */
  get hasDrifted(): boolean {
    return Math.abs(this.#range.skippedAbove(this.camera.y) - this.skipped) > 1;
  }

  preview(camera: Camera, frame: Frame): void {
    this.camera = camera;
    this.isPreviewing = true;
    // A pan keeps the scroll bars in step.
    if (camera.zoom === this.zoom) this.#scrollTo(withinLimits(camera, frame));
    this.#transform();
  }

  commit(wanted: Camera, frame: Frame): void {
    const camera = withinLimits(wanted, frame);
    this.isPreviewing = false;
    this.zoom = camera.zoom;
    this.#range = new ScrollRange(frame.content.height * camera.zoom, devicePixelRatio);
    this.skipped = onGrid(this.#range.skippedAbove(camera.y));
    this.#extent.style.width = `${Math.max(1, camera.zoom) * 100}%`;
    this.#extent.style.height = `${this.#range.height}px`;
    this.#element.classList.toggle('zoomed', camera.zoom > 1);
    this.#scrollTo(camera);
    this.camera = camera;
    this.#transform();
  }

  /** Takes in a scroll by the browser. Returns whether that moved the camera. */
  followScroll(viewHeight: number): boolean {
    const { scrollLeft: left, scrollTop: top } = this.#element;
    const before = this.#known;
    if (left === before.left && top === before.top) return false;
    this.#known = { left, top };
    if (!this.isPreviewing) {
      const isAtEnd = top <= 0 || top + viewHeight >= this.#range.height - 1;
      if (isAtEnd || Math.abs(top - before.top) > JUMP_VIEWS * viewHeight) {
        this.skipped = onGrid(this.#range.skippedAtScroll(top));
      }
      this.camera = { zoom: this.zoom, x: this.zoom > 1 ? left : this.camera.x, y: top + this.skipped };
    }
    this.#transform();
    return !this.isPreviewing;
  }

  destroy(): void {
    this.#extent.remove();
    this.#element.classList.remove('zoomed');
  }

  #scrollTo({ x, y }: Camera): void {
    this.#element.scrollTo({ left: x, top: y - this.skipped, behavior: 'instant' });
    this.#known = { left: this.#element.scrollLeft, top: this.#element.scrollTop };
  }

  #transform(): void {
    const { camera, isPreviewing, stage } = this;
    stage.classList.toggle('moving', isPreviewing);
    if (!isPreviewing) {
      // This centres content narrower than the view.
      stage.style.transform = camera.x < 0 && camera.zoom < 1 ? `translateX(${onGrid(-camera.x)}px)` : '';
      return;
    }
    const factor = camera.zoom / this.zoom;
    const x = this.#known.left - camera.x;
    const y = this.#known.top - camera.y + factor * this.skipped;
    stage.style.transform = `translate(${x}px, ${y}px) scale(${factor})`;
  }
}

function onGrid(length: number): number {
  return snap(length * devicePixelRatio, gridStep(devicePixelRatio)) / devicePixelRatio;
}

import { along, type Axis } from '../../ui/geometry.js';
import type { Point } from '../../../helper/base/geometry.js';
import { withinLimits, type Camera, type Frame } from '../zoom/camera.js';
import { gridStep, snap } from '../layout/pixel-budget.js';
import { ScrollRange } from './scroll-range.js';

/** A scroll of more than this many views at once comes from Home, End or a program. */
const JUMP_VIEWS = 3;

/**
 * Shows a camera with a native scroller. At rest the camera is the scroll position. In a gesture, a
 * transform makes up the difference between the two.
 */
export class Scroller {
  /** Holds the content, laid out at `zoom` and shifted back by `skipped`. */
  readonly stage = Object.assign(document.createElement('div'), { className: 'stage' });
  readonly #extent = Object.assign(document.createElement('div'), { className: 'extent' });
  readonly #element: HTMLElement;
  camera: Camera;
  /** The zoom that the content is laid out at. */
  zoom: number;
  skipped: Point = { x: 0, y: 0 };
  isPreviewing = false;
  pixelRatio = 1;
  #axis: Axis = 'y';
  #range = new ScrollRange(0, 1);
  #known: Point = { x: 0, y: 0 };

  constructor(element: HTMLElement, zoom: number) {
    this.#element = element;
    this.camera = { zoom, x: 0, y: 0 };
    this.zoom = zoom;
    this.#extent.append(this.stage);
    element.append(this.#extent);
  }

  /** Whether `skipped` is out of date, because the user has scrolled since it was set. */
  get hasDrifted(): boolean {
    return Math.abs(this.#range.skippedBefore(this.camera[this.#axis]) - this.skipped[this.#axis]) > 1;
  }

  preview(camera: Camera, frame: Frame): void {
    this.camera = camera;
    this.isPreviewing = true;
    if (camera.zoom === this.zoom) this.#scrollTo(withinLimits(camera, frame));
    this.#transform();
  }

  commit(wanted: Camera, frame: Frame): void {
    const camera = withinLimits(wanted, frame);
    const { view, content, axis } = frame;
    this.isPreviewing = false;
    this.zoom = camera.zoom;
    this.#axis = axis;
    this.#range = new ScrollRange(along(content, axis) * camera.zoom, this.pixelRatio);
    this.#skip(this.#range.skippedBefore(camera[axis]));
    const [width, height] = (['x', 'y'] as const).map((each) => {
      const length = each === axis ? this.#range.length : along(content, each) * camera.zoom;
      return length > along(view, each) + 0.5 ? `${length}px` : '100%';
    });
    Object.assign(this.#extent.style, { width, height });
    if (camera.zoom <= 1) this.markZoomed();
    this.#scrollTo(camera);
    this.camera = camera;
    this.#transform();
  }

  /** Toggling this class restyles every text run, so after zooming in it is called only once the page is sharp. */
  markZoomed(): void {
    this.#element.classList.toggle('zoomed', this.zoom > 1);
  }

  /** Follows a scroll by the browser. Returns whether that moved the camera. */
  followScroll({ view }: Frame): boolean {
    const before = this.#known;
    const now = (this.#known = this.#position);
    if (now.x === before.x && now.y === before.y) return false;
    if (!this.isPreviewing) {
      const [position, length] = [now[this.#axis], along(view, this.#axis)];
      const isAtEnd = position <= 0 || position + length >= this.#range.length - 1;
      if (isAtEnd || Math.abs(position - before[this.#axis]) > JUMP_VIEWS * length)
        this.#skip(this.#range.skippedAtScroll(position));
      const follow = (axis: Axis) => Math.min(0, this.camera[axis]) + now[axis] + this.skipped[axis];
      this.camera = { zoom: this.zoom, x: follow('x'), y: follow('y') };
    }
    this.#transform();
    return !this.isPreviewing;
  }

  /** Follows a scroll whose event has not arrived yet. A position of 0 is ignored, because moving the element causes that too. */
  catchUp(frame: Frame): void {
    const { x, y } = this.#position;
    if (x !== 0 || y !== 0) this.followScroll(frame);
  }

  destroy(): void {
    this.#extent.remove();
    this.#element.classList.remove('zoomed');
  }

  get #position(): Point {
    return { x: this.#element.scrollLeft, y: this.#element.scrollTop };
  }

  #skip(length: number): void {
    this.skipped = { x: 0, y: 0, [this.#axis]: onGrid(length, this.pixelRatio) };
  }

  #scrollTo({ x, y }: Camera): void {
    this.#element.scrollTo({ left: x - this.skipped.x, top: y - this.skipped.y, behavior: 'instant' });
    this.#known = this.#position;
  }

  #transform(): void {
    const { camera, isPreviewing, stage } = this;
    stage.classList.toggle('moving', isPreviewing);
    const factor = camera.zoom / this.zoom;
    // At rest, this centres content that is smaller than the view.
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      isPreviewing
        ? this.#known[axis] - camera[axis] + factor * this.skipped[axis]
        : onGrid(Math.max(0, -camera[axis]), this.pixelRatio),
    );
    stage.style.transform =
      x || y || isPreviewing ? `translate(${x ?? 0}px, ${y ?? 0}px) scale(${factor})` : '';
  }
}

function onGrid(length: number, pixelRatio: number): number {
  return snap(length * pixelRatio, gridStep(pixelRatio)) / pixelRatio;
}

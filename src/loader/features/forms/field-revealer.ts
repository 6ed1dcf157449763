import { onAbort } from '../../../helper/base/cancellation.js';
import type { Viewer } from '../../core/viewer.js';
import { rectScale } from '../../host/scale.js';
import type { FieldControl } from './field-control.js';
import { isOnPhone, visibleArea } from './visible-area.js';

/**
 * Target sizes in CSS pixels. Text is zoomed to `text`, or down to `least` if the field would be wider than the screen.
 * A check box or radio button is zoomed to `button`.
 */
const LEGIBLE = { text: 16, least: 13, button: 22 };
/** The space kept in view around a field, in CSS pixels. It usually holds the field's printed label. */
const MARGIN = { across: 12, down: 40 };
/** The current zoom is kept if it is at most this many times what the field needs, so that the page does not jump at each step. */
const ZOOM_SLACK = 1.3;

/** Brings the field that has focus into view. On a phone, that is above the keyboard and large enough to read. */
export class FieldRevealer {
  readonly #viewer: Viewer;
  readonly #scroller: HTMLElement;
  readonly #current: () => FieldControl | undefined;
  /** The user's own zoom, and the one that replaced it. */
  #zooms: { own: number; set: number } | undefined;
  #frame = 0;
  #isPressed = false;
  #isWaiting = false;

  constructor(viewer: Viewer, scroller: HTMLElement, current: () => FieldControl | undefined) {
    this.#viewer = viewer;
    this.#scroller = scroller;
    this.#current = current;
    const { signal } = viewer;
    const onResize = () => isOnPhone() && this.reveal(false);
    const observer = new ResizeObserver(onResize);
    observer.observe(scroller);
    visualViewport?.addEventListener('resize', onResize, { signal });
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
      addEventListener(type, this.#onPointer, { capture: true, signal });
    onAbort(signal, () => {
      observer.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  /**
   * Reveals the field after two frames, when a tap's click has arrived and the view has its new size. `atOnce` also
   * does so now.
   */
  reveal(atOnce: boolean): void {
    if (atOnce) this.#show();
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#frame = requestAnimationFrame(() => {
        // Wait while a pointer is down, because moving the field away from it would lose the click.
        this.#isWaiting = this.#isPressed;
        if (!this.#isWaiting) this.#show();
      });
    });
  }

  /** Goes back to the user's zoom, unless they have chosen another since. */
  zoomBack(): void {
    const { view } = this.#viewer;
    if (this.#zooms?.set === view.zoom) view.zoomTo(this.#zooms.own);
    this.#zooms = undefined;
  }

  readonly #onPointer = ({ type }: Event) => {
    this.#isPressed = type === 'pointerdown';
    if (this.#isWaiting && type === 'pointerup') this.reveal(false);
    this.#isWaiting = false;
  };

  #show(): void {
    const control = this.#current();
    if (!control) return;
    // With `no-zoom`, the user could not zoom out again.
    if (isOnPhone() && !this.#viewer.options.noZoom && control.field) this.#zoomFor(control);
    if (isOnPhone()) control.narrowTo(visibleArea(this.#scroller).width - 2 * MARGIN.across);
    this.#scrollTo(control);
    // If the viewer cannot scroll further and the field is still outside the window, scroll the host's page.
    const [{ top, bottom }, area] = [control.element.getBoundingClientRect(), visibleArea()];
    if (top < area.top || (bottom > area.bottom && bottom - top < area.height))
      control.element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  #zoomFor({ element, widget, fontSize }: FieldControl): void {
    const { view } = this.#viewer;
    const { zoom } = view;
    const { width, height } = element.getBoundingClientRect();
    const { size } = widget.style;
    const pixelsPerUnit = (width + height) / (size.width + size.height);
    const legible = fontSize
      ? (zoom * LEGIBLE.text) / (fontSize * pixelsPerUnit)
      : (zoom * LEGIBLE.button) / Math.min(width, height);
    const widest = (zoom * (visibleArea(this.#scroller).width - 2 * MARGIN.across)) / width;
    const needed = Math.max(Math.min(legible, widest), (legible * LEGIBLE.least) / LEGIBLE.text);
    const own = this.#zooms?.set === zoom ? this.#zooms.own : zoom;
    if (zoom < needed || zoom > Math.min(widest, ZOOM_SLACK * needed)) view.zoomTo(Math.max(own, needed));
    this.#zooms = { own, set: view.zoom };
  }

  #scrollTo({ element, widget, fontSize }: FieldControl): void {
    const scroller = this.#scroller;
    const [box, area] = [element.getBoundingClientRect(), visibleArea(scroller)];
    const scale = rectScale(scroller);
    // The label of a check box or a radio button is usually to its right.
    const across = {
      margin: MARGIN.across,
      share: fontSize ? 0.5 : 0.2,
      isFromEnd: widget.style.align === 'right',
    };
    scroller.scrollBy({
      left: distance(box.x - area.x, area.width - box.width, across) / scale,
      top: distance(box.y - area.y, area.height - box.height, { margin: MARGIN.down, share: 0.5 }) / scale,
      behavior: 'instant',
    });
  }
}

/**
 * How far to scroll along one axis. `offset` is the field's position in the view, and `spare` is the view's length
 * minus the field's. A field that is out of view ends up with `share` of `spare` before it. One that is too large shows
 * the edge where its text starts.
 */
function distance(
  offset: number,
  spare: number,
  { margin, share, isFromEnd }: { margin: number; share: number; isFromEnd?: boolean },
): number {
  if (spare < 0) return offset + (isFromEnd ? margin - spare : -margin);
  const kept = Math.min(margin, spare / 2);
  return offset >= kept && offset <= spare - kept ? 0 : offset - share * spare;
}

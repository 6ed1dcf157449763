import { rotateSize, rotateRect, type Rect } from '../../../helper/base/geometry.js';
import { clamp } from '../../ui/geometry.js';
import { TAP_SLOP_PX } from '../../ui/input-limits.js';
import type { MountedPage } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { pointOnPage } from '../../view/layout/page-point.js';

const LONG_PRESS_MS = 450;
/** Alt and an arrow key move an overlay this many points. */
const KEY_STEP = 8;

function rectOf({ dataset }: HTMLElement): Rect | undefined {
  const [x = NaN, y = NaN, width = NaN, height = NaN] =
    dataset.rect
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  return Number.isFinite(x + y + width + height) ? { x, y, width, height } : undefined;
}

/** Places the host's children on their pages. It does so with style rules, and leaves their own styles alone. */
export class Overlays {
  readonly #sheet = new CSSStyleSheet();
  readonly #emit: Viewer['emit'];
  #views: readonly MountedPage[] = [];
  #rules = '';

  constructor({ renderRoot: root, emit, signal }: Viewer, scroller: HTMLElement) {
    this.#emit = emit;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sheet];
    const observer = new MutationObserver(() => this.update(this.#views));
    observer.observe(root.host, { subtree: true, childList: true, attributeFilter: ['data-rect', 'slot'] });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    });
    scroller.addEventListener('pointerdown', (event) => this.#press(event, signal), { signal });
    scroller.addEventListener('keydown', (event) => this.#onKey(event), { signal });
  }

  update(views: readonly MountedPage[]): void {
    this.#views = views;
    const rules = views.flatMap(({ slot, size, rotation }) =>
      (slot.assignedElements() as HTMLElement[]).flatMap((element) => {
        const rect = rectOf(element);
        if (!rect) return [];
        const [{ x, y, width, height }, page] = [
          rotateRect(rect, size, rotation),
          rotateSize(size, rotation),
        ];
        const place = {
          left: x / page.width,
          top: y / page.height,
          width: width / page.width,
          height: height / page.height,
        };
        const lengths = Object.entries(place).map(([name, share]) => `${name}: ${100 * share}% !important;`);
        return `[name="${slot.name}"]::slotted([data-rect="${CSS.escape(element.dataset.rect ?? '')}"]) { visibility: visible; ${lengths.join('')} }`;
      }),
    );
    if (rules.join('') !== this.#rules) this.#sheet.replaceSync((this.#rules = rules.join('')));
  }

  /** The movable overlay that an event is in. */
  #find(event: Event): { view: MountedPage; element: HTMLElement; rect: Rect } | undefined {
    const path = event.composedPath();
    const view = this.#views.find(({ slot }) => path.includes(slot));
    const element = view?.slot.assignedElements().find((each) => path.includes(each)) as
      HTMLElement | undefined;
    const rect = element?.hasAttribute('data-movable') && rectOf(element);
    return view && element && rect ? { view, element, rect } : undefined;
  }

  #put(element: HTMLElement, { size }: MountedPage, { x, y, width, height }: Rect): Rect {
    const within = (value: number, max: number) => Math.round(100 * clamp(value, { min: 0, max })) / 100;
    const rect = { x: within(x, size.width - width), y: within(y, size.height - height), width, height };
    element.dataset.rect = Object.values(rect).join(' ');
    return rect;
  }

  #onKey(event: KeyboardEvent): void {
    const found = event.altKey && this.#find(event);
    const [right, down] =
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (!found || right === undefined || down === undefined) return;
    event.preventDefault();
    const { view, element, rect } = found;
    const [from, to] = [pointOnPage(view, { x: 0, y: 0 }), pointOnPage(view, { x: right, y: down })];
    const step = (axis: 'x' | 'y') =>
      rect[axis] + KEY_STEP * Math.sign(Math.round(1e4 * (to[axis] - from[axis])));
    this.#emit('pdf-overlay-move', {
      element,
      page: view.page,
      rect: this.#put(element, view, { ...rect, x: step('x'), y: step('y') }),
    });
  }

  #press(start: PointerEvent, lifetime: AbortSignal): void {
    const found = start.isPrimary && start.button === 0 && this.#find(start);
    if (!found) return;
    const { view, element, rect } = found;
    const grip = pointOnPage(view, start);
    const press = new AbortController();
    const options = { capture: true, passive: false, signal: press.signal };
    let moved: Rect | undefined;
    const timer = setTimeout(() => {
      moved = rect;
      element.dataset.moving = '';
    }, LONG_PRESS_MS);
    const end = () => {
      clearTimeout(timer);
      press.abort();
      delete element.dataset.moving;
    };
    const onMove = (event: PointerEvent) => {
      const { x, y } = pointOnPage(view, event);
      if (moved)
        moved = this.#put(element, view, { ...rect, x: rect.x + x - grip.x, y: rect.y + y - grip.y });
      else if (Math.hypot(event.x - start.x, event.y - start.y) > TAP_SLOP_PX) end();
    };
    const onLift = () => {
      end();
      if (!moved) return;
      // Swallow the click that follows, because it only ends the move.
      addEventListener('click', swallow, { capture: true, once: true, signal: AbortSignal.timeout(50) });
      this.#emit('pdf-overlay-move', { element, page: view.page, rect: moved });
    };
    addEventListener('pointermove', onMove, options);
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, onLift, options);
    for (const type of ['touchmove', 'contextmenu', 'dragstart'])
      element.addEventListener(
        type,
        (event) => (moved ?? type !== 'touchmove') && event.preventDefault(),
        options,
      );
    lifetime.addEventListener('abort', end, options);
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

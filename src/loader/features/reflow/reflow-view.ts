import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { drawWatermark } from '../../../helper/drawing/watermark.js';
import { clamp } from '../../ui/geometry.js';
import type { Viewer } from '../../core/viewer.js';
import { searchOf } from '../search/searcher.js';
import { html } from '../../ui/html.js';
import { bookBarStyles, describeProgress, renderBookBar } from './book/book-bar.js';
import { listenToBook } from './book/book-input.js';
import type { Progress } from './book/screens.js';
import { listenToPictures } from './picture/picture-input.js';
import { pictureStyles } from './picture/picture.styles.js';
import { ReflowPages, type ReflowPosition } from './reflow-pages.js';
import { reflowStyles } from './reflow.styles.js';
import { tableStyles } from './table/table.styles.js';
import { listenToCopying } from './warned-selection.js';
import { pixelRatioOf } from '../../host/scale.js';

/**
 * Shows the document as text that fits the screen. The page view stays open but hidden, and holds the position. This
 * view follows that position when something else changes it, and updates it as the user scrolls.
 */
export class ReflowView implements ReactiveController {
  readonly styles = [reflowStyles, tableStyles, pictureStyles, bookBarStyles];
  /** In the paged layout, how far along the user is. */
  progress: Progress | undefined;
  readonly #viewer: Viewer;
  readonly #scroller = createRef<HTMLElement>();
  readonly #watermark = createRef<HTMLCanvasElement>();
  #open: { pages: ReflowPages; lifetime: AbortController } | undefined;
  /** The state at the last update, to detect what has changed. */
  #seen: { positionKey?: unknown; match?: unknown; type?: string } = {};
  #version: unknown;
  #place: ReflowPosition = { page: 1, top: 0 };
  /**
   * Set during a jump to a search match. A scroll bar that appears meanwhile resizes the view, and the jump must then
   * be repeated.
   */
  #isSeekingMatch = false;
  /** The scroll position that this view last set. Any other position means that the user has scrolled. */
  #restingAt: string | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
  }

  readonly #close = () => {
    this.#open?.lifetime.abort();
    this.#open?.pages.destroy();
    this.#open = undefined;
    this.#seen = {};
    this.progress = undefined;
  };

  /** In the paged layout, moves one screen forward or back. */
  readonly turn = async (step: 1 | -1): Promise<void> => {
    if (!(await this.#open?.pages.turn(step))) return;
    this.#follow();
    if (this.progress) this.#viewer.announce(describeProgress(this.#viewer.words, this.progress));
  };

  hostUpdated(): void {
    const viewer = this.#viewer;
    const [scroller, document] = [this.#scroller.value, viewer.document];
    const isBook = viewer.options.layout === 'paged';
    if (this.#open?.pages.scroller !== scroller || this.#open?.pages.isBook !== isBook) this.#close();
    // A form's values are part of the text, so rebuild the view when they change.
    const version = document?.form?.edits?.version;
    if (version !== this.#version) this.#close();
    this.#version = version;
    if (!scroller || !document) return;
    const { pages } = (this.#open ??= this.#start(new ReflowPages(viewer, document, scroller, isBook)));
    const scale = clamp(Number(viewer.options.fontScale) || 1, { min: 0.5, max: 3 });
    const spacing = clamp(Number(viewer.options.lineSpacing) || 1.5, { min: 1, max: 3 });
    const now = {
      positionKey: viewer.view.positionKey,
      match: searchOf(viewer).current?.target,
      type: [scale, spacing, scroller.clientWidth, scroller.clientHeight].join(),
    };
    const before = this.#seen;
    this.#seen = now;
    if (now.type !== before.type) {
      scroller.style.setProperty('--_scale', String(scale));
      scroller.style.setProperty('--_spacing', String(spacing));
      for (const page of pages.pages) page.fit();
    }
    for (const page of pages.pages) page.update();
    this.#drawWatermark();
    if (now.match && now.match !== before.match && before.type)
      void this.#goTo({ page: now.match.page, top: 0 }, true);
    else if (now.positionKey !== before.positionKey || !before.type) void this.#goTo(viewer.view.position);
    else if (now.type !== before.type) void this.#goTo(this.#place, this.#isSeekingMatch);
    else this.#updateProgress();
  }

  render(): TemplateResult {
    const { words, session, options } = this.#viewer;
    const isBook = options.layout === 'paged';
    return html`
      <div class="reader-frame">
        <div
          ${ref(this.#scroller)}
          part="reader"
          class=${isBook ? 'book' : ''}
          role="group"
          tabindex="0"
          aria-label=${words.localize('reader')}
          ?data-copy=${session.permissions?.copy}
        >
          <div></div>
        </div>
        <canvas ${ref(this.#watermark)} width="0" height="0" aria-hidden="true"></canvas>
      </div>
      ${isBook ? renderBookBar(words, this.progress, (step) => void this.turn(step)) : nothing}
    `;
  }

  #start(pages: ReflowPages): { pages: ReflowPages; lifetime: AbortController } {
    const lifetime = new AbortController();
    const { signal } = lifetime;
    const { scroller } = pages;
    this.#viewer.signal.addEventListener('abort', this.#close, { signal });
    const sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#viewer.requestUpdate()));
    sizes.observe(scroller);
    signal.addEventListener('abort', () => sizes.disconnect());
    const onScroll = () => {
      if (this.#restingAt !== undefined && this.#restingAt !== this.#scrolled) this.#follow();
    };
    scroller.addEventListener('scroll', onScroll, { passive: true, signal });
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'Home' && event.key !== 'End') return;
      event.preventDefault();
      this.#viewer.actions.goToPage(event.key === 'Home' ? 1 : pages.pageCount);
    };
    scroller.addEventListener('keydown', onKey, { signal });
    listenToPictures(pages, () => !this.#viewer.options.noZoom, signal);
    listenToCopying(this.#viewer, scroller, signal);
    if (pages.isBook) this.#startBook(pages, signal);
    return { pages, lifetime };
  }

  #startBook(pages: ReflowPages, signal: AbortSignal): void {
    const { scroller } = pages;
    listenToBook(
      scroller,
      (step) => void this.turn(step),
      () => !this.#viewer.options.noSwipe,
      signal,
    );
    // The browser would scroll just far enough to show the control, and stop between two screens.
    const onFocus = ({ target }: Event) => target !== scroller && pages.reveal(target as Element, 0, 0);
    scroller.addEventListener('focusin', onFocus, { signal });
    // Opening a page's running headers can add a screen, and so can a font that loads late.
    const recount = () => this.#updateProgress();
    scroller.addEventListener('toggle', recount, { capture: true, signal });
    document.fonts.addEventListener('loadingdone', recount, { signal });
  }

  get #scrolled(): string {
    return [this.#scroller.value?.scrollLeft, this.#scroller.value?.scrollTop].join();
  }

  async #goTo(place: ReflowPosition, isForMatch = false): Promise<void> {
    const pages = this.#open?.pages;
    this.#restingAt = undefined;
    this.#isSeekingMatch = isForMatch;
    if (!(await pages?.goTo((this.#place = place))) || !pages) return;
    this.#isSeekingMatch = false;
    if (isForMatch) pages.revealMatch();
    this.#updateProgress();
    this.#restingAt = this.#scrolled;
    if (isForMatch) this.#reportPosition(pages.place?.page === place.page ? pages.place : place);
  }

  #follow(): void {
    const pages = this.#open?.pages;
    const place = pages?.place;
    if (!pages || !place) return;
    this.#restingAt = this.#scrolled;
    this.#reportPosition(place);
    this.#updateProgress();
    void pages.fill();
  }

  #updateProgress(): void {
    const progress = this.#open?.pages.progress;
    if (JSON.stringify(progress) === JSON.stringify(this.progress)) return;
    this.progress = progress;
    this.#viewer.requestUpdate();
  }

  #reportPosition(place: ReflowPosition): void {
    this.#viewer.view.follow((this.#place = place));
    this.#seen.positionKey = this.#viewer.view.positionKey;
  }

  #drawWatermark(): void {
    const canvas = this.#watermark.value;
    const { watermark } = this.#viewer.view.appearance;
    const [width = 0, height = 0] =
      watermark && canvas
        ? [canvas.clientWidth, canvas.clientHeight].map((length) => Math.round(length * pixelRatioOf(canvas)))
        : [];
    const key = [width, height, watermark].join();
    if (!canvas || this.#drawn.get(canvas) === key) return;
    this.#drawn.set(canvas, key);
    const context = Object.assign(canvas, { width, height }).getContext('2d');
    if (context && watermark && width * height > 0)
      drawWatermark(context, watermark, { width, height }, { x: 0, y: 0, width, height });
  }
  readonly #drawn = new WeakMap<HTMLCanvasElement, string>();
}

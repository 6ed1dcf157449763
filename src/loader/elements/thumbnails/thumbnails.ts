import { nothing, type ReactiveController, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import type { CompanionElement, CompanionView } from '../companion/companion-element.js';
import { DocumentQuery } from '../../core/document-query.js';
import { clamp } from '../../ui/geometry.js';
import { pixelRatioOf } from '../../host/scale.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';
import type { Viewer } from '../../core/viewer.js';
import { ThumbnailPainter } from './thumbnail-painter.js';
import { CELL, PICTURE, thumbnailStyles } from './thumbnails.styles.js';

/** While a lock waits for a print, the viewer covers its pages. Thumbnails may be outside that cover, so they show nothing. */
const documentOf = (viewer: Viewer | undefined) => (viewer?.session.isLockDue ? undefined : viewer?.document);
const pageCountOf = (viewer: Viewer) => documentOf(viewer)?.pageCount ?? 0;

type Host = CompanionElement & { horizontal: boolean };

/** A list of pages to pick from. Only the lines in view, and one on each side, are rendered. */
export class Thumbnails implements CompanionView, ReactiveController {
  readonly styles = [thumbnailStyles];
  readonly #host: Host;
  readonly #list = createRef<HTMLElement>();
  readonly #labels;
  readonly #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#host.requestUpdate()));
  #painter: ThumbnailPainter | undefined;
  #shown: number[] = [];
  /** The page that was last scrolled into view. */
  #followed = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#labels = new DocumentQuery(host, (document) => document.getPageLabels());
    host.addController(this);
  }

  hostConnected(): void {
    this.#sizes.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
  }

  hostUpdate(): void {
    const [document, view] = [documentOf(this.#host.target), this.#host.target?.view];
    const appearance = view?.appearance;
    const painter = this.#painter;
    if (painter?.document === document && JSON.stringify(painter?.appearance) === JSON.stringify(appearance))
      return;
    painter?.want([]);
    const ratio = Math.max(devicePixelRatio, pixelRatioOf(this.#host));
    const box = { width: PICTURE.width * ratio, height: PICTURE.height * ratio };
    this.#painter =
      document &&
      appearance &&
      new ThumbnailPainter(document, appearance, box, () => this.#host.requestUpdate());
    this.#followed = 0;
  }

  hostUpdated(): void {
    const [list, viewer] = [this.#list.value, this.#host.target];
    if (!list || !viewer) return;
    const { perLine, pitch, length, scrolled } = this.#grid;
    list.style.setProperty('--_per-line', String(perLine));
    list.style.setProperty('--_length', `${Math.ceil(pageCountOf(viewer) / perLine) * pitch}px`);
    for (const cell of list.querySelectorAll<HTMLElement>('[data-page]')) {
      const index = Number(cell.dataset.page) - 1;
      cell.style.setProperty('--_along', `${Math.floor(index / perLine) * pitch}px`);
      cell.style.setProperty('--_across', String(index % perLine));
    }
    if (this.#followed === viewer.view.page || length === 0) return this.#painter?.want(this.#shown);
    this.#followed = viewer.view.page;
    const start = Math.floor((viewer.view.page - 1) / perLine) * pitch;
    const wanted = clamp(scrolled, { min: start + pitch + 16 - length, max: start });
    const sign = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    list.scrollTo(this.#host.horizontal ? { left: sign * wanted } : { top: wanted });
    this.#host.requestUpdate();
  }

  render(viewer: Viewer): TemplateResult | typeof nothing {
    const { words } = viewer;
    const [pageCount, current] = [pageCountOf(viewer), viewer.view.page];
    if (!pageCount) return nothing;
    const labels = this.#labels.of(viewer.document);
    const { perLine, pitch, length, scrolled } = this.#grid;
    const first = Math.floor(scrolled / pitch) * perLine + 1;
    const last = Math.ceil((scrolled + length) / pitch) * perLine;
    const range = (from: number, to: number) =>
      Array.from({ length: to - from + 1 }, (_, index) => from + index);
    const near = length > 0 ? [...range(first, last + perLine), ...range(first - perLine, first - 1)] : [];
    this.#shown = near.filter((page) => page >= 1 && page <= pageCount);
    const cell = (page: number) => {
      const picture = this.#painter?.get(page);
      return html`
        <div
          part="thumbnail"
          role="option"
          id="page-${page}"
          data-page=${page}
          aria-selected=${page === current}
          aria-posinset=${page}
          aria-setsize=${pageCount}
          aria-label="${words.localize('page')} ${labels?.[page - 1] || page}"
          @click=${() => this.#pick(viewer, page)}
        >
          <div class="picture">
            ${picture ?? html`<div class="blank">${picture === null ? ICONS.alert : nothing}</div>`}
          </div>
          <span>${labels?.[page - 1] || page}</span>
        </div>
      `;
    };
    const pages = [...new Set([...this.#shown, current])].sort((a, b) => a - b);
    return html`
      <div
        ${ref(this.#list)}
        role="listbox"
        tabindex="0"
        dir=${words.direction ?? nothing}
        aria-label=${words.localize('thumbnails')}
        aria-orientation=${this.#host.horizontal ? 'horizontal' : 'vertical'}
        aria-activedescendant="page-${current}"
        @scroll=${() => this.#host.requestUpdate()}
        @keydown=${(event: KeyboardEvent) => this.#onKey(viewer, event)}
      >
        ${repeat(pages, (page) => page, cell)}
      </div>
    `;
  }

  /** Pages to a line, the distance between lines, the length of the view and how far it is scrolled. */
  get #grid(): { perLine: number; pitch: number; length: number; scrolled: number } {
    const { clientWidth, clientHeight, scrollLeft, scrollTop } = this.#list.value ?? this.#host;
    if (this.#host.horizontal)
      return { perLine: 1, pitch: CELL.width, length: clientWidth, scrolled: Math.abs(scrollLeft) };
    return {
      perLine: Math.max(1, Math.floor(clientWidth / CELL.width)),
      pitch: CELL.height,
      length: clientHeight,
      scrolled: scrollTop,
    };
  }

  #pick(viewer: Viewer, page: number): void {
    viewer.actions.goToPage(page);
    this.#host.dispatchEvent(new Event('page-picked'));
  }

  #onKey(viewer: Viewer, event: KeyboardEvent): void {
    const { perLine, pitch, length } = this.#grid;
    const forward = getComputedStyle(event.currentTarget as Element).direction === 'rtl' ? -1 : 1;
    const view = perLine * Math.max(1, Math.floor(length / pitch));
    const { page } = viewer.view;
    const step = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowDown: perLine,
      ArrowUp: -perLine,
      PageDown: view,
      PageUp: -view,
      Home: -page,
      End: pageCountOf(viewer),
    }[event.key];
    if (event.key === 'Enter' || event.key === ' ') this.#pick(viewer, page);
    else if (step && !event.altKey) viewer.actions.goToPage(page + step);
    else return;
    event.preventDefault();
  }
}

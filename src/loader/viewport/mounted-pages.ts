import type { PageLayout } from './page-layout.js';
import { PageView } from './page-view.js';
import type { Scroller } from './scroller.js';

/** The few pages that have an element, kept in page order on a scroller's stage. */
export class MountedPages {
  readonly #views = new Map<number, PageView>();
  readonly #scroller: Scroller;

  constructor(scroller: Scroller) {
    this.#scroller = scroller;
  }

  /** Makes `first` to `last` the mounted pages, puts each in its place, and returns them. */
  mount(first: number, last: number, layout: PageLayout): PageView[] {
    this.#keepOnly(first, last);
    const { stage, zoom, skipped } = this.#scroller;
    const ratio = devicePixelRatio;
    let next: HTMLElement | null = null;
    for (let page = last; page >= first; page--) {
      let view = this.#views.get(page);
      if (!view) {
        view = new PageView(page, layout.pageCount);
        this.#views.set(page, view);
        stage.insertBefore(view.element, next);
      }
      const { x, y, width, height } = layout.pixelRect(page, zoom, ratio);
      view.place({ x: x / ratio, y: y / ratio - skipped, width: width / ratio, height: height / ratio });
      next = view.element;
    }
    return [...this.#views.values()];
  }

  clear(): void {
    this.#keepOnly(1, 0);
  }

  #keepOnly(first: number, last: number): void {
    for (const [page, view] of this.#views) {
      if (page >= first && page <= last) continue;
      view.destroy();
      this.#views.delete(page);
    }
  }
}

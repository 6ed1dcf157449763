import type { Size } from '../../../helper/base/geometry.js';
import type { PageLayout } from '../layout/page-layout.js';
import { PageView } from '../painting/page-view.js';
import type { Scroller } from './scroller.js';

/** The few pages that have an element, kept in page order on a scroller's stage. */
export class MountedPages {
  readonly #views = new Map<number, PageView>();
  readonly #scroller: Scroller;
  readonly #isHeld: (view: PageView) => boolean;
  #unwanted: PageView[] = [];

  /** A page for which `isHeld` is true keeps its element, but not its pixels, after the user has scrolled away. */
  constructor(
    scroller: Scroller,
    isHeld: (view: PageView) => boolean,
    readonly retire: PageView['retire'],
  ) {
    this.#scroller = scroller;
    this.#isHeld = isHeld;
  }

  get all(): PageView[] {
    return [...this.#views.values()];
  }

  /**
   * Mounts and positions `pages`, and returns their views in the same order. Of the other pages, the nearest `cached`
   * stay. The rest lose their pixels now, and their elements in `removeUnwanted`.
   */
  mount(pages: readonly number[], layout: PageLayout, sizes: readonly Size[], cached: number): PageView[] {
    const distance = ({ page }: PageView) => Math.abs(page - (pages[0] ?? 0));
    const left = this.all
      .filter(({ page }) => !pages.includes(page))
      .sort((a, b) => distance(a) - distance(b));
    for (const view of left) {
      view.drop('closeUp');
      view.isSharp = false;
    }
    this.#unwanted = left.slice(cached);
    for (const view of this.#unwanted) view.dropPictures();
    const views = pages.map((page) => this.#views.get(page) ?? this.#add(page));
    const { zoom, skipped } = this.#scroller;
    const ratio = layout.metrics.pixelRatio;
    for (const view of this.all) {
      const { x, y, width, height } = layout.pixelRect(view.page, zoom, ratio);
      const box = {
        x: x / ratio - skipped.x,
        y: y / ratio - skipped.y,
        width: width / ratio,
        height: height / ratio,
      };
      view.place(box, sizes[view.page - 1] ?? box, layout.arrangement.rotation);
      // In the paged layout, other pages are inert, or Tab could focus a link that cannot be scrolled into view.
      view.element.inert = layout.isPaged && view.page !== layout.open;
    }
    return views;
  }

  /** Removing a page's text layer takes as long as drawing a page, so with `isBusy`, pages that have one stay for now. */
  removeUnwanted(isBusy: boolean): void {
    for (const view of this.#unwanted.splice(0)) {
      if ((isBusy && view.text) || this.#isHeld(view)) continue;
      view.destroy();
      this.#views.delete(view.page);
    }
  }

  clear(): void {
    for (const view of this.all) view.destroy();
    this.#views.clear();
  }

  #add(page: number): PageView {
    const view = new PageView(page, this.retire);
    const next = Math.min(...[...this.#views.keys()].filter((other) => other > page));
    this.#scroller.stage.insertBefore(view.element, this.#views.get(next)?.element ?? null);
    this.#views.set(page, view);
    return view;
  }
}

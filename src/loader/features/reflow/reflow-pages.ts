import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { clamp } from '../../ui/geometry.js';
import { layoutRects } from '../../host/scale.js';
import type { Viewer } from '../../core/viewer.js';
import type { PictureView } from './picture/picture-view.js';
import { ReflowPage } from './reflow-page.js';

/** In screen heights on each side of the view: pages are added up to `ahead`, and dropped beyond `kept`. */
const VIEWS = { ahead: 2, kept: 8 };

const HEADROOM_PX = 12;

/** A page, and a height on it as a fraction of the whole. */
export interface ReflowPosition {
  page: number;
  top: number;
}

/** The reflowed pages that are in the DOM: a few in the scrolling layout, or one, set in columns, in the paged layout. */
export class ReflowPages {
  pages: ReflowPage[] = [];
  readonly #open: (page: number) => ReflowPage;
  readonly pageCount: number;
  /** Counts jumps, so that pending work for an earlier jump can stop. */
  #jumpCount = 0;
  /** Set while a page is being loaded for either end. */
  #adding: Promise<void> | undefined;

  constructor(
    viewer: Viewer,
    document: PagedDocument,
    readonly scroller: HTMLElement,
    readonly isBook: boolean,
  ) {
    this.#open = (page) => new ReflowPage(viewer, document, page);
    this.pageCount = document.pageCount;
  }

  get pictures(): PictureView[] {
    return this.pages.flatMap(({ pictures }) => pictures);
  }

  /** The position of the view, or `undefined` during a jump. */
  get place(): ReflowPosition | undefined {
    const rectOf = layoutRects(this.scroller);
    const view = rectOf(this.scroller);
    const isReached = ({ bottom, right }: DOMRect) =>
      this.isBook ? right > view.left + 1 : bottom > view.top + 24;
    const page = this.pages.find(({ element }) => isReached(rectOf(element)));
    if (!page) return undefined;
    const block = page.places.find(({ element }) => isReached(rectOf(element)));
    if (!block) return { page: page.page, top: 0 };
    const { top, left, height, width } = rectOf(block.element);
    const passed = clamp(this.isBook ? (view.left - left) / width : (view.top - top) / height, {
      min: 0,
      max: 1,
    });
    const isStart = block === page.places[0] && passed === 0;
    return {
      page: page.page,
      top: isStart
        ? 0
        : clamp((block.box.y + passed * block.box.height) / page.size.height, { min: 0, max: 1 }),
    };
  }

  /** Resolves to whether this is still the latest position that was asked for. `top` may be `Infinity`, for the end. */
  async goTo({ page, top }: ReflowPosition): Promise<boolean> {
    const jump = ++this.#jumpCount;
    const target = this.pages.find((each) => each.page === page) ?? (await this.#open(page).read());
    if (jump !== this.#jumpCount) return false;
    if (!this.pages.includes(target)) {
      for (const old of this.pages.splice(0)) old.destroy();
      this.#add(target, 'push');
    }
    const y = top * target.size.height;
    const block = top > 0 ? target.places.find(({ box }) => box.y + box.height > y + 1) : undefined;
    const passed = block ? Math.max(0, (y - block.box.y) / block.box.height) : Number(top > 0);
    // Scroll twice: the target can reach the top only once the pages after it have been added.
    this.reveal(block?.element ?? target.element, passed, 0);
    await this.fill();
    if (jump === this.#jumpCount) this.reveal(block?.element ?? target.element, passed, 0);
    return jump === this.#jumpCount;
  }

  /** Scrolls so that the fraction `passed` of an element lies at the fraction `at` of the view's height. */
  reveal(element: Element, passed: number, at: number): void {
    const { scroller } = this;
    const rectOf = layoutRects(scroller);
    const [view, box] = [rectOf(scroller), rectOf(element)];
    if (!this.isBook)
      return scroller.scrollBy(0, box.top + passed * box.height - view.top - at * view.height - HEADROOM_PX);
    const offset = scroller.scrollLeft + box.left + Math.min(passed * box.width, box.width - 1) - view.left;
    scroller.scrollTo(Math.floor(offset / view.width) * view.width, 0);
  }

  /** In the paged layout, moves one column forward or back. */
  async turn(step: number): Promise<void> {
    const { scroller } = this;
    const { width } = layoutRects(scroller)(scroller);
    const column = Math.round(scroller.scrollLeft / width) + step;
    const page = (this.pages[0]?.page ?? 1) + step;
    if (column >= 0 && column < Math.round(scroller.scrollWidth / width))
      scroller.scrollTo(column * width, 0);
    else if (page >= 1 && page <= this.pageCount) await this.goTo({ page, top: step > 0 ? 0 : Infinity });
  }

  /** Adds and drops pages at each end, and keeps what is in view still. */
  async fill(): Promise<void> {
    const { scroller, pages } = this;
    while (!this.isBook && scroller.clientHeight > 0) {
      const [first, last] = [pages[0], pages.at(-1)];
      const views = {
        before: scroller.scrollTop / scroller.clientHeight,
        after: (scroller.scrollHeight - scroller.scrollTop) / scroller.clientHeight - 1,
      };
      if (!first || !last) return;
      const isAhead = views.after < VIEWS.ahead && last.page < this.pageCount;
      if (!isAhead && (views.before >= VIEWS.ahead || first.page === 1)) return this.#trim();
      await (this.#adding ??= this.#extend(isAhead ? last.page + 1 : first.page - 1));
    }
  }

  /** A jump may change the pages while this one loads, so where it goes is decided afterwards. */
  async #extend(page: number): Promise<void> {
    const added = await this.#open(page)
      .read()
      .finally(() => (this.#adding = undefined));
    const [first, last] = [this.pages[0], this.pages.at(-1)];
    if (page - 1 === last?.page) this.#keepingStill(first, () => this.#add(added, 'push'));
    else if (page + 1 === first?.page) this.#keepingStill(first, () => this.#add(added, 'unshift'));
    else added.destroy();
  }

  destroy(): void {
    this.#jumpCount++;
    for (const page of this.pages.splice(0)) page.destroy();
  }

  #add(page: ReflowPage, end: 'push' | 'unshift'): void {
    this.pages[end](page);
    this.scroller.firstElementChild?.[end === 'push' ? 'append' : 'prepend'](page.element);
    page.fit();
    page.update();
  }

  #trim(): void {
    const rectOf = layoutRects(this.scroller);
    const view = rectOf(this.scroller);
    const isFar = ({ element }: ReflowPage) => {
      const { top, bottom } = rectOf(element);
      return Math.max(top - view.bottom, view.top - bottom) > VIEWS.kept * view.height;
    };
    const far = this.pages.filter(isFar);
    this.#keepingStill(
      this.pages.find((page) => !far.includes(page)),
      () => far.forEach((page) => page.destroy()),
    );
    for (const page of far) this.pages.splice(this.pages.indexOf(page), 1);
  }

  #keepingStill(anchor: ReflowPage | undefined, change: () => void): void {
    const top = () => (anchor ? layoutRects(this.scroller)(anchor.element).top : 0);
    const before = top();
    change();
    if (top() !== before) this.scroller.scrollBy(0, top() - before);
  }
}

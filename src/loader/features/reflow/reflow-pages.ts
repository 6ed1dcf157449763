import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { clamp } from '../../ui/geometry.js';
import { layoutRects } from '../../host/scale.js';
import type { Viewer } from '../../core/viewer.js';
import {
  countScreens,
  screenAt,
  screenInView,
  sharePassed,
  showScreen,
  type Progress,
} from './book/screens.js';
import type { PictureView } from './picture/picture-view.js';
import { ReflowPage } from './reflow-page.js';

/** In screen heights on each side of the view: pages are added up to `ahead`, and dropped beyond `kept`. */
const VIEWS = { ahead: 2, kept: 8 };

const HEADROOM_PX = 12;

/** A page, and a height on it as a fraction of the whole. */
export interface ReflowPosition {
  page: number;
  top: number;
  /** A block's index, and the fraction of it that has been passed. On a page with columns, `top` fits several blocks. */
  within?: { block: number; passed: number };
}

/** The reflowed pages that are in the DOM: a few in the scrolling layout, or one, set in columns, in the paged layout. */
export class ReflowPages {
  pages: ReflowPage[] = [];
  readonly #open: (page: number) => ReflowPage;
  readonly pageCount: number;
  /** Counts jumps, so that pending work for an earlier jump can stop. */
  #jumpCount = 0;
  #isJumping = false;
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
    if (!block) return { page: page.page, top: page.places.length > 0 ? 1 : 0 };
    const { top, height } = rectOf(block.element);
    const passed = this.isBook
      ? sharePassed(this.scroller, block.element)
      : clamp((view.top - top) / height, { min: 0, max: 1 });
    if (block === page.places[0] && passed === 0) return { page: page.page, top: 0 };
    return {
      page: page.page,
      top: clamp((block.box.y + passed * block.box.height) / page.size.height, { min: 0, max: 1 }),
      within: { block: page.places.indexOf(block), passed },
    };
  }

  /** In the paged layout, how far along the view is, once it has a page. */
  get progress(): Progress | undefined {
    const { scroller, pageCount } = this;
    const page = this.pages[0]?.page;
    if (!this.isBook || !page) return undefined;
    return { page, pageCount, screen: screenInView(scroller), screens: countScreens(scroller) };
  }

  /** Resolves to whether this is still the latest position that was asked for. `top` may be `Infinity`, for the end. */
  async goTo(position: ReflowPosition): Promise<boolean> {
    const { page } = position;
    const jump = ++this.#jumpCount;
    this.#isJumping = true;
    const target = this.pages.find((each) => each.page === page) ?? (await this.#open(page).read());
    if (jump !== this.#jumpCount) return false;
    this.#isJumping = false;
    if (!this.pages.includes(target)) {
      this.#takeFocusBack();
      for (const old of this.pages.splice(0)) old.destroy();
      this.#add(target, 'push');
    }
    const { element, passed } = this.#locate(target, position);
    // Scroll twice: the target can reach the top only once the pages after it have been added.
    this.reveal(element, passed, 0);
    await this.fill();
    if (jump === this.#jumpCount) this.reveal(element, passed, 0);
    return jump === this.#jumpCount;
  }

  /** Scrolls so that the fraction `passed` of an element lies at the fraction `at` of the view's height. */
  reveal(element: Element, passed: number, at: number): void {
    const { scroller } = this;
    if (this.isBook) return showScreen(scroller, screenAt(scroller, element, passed));
    const rectOf = layoutRects(scroller);
    const [view, box] = [rectOf(scroller), rectOf(element)];
    scroller.scrollBy(0, box.top + passed * box.height - view.top - at * view.height - HEADROOM_PX);
  }

  /** Scrolls to the current search match, which may be in a picture. */
  revealMatch(): void {
    const mark = this.scroller.querySelector('mark[part~=current-match]');
    if (!mark) return;
    // An enlarged picture covers the screens.
    if (this.isBook) for (const picture of this.pictures) if (picture.zoom > 1) picture.zoomTo(1);
    const band = this.pictures.find(({ element }) => element.contains(mark))?.panToMatch();
    this.reveal(band ?? mark, 0, 0.3);
  }

  /**
   * In the paged layout, moves one screen forward or back, and resolves to whether it did. It does nothing while a page
   * loads, so that impatient presses cannot pass screens that were never shown.
   */
  async turn(step: 1 | -1): Promise<boolean> {
    const { scroller, progress } = this;
    if (!progress || this.#isJumping) return false;
    const [screen, page] = [screenInView(scroller, step) + step, progress.page + step];
    if (screen < 1 || screen > progress.screens)
      return page >= 1 && page <= this.pageCount && this.goTo({ page, top: step > 0 ? 0 : Infinity });
    this.#takeFocusBack();
    showScreen(scroller, screen);
    return true;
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

  /** Keeps the keys working when a focused control, such as a picture's button, is about to leave the view. */
  #takeFocusBack(): void {
    if (this.scroller.matches(':focus-within')) this.scroller.focus({ preventScroll: true });
  }

  /** The element of a page that holds a position, and the fraction of that element that comes before it. */
  #locate(
    { element, places, size }: ReflowPage,
    { top, within }: ReflowPosition,
  ): { element: Element; passed: number } {
    const known = within && places[within.block];
    if (known) return { element: known.element, passed: within.passed };
    if (top === 0) return { element, passed: 0 };
    const y = top * size.height;
    const block = places.find(({ box }) => box.y + box.height > y + 1);
    if (block) return { element: block.element, passed: Math.max(0, (y - block.box.y) / block.box.height) };
    // After the last block come the page's last screen, or the line that ends the page.
    return this.isBook ? { element, passed: 1 } : { element: element.lastElementChild ?? element, passed: 0 };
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

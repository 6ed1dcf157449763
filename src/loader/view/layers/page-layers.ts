import { render } from 'lit';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { MountedPage, PageLayer } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';
import type { Words } from '../../ui/language/words.js';
import { TableQueue } from './table-queue.js';
import { TextLayer } from './text-layer.js';

interface PageState {
  /** Set once the page's text has been requested. `version` identifies the form's values, which are part of the text. */
  request?: { version: unknown };
  /** Adds the text that has been read. */
  addText?: (() => void) | undefined;
  fault?: { error: SecurePdfError; notice: HTMLElement };
  /** The language that the page's label and notice were last written in. */
  words?: Words | undefined;
}

/** Adds everything but the picture to mounted pages: a label, the text, any notice, and the features' layers. */
export class PageLayers {
  pages: readonly MountedPage[] = [];
  readonly #viewer: Viewer;
  readonly #document: PagedDocument;
  readonly #features: ReturnType<PageLayer['attach']>[];
  readonly #tables: TableQueue;
  #mayRead = false;
  readonly #states = new WeakMap<MountedPage, PageState>();

  constructor(viewer: Viewer, document: PagedDocument, scroller: HTMLElement, layers: readonly PageLayer[]) {
    this.#viewer = viewer;
    this.#document = document;
    this.#tables = new TableQueue(viewer, document);
    this.#features = layers.map((layer) => layer.attach(viewer, scroller));
  }

  /** Pages get their text only with `mayRead`. Laying it out takes several frames, so that waits while the view moves. */
  mount(pages: readonly MountedPage[], mayRead: boolean): void {
    this.pages = pages;
    this.#mayRead = mayRead;
    this.update();
  }

  update(): void {
    const version = this.#document.form?.edits?.version;
    for (const page of this.#mayRead ? this.pages : []) {
      const state = this.#stateOf(page);
      if (!state.request || state.request.version !== version) void this.#read(page, version);
      state.addText?.();
    }
    this.#tables.setCalm(this.#mayRead);
    for (const page of this.pages) this.#label(page);
    for (const update of this.#features) update(this.pages);
  }

  showFault(page: MountedPage, error: SecurePdfError): void {
    const state = this.#stateOf(page);
    if (state.fault) return;
    const notice = Object.assign(document.createElement('div'), { className: 'notice' });
    notice.setAttribute('part', 'notice');
    page.element.append(notice);
    Object.assign(state, { fault: { error, notice }, words: undefined });
    this.#label(page);
  }

  #stateOf(page: MountedPage): PageState {
    const state = this.#states.get(page) ?? {};
    this.#states.set(page, state);
    return state;
  }

  async #read(page: MountedPage, version: unknown): Promise<void> {
    const state = this.#stateOf(page);
    const request = (state.request = { version });
    const document = this.#document;
    // Errors are ignored here, because drawing the page hits the same ones and reports them.
    const [runs, structure, annotations] = await Promise.all([
      document.getTextRuns(page.page).catch(() => []),
      document.getStructure(page.page).catch(() => null),
      document.getAnnotations(page.page).catch(() => []),
    ]);
    if (!page.element.parentNode || request !== state.request) return;
    state.addText = () => {
      state.addText = undefined;
      page.text?.element.remove();
      const text = (page.text = new TextLayer(runs, structure));
      page.annotations = annotations;
      page.layers.prepend(text.element);
      this.#tables.add({
        page: page.page,
        text,
        isCurrent: () =>
          this.pages.includes(page) && page.text === text && version === document.form?.edits?.version,
      });
    };
    this.update();
  }

  #label(mounted: MountedPage): void {
    const { element, page } = mounted;
    const { words } = this.#viewer;
    const state = this.#stateOf(mounted);
    if (words === state.words) return;
    state.words = words;
    element.setAttribute('aria-label', words.localize('pageOf', { page, count: this.#document.pageCount }));
    if (state.fault)
      render(
        html`${ICONS.alert}
          <p dir="auto">${words.explain(state.fault.error, page)}</p>`,
        state.fault.notice,
      );
  }
}

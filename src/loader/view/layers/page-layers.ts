import { html, render } from 'lit';
import type { Annotation } from '../../../helper/document/page-content.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Highlight } from '../../../helper/document/reading-state/format.js';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { placedAt } from '../../ui/geometry.js';
import { ICONS } from '../../ui/icons.js';
import type { Words } from '../../ui/language/words.js';
import type { PageView } from '../viewport/page-view.js';
import { renderAnnotations, type AnnotationActions } from '../../features/annotations/page-layer.js';
import { TextLayer, type SearchHit } from './text-layer.js';

export interface SheetHost extends AnnotationActions {
  words(): Words;
  /** The same array for as long as a page's marks stay the same. */
  marksOn(page: number): readonly SearchHit[];
  highlightsOn(page: number): readonly Highlight[];
}

interface Sheet {
  isAsked?: boolean;
  text?: TextLayer;
  annotations?: { list: Annotation[]; layer: HTMLElement };
  fault?: { error: SecurePdfError; notice: HTMLElement };
  /** What it was last written with. */
  words?: Words | undefined;
  marks?: readonly SearchHit[];
  highlights?: { list: readonly Highlight[]; layer: HTMLElement };
}

/** Gives mounted pages all that is not pixels: a name, text, links and any notice. */
export class PageLayers {
  readonly #document: PagedDocument;
  readonly #host: SheetHost;
  readonly #sheets = new WeakMap<PageView, Sheet>();

  constructor(document: PagedDocument, host: SheetHost) {
    this.#document = document;
    this.#host = host;
  }

  /** With `mayRead`, pages that have no text yet ask for it. */
  update(views: readonly PageView[], mayRead: boolean): void {
    for (const view of views) {
      const sheet = this.#sheetOf(view);
      if (mayRead && !sheet.isAsked) void this.#read(view, sheet);
      this.#highlight(view, sheet);
      this.#write(view, sheet);
    }
  }

  showFault(view: PageView, error: SecurePdfError): void {
    const sheet = this.#sheetOf(view);
    if (sheet.fault) return;
    const notice = Object.assign(document.createElement('div'), { className: 'notice' });
    notice.setAttribute('part', 'notice');
    view.element.append(notice);
    this.#write(view, Object.assign(sheet, { fault: { error, notice }, words: undefined }));
  }

  #sheetOf(view: PageView): Sheet {
    const sheet = this.#sheets.get(view) ?? {};
    this.#sheets.set(view, sheet);
    return sheet;
  }

  async #read(view: PageView, sheet: Sheet): Promise<void> {
    sheet.isAsked = true;
    const document = this.#document;
    // Drawing the page meets the same faults, and says so there.
    const [runs, structure, list] = await Promise.all([
      document.getTextRuns(view.page).catch(() => []),
      document.getStructure(view.page).catch(() => null),
      document.getAnnotations(view.page).catch(() => []),
    ]);
    if (!view.element.parentNode) return;
    const layer = Object.assign(window.document.createElement('div'), { className: 'annotations' });
    sheet.text = new TextLayer(runs, structure);
    view.sheet.prepend(sheet.text.element, layer);
    this.#write(view, Object.assign(sheet, { annotations: { list, layer }, words: undefined }));
  }

  #highlight(view: PageView, sheet: Sheet): void {
    const highlights = this.#host.highlightsOn(view.page);
    const shown = sheet.highlights?.list ?? [];
    if (highlights.length === shown.length && highlights.every((each, index) => each === shown[index]))
      return;
    const layer =
      sheet.highlights?.layer ??
      view.sheet.appendChild(Object.assign(document.createElement('div'), { className: 'highlights' }));
    const bands = highlights.flatMap(({ rects, color, opacity }) =>
      rects.map((rect) => {
        const band = document.createElement('div');
        band.setAttribute('part', 'highlight');
        Object.assign(band.style, placedAt(rect), {
          background: color,
          opacity,
        });
        return band;
      }),
    );
    layer.replaceChildren(...bands);
    sheet.highlights = { list: highlights, layer };
  }

  #write({ element, page }: PageView, sheet: Sheet): void {
    const marks = this.#host.marksOn(page);
    if (sheet.text && marks !== sheet.marks) sheet.text.mark((sheet.marks = marks));
    const words = this.#host.words();
    if (words === sheet.words) return;
    sheet.words = words;
    element.setAttribute('aria-label', words.localize('pageOf', { page, count: this.#document.pageCount }));
    if (sheet.annotations)
      renderAnnotations(sheet.annotations.layer, sheet.annotations.list, words, this.#host);
    if (sheet.fault)
      render(
        html`${ICONS.alert}
          <p dir="auto">${words.explain(sheet.fault.error, page)}</p>`,
        sheet.fault.notice,
      );
  }
}

import { nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { importPart } from '../../../helper/base/assets/missing-assets.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Words } from '../../ui/language/words.js';
import { printingPanel } from '../status/feature.js';

/** One job for the whole page, which has one print dialog. */
let currentJob: AbortController | undefined;

/** Prints for one element, and shows how far the pages are prepared. */
export class Printer {
  readonly #host: ReactiveControllerHost;
  #job: AbortController | undefined;
  #progress: { done: number; total: number } | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Resolves to whether the print dialog was opened, which it is not after `cancel`. */
  async print(
    document: PagedDocument,
    options: { isHighQuality: boolean; watermark: string | undefined; words: Words },
  ): Promise<boolean> {
    currentJob?.abort();
    const job = (this.#job = currentJob = new AbortController());
    const show = (done?: number) => {
      if (job !== this.#job) return;
      this.#progress = done === undefined ? undefined : { done, total: document.pageCount };
      this.#host.requestUpdate();
    };
    show(0);
    try {
      const { prepareSheets, openPrintDialog } = await importPart(import('./print-document.js'));
      const sheets = await prepareSheets(document, { ...options, signal: job.signal, onProgress: show });
      show();
      openPrintDialog(sheets, job);
      return true;
    } catch (error) {
      const wasCancelled = job.signal.aborted;
      job.abort();
      show();
      if (wasCancelled) return false;
      throw error;
    }
  }

  /** Stops preparing pages, and takes away any that are prepared. */
  cancel(): void {
    this.#job?.abort();
  }

  render(words: Words): TemplateResult | typeof nothing {
    return this.#progress ? printingPanel(words, this.#progress, () => this.cancel()) : nothing;
  }
}

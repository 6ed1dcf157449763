import { nothing, type TemplateResult } from 'lit';
import { onAbort, unlessAborted } from '../../../helper/base/cancellation.js';
import { closedError, SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { runInSlices } from '../../../helper/base/time-slicing.js';
import { csvSteps } from '../../../helper/analysis/tables/csv.js';
import { readSheet } from '../../../helper/analysis/tables/read-sheet.js';
import type { Sheet } from '../../../helper/analysis/tables/sheet.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { ExportedTables } from '../../core/actions.js';
import { markAwaited } from '../../core/awaited-work.js';
import { notPermitted } from '../../core/base/permissions.js';
import type { Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';
import { renderNotice } from '../../ui/notices.js';
import { exportStyles } from './export.styles.js';
import { noticeOf, rowsWithWarnings, type Outcome } from './warnings.js';

const CSV_TYPE = 'text/csv;charset=utf-8';
/** How many times the progress is drawn, at most. */
const PROGRESS_STEPS = 100;

interface Job {
  controller: AbortController;
  pagesDone: number;
}

/** Exports for one element. It shows the progress, and then a notice if the file may be incomplete or wrong. */
export class Exporter {
  readonly styles = [exportStyles];
  readonly #viewer: Viewer;
  /** Oldest first. A host's call and the user's command may overlap. */
  readonly #jobs = new Set<Job>();
  #outcome: Outcome | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController({ hostUpdate: () => this.isBusy && this.#stopIfRefused() });
  }

  get isBusy(): boolean {
    return this.#jobs.size > 0;
  }

  async export(document: PagedDocument, signal: AbortSignal | undefined): Promise<ExportedTables> {
    const viewer = this.#viewer;
    this.#requireAllowed(document);
    const job = { controller: new AbortController(), pagesDone: 0 };
    const stopListening = onAbort(signal, () => job.controller.abort(signal?.reason));
    viewer.signal.addEventListener('abort', this.#drop);
    this.#jobs.add(job);
    viewer.announce(viewer.words.localize('exportingTables'));
    viewer.requestUpdate();
    try {
      const reading = readSheet(document, {
        signal: job.controller.signal,
        onProgress(pagesDone) {
          const stepOf = (pages: number) => Math.floor((PROGRESS_STEPS * pages) / document.pageCount);
          if (stepOf(pagesDone) > stepOf(job.pagesDone)) viewer.requestUpdate();
          job.pagesDone = pagesDone;
        },
      });
      markAwaited(document, reading);
      const sheet = await reading;
      const parts = sheet.hasTables ? await this.#write(sheet, document, job.controller.signal) : [];
      job.controller.signal.throwIfAborted();
      const { hasTables, unreadPages, unbalancedPages } = sheet;
      this.#outcome = { hasTables, unreadPages, unbalancedPages };
      return { blob: new Blob(parts, { type: CSV_TYPE }), unreadPages: [...unreadPages] };
    } finally {
      stopListening();
      this.#jobs.delete(job);
      viewer.announce('');
      viewer.requestUpdate();
    }
  }

  render(): TemplateResult {
    const { words, document } = this.#viewer;
    const [job] = this.#jobs;
    // Remove the previous notice during an export, so that a screen reader announces it again afterwards.
    const notice = !job && this.#outcome && noticeOf(this.#outcome, words);
    return html`${notice ? renderNotice(notice, words, this.#dismiss) : nothing}
    ${job && document ? this.#renderProgress(job.pagesDone, document.pageCount) : nothing}`;
  }

  /** It floats over the pages, which can be read meanwhile. */
  #renderProgress(done: number, count: number): TemplateResult {
    const { localize } = this.#viewer.words;
    return html`
      <div class="export loading" role="group" aria-labelledby="exporting">
        <p id="exporting">${localize('exportingTables')}</p>
        <progress aria-labelledby="exporting" max=${count} value=${done}></progress>
        <p class="amount">${localize('pageOf', { page: Math.min(done + 1, count), count })}</p>
        <button type="button" class="button" part="cancel-button" @click=${() => this.#stop()}>
          ${localize('cancel')}
        </button>
      </div>
    `;
  }

  async #write(sheet: Sheet, document: PagedDocument, signal: AbortSignal): Promise<string[]> {
    const checking = document.signatures?.warningFor(document, this.#viewer.options.trustedRoots);
    const warning = checking && (await unlessAborted(checking, signal));
    const { words } = this.#viewer;
    const mark = sheet.decimalMark ?? (words.number(0.5).includes(',') ? ',' : '.');
    return runInSlices(csvSteps(rowsWithWarnings(sheet, document.damage, words, warning), mark), signal);
  }

  #requireAllowed(document: PagedDocument): void {
    if (document !== this.#viewer.document) throw this.#endedError();
    if (this.#isRefused) throw notPermitted('exported');
  }

  get #isRefused(): boolean {
    const { permissions } = this.#viewer.session;
    return !permissions?.copy || !permissions.download;
  }

  #stopIfRefused(): void {
    if (this.#isRefused) this.#stop(notPermitted('exported'));
  }

  /** Why the document is no longer open. */
  #endedError(): SecurePdfError {
    const state = this.#viewer.session.current?.state;
    if (state?.status === 'error') return state.error;
    return state?.status === 'locked'
      ? new SecurePdfError('locked', 'The document is locked.')
      : closedError();
  }

  /** With no reason, each export rejects with an `AbortError`. */
  #stop(reason?: SecurePdfError): void {
    for (const { controller } of this.#jobs) controller.abort(reason);
  }

  readonly #dismiss = () => {
    this.#outcome = undefined;
    this.#viewer.requestUpdate();
  };

  readonly #drop = () => {
    this.#stop(this.#endedError());
    this.#dismiss();
  };
}

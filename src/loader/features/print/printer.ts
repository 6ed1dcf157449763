import type { TemplateResult } from 'lit';
import { unlessAborted } from '../../../helper/base/cancellation.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { LockDelay } from '../../core/session/lock-delay.js';
import { notPermitted } from '../../core/base/permissions.js';
import type { Viewer } from '../../core/viewer.js';
import { sandboxLacks } from '../../host/sandbox.js';
import { html } from '../../ui/html.js';
import { openPrintDialog, printingBlocked } from './print-dialog.js';
import { prepareSheets } from './print-document.js';
import { SheetExpiry } from './sheet-expiry.js';

/** Only one job can run at a time, because a web page has one print dialog. */
let currentJob: AbortController | undefined;

/** Prints for one element, and shows how many pages are prepared. */
export class Printer {
  readonly #viewer: Viewer;
  #job: AbortController | undefined;
  /** Set once the job's sheets have gone to the print dialog. */
  #expiry: SheetExpiry | undefined;
  #progress: { done: number; total: number } | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController({
      hostUpdated: () => {
        if (viewer.options.noPrint || viewer.session.permissions?.print === false) this.#cancel();
      },
    });
    // The prepared sheets do not need the document, so an automatic lock leaves them for the open print dialog.
    viewer.hooks.on('lock', (reason) => {
      if (reason !== 'request' && this.#expiry) this.#expiry.start();
      else this.#cancel();
    });
    viewer.hooks.on('session-change', () => viewer.document ?? (this.#expiry?.hasStarted || this.#cancel()));
    viewer.hooks.on('session-end', this.#cancel);
  }

  /** Resolves to whether the print dialog was opened, which it is not if the job is cancelled. */
  async print(document: PagedDocument, lockDelay: LockDelay): Promise<boolean> {
    const viewer = this.#viewer;
    const { permissions } = viewer.session;
    if (!permissions?.print) throw notPermitted('printed');
    if (sandboxLacks('allow-modals')) throw printingBlocked();
    currentJob?.abort();
    const job = (this.#job = currentJob = new AbortController());
    this.#expiry = undefined;
    const leave = () => {
      job.abort();
      lockDelay.end();
    };
    // Cancel when the user leaves, because the back-forward cache may keep the page as it is.
    addEventListener('pagehide', leave, { signal: job.signal });
    const show = (done?: number) => {
      if (job !== this.#job) return;
      this.#progress = done === undefined ? undefined : { done, total: document.pageCount };
      viewer.requestUpdate();
    };
    const options = {
      isHighQuality: permissions.printHighQuality,
      watermark: viewer.view.appearance.watermark,
      words: viewer.words,
      signal: job.signal,
      onProgress: (done: number) => {
        lockDelay.noteProgress();
        show(done);
      },
    };
    show(0);
    try {
      await document.signatures?.settleLook(viewer.options.trustedRoots, job.signal);
      const sheets = await prepareSheets(document, options);
      // Get the warning last, because the host may set `trustedRoots` while a long document is being drawn.
      const checking = document.signatures?.warningFor(document, viewer.options.trustedRoots);
      const warning = checking && (await unlessAborted(checking, job.signal));
      if (warning) sheets.warn(viewer.words.localize(warning), viewer.words.language);
      show();
      job.signal.throwIfAborted();
      this.#expiry = new SheetExpiry(job);
      const isNoticed = openPrintDialog(sheets, job);
      lockDelay.end();
      if (await isNoticed) return true;
    } catch (error) {
      const wasCancelled = job.signal.aborted;
      job.abort();
      show();
      if (wasCancelled) return false;
      throw error;
    }
    // The browser seems to have ignored `print()`. The sheets stay until the next tap or key, in case it was only slow.
    throw printingBlocked();
  }

  render(): TemplateResult | undefined {
    if (!this.#progress) return undefined;
    const { words } = this.#viewer;
    const { done, total } = this.#progress;
    return html`
      <div class="panel loading">
        <div class="card">
          <progress aria-label=${words.localize('preparingToPrint')} max=${total} value=${done}></progress>
          <p role="status">${words.localize('preparingToPrint')}</p>
          <p class="amount">${words.localize('pageOf', { page: Math.min(done + 1, total), count: total })}</p>
          <button type="button" class="button" part="cancel-button" @click=${this.#cancel}>
            ${words.localize('cancel')}
          </button>
        </div>
      </div>
    `;
  }

  /** Stops preparing pages, and removes any that are prepared. */
  readonly #cancel = () => this.#job?.abort();
}

import { onAbort } from '../../../helper/base/cancellation.js';
import { closedError, SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { EditedForm } from '../../../helper/forms/editing/edited-form.js';
import { seal, unseal, type Draft, type SealedDraft } from '../../../helper/forms/editing/seal.js';
import type { DocumentSession } from '../../core/document-session.js';
import type { Viewer } from '../../core/viewer.js';

const NO_FORM = { fields: [], widgets: [], hasCalculations: false, isFinal: false, key: new Uint8Array() };

/** The version that was signed, shown in place of the whole file. */
export const isEarlierVersion = (document: PagedDocument): boolean =>
  (document.signatures?.document ?? document) !== document;

/** Reads the open document's form. As the document locks it seals the values, and it restores them when it opens again. */
export class FormKeeper {
  /** `undefined` until it has been read, and while no document is open. */
  form: EditedForm | undefined;
  readonly #viewer: Viewer;
  readonly #onOpen: (form: EditedForm) => void;
  /** A session lasts as long as its source, so the values go with that. */
  readonly #drafts = new WeakMap<
    DocumentSession,
    { sealed: SealedDraft; isUnsaved: boolean; hasChanges: boolean }
  >();
  #reading: Promise<EditedForm> | undefined;
  #hasFailed = false;

  constructor(viewer: Viewer, onOpen: (form: EditedForm) => void) {
    this.#viewer = viewer;
    this.#onOpen = onOpen;
    viewer.hooks.on('session-change', () => {
      const { document, session } = viewer;
      if (!document?.form || this.#reading || !session.current || !this.#drafts.has(session.current)) return;
      document.form.restoring = this.#start(document).catch(() => undefined);
      this.prefetch();
    });
  }

  get isUnsaved(): boolean {
    const { current } = this.#viewer.session;
    return (current && this.#drafts.get(current)?.isUnsaved) ?? this.form?.isUnsaved ?? false;
  }

  /** Whether any value differs from the file's. */
  get hasChanges(): boolean {
    const { current } = this.#viewer.session;
    return (current && this.#drafts.get(current)?.hasChanges) ?? Boolean(this.form?.changes.size);
  }

  /** Starts to read the form, if a document is open. A failure is reported once. */
  prefetch(): void {
    const viewer = this.#viewer;
    if (!viewer.document || this.form || this.#hasFailed) return;
    const { signal } = viewer;
    const reading = this.#start(viewer.document).catch((error: unknown) => {
      if (signal.aborted || this.#hasFailed) return;
      this.#hasFailed = true;
      throw error;
    });
    viewer.reportFailure(reading);
  }

  /** Waits for loading, and tries again after a failure. It rejects if the source changes meanwhile. */
  async open(): Promise<{ document: PagedDocument; form: EditedForm }> {
    const viewer = this.#viewer;
    const session = viewer.session.require();
    // The document may be locked during either wait, and asking again then gives the right error.
    for (;;) {
      const document = await session.document();
      const form = document === viewer.document ? await this.#start(document) : undefined;
      if (form && form === this.form) return { document, form };
    }
  }

  #start(document: PagedDocument): Promise<EditedForm> {
    if (this.#reading) return this.#reading;
    const { signal } = this.#viewer;
    const reading = (this.#reading = this.#read(document, signal));
    reading.catch(() => reading === this.#reading && (this.#reading = undefined));
    onAbort(signal, () => {
      this.form = this.#reading = undefined;
      this.#hasFailed = false;
    });
    return reading;
  }

  /** `retry()` may have downloaded another file, which these values are not for. */
  #restore(form: EditedForm, draft: Draft | undefined): void {
    try {
      if (!draft) throw new Error('The values were sealed with a different key.');
      form.restore(draft);
    } catch (cause) {
      const message = 'The document has changed, so what was entered in its form could not be restored.';
      this.#viewer.reportFailure(
        Promise.reject(new SecurePdfError('invalid-form-value', message, { cause })),
      );
    }
  }

  async #read(document: PagedDocument, signal: AbortSignal): Promise<EditedForm> {
    const session = this.#viewer.session.require();
    const { key, ...description } = (await document.form?.read()) ?? NO_FORM;
    if (signal.aborted) throw closedError();
    const form = new EditedForm(description);
    if (document.form && !isEarlierVersion(document)) {
      const stored = document.form;
      const kept = this.#drafts.get(session);
      if (kept) this.#restore(form, unseal(kept.sealed, key));
      this.#drafts.delete(session);
      if (form.fields.size > 0) stored.edits = form;
      onAbort(signal, () => {
        const { draft, isUnsaved } = form;
        const hasChanges = draft.values.length > 0;
        if (isUnsaved || hasChanges)
          this.#drafts.set(session, { sealed: seal(draft, key), isUnsaved, hasChanges });
        key.fill(0);
        form.clear();
        stored.edits = undefined;
      });
    }
    this.form = form;
    this.#onOpen(form);
    return form;
  }
}

import { onAbort } from '../../../helper/base/cancellation.js';
import { closedError, SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { digestOf } from '../../../helper/base/file-digest.js';
import { isEarlierVersion } from '../../../helper/document/earlier-version.js';
import type { FieldValue } from '../../../helper/document/form.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { EditedForm } from '../../../helper/forms/editing/edited-form.js';
import { fingerprintOf, seal, unseal } from '../../../helper/forms/editing/seal.js';
import type { ArrivedFile } from '../../core/base/hooks.js';
import type { Viewer } from '../../core/viewer.js';
import { Draft, type FileIdentity } from './draft.js';

const NO_FORM = { fields: [], widgets: [], hasCalculations: false, isFinal: false, key: new Uint8Array() };

/** The digest is empty if the source can no longer be read, as when a `File` has changed on disk. The open form still works then. */
async function identify(reading: Promise<Blob>): Promise<FileIdentity> {
  try {
    const file = await reading;
    return { size: file.size, digest: await digestOf(file) };
  } catch {
    return { size: 0, digest: '' };
  }
}

interface Listener {
  opened(form: EditedForm): void;
  /** The fields with these names have new values. */
  changed(names: string[]): void;
}

/**
 * Reads the open document's form. It seals the values when the document locks or closes, and restores them when the
 * same file opens again.
 */
export class FormKeeper {
  /** `undefined` until it has been read, and while no document is open. */
  form: EditedForm | undefined;
  /** The draft of the current source, once that is known to have a form. */
  draft: Draft | undefined;
  /** Marks the last copy as saved. That copy may be of an earlier source. */
  markLastCopySaved: (() => void) | undefined;
  readonly #viewer: Viewer;
  readonly #listener: Listener;
  /** The drafts of files that need no password. Anyone could unseal them, so they are discarded on close. */
  readonly #unprotected = new WeakSet<Draft>();
  /** Set while `form` has the draft's values. */
  #key: Uint8Array | undefined;
  /** Whether the draft was created without `fill-forms`, and so without looking for a waiting draft. */
  #isOnlyReading = false;
  #reading: Promise<EditedForm> | undefined;
  #hasFailed = false;

  constructor(viewer: Viewer, listener: Listener) {
    this.#viewer = viewer;
    this.#listener = listener;
    viewer.hooks.on('session-change', () => {
      const { document } = viewer;
      if (!document?.form || this.#reading || !this.draft?.sealed) return;
      document.form.restoring = this.#start(document).catch(() => undefined);
      this.prefetch();
    });
    viewer.hooks.on('session-end', () => {
      this.draft?.release();
      this.draft = undefined;
    });
    viewer.hooks.on('close', () => {
      for (const draft of Draft.waiting) if (this.#unprotected.has(draft)) draft.discard();
    });
    viewer.addController({ hostUpdate: () => this.#restoreLate() });
  }

  /** Claims the waiting draft for this file, if there is one. This does not need the password. */
  async findDraft(file: ArrivedFile): Promise<void> {
    const { session } = this.#viewer;
    const { current } = session;
    const identity = await identify(file.read());
    if (current === session.current && !this.draft) this.#takeDraft(identity);
  }

  set(values: [string, FieldValue][], isPrefill = false): void {
    const { form } = this;
    const changed = form?.set(values, isPrefill) ?? [];
    if (!form || changed.length === 0) return;
    if (this.#key) this.draft?.update(fingerprintOf(form.changes, this.#key), isPrefill);
    this.#listener.changed(changed);
  }

  /** Call this when a copy reads the form's values, and pass the finished copy to the returned function. */
  beginCopy(): (copy: Blob) => void {
    const register = this.draft?.beginCopy();
    return (copy) => (this.markLastCopySaved = register?.(copy));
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
    // The document may be locked during either wait. Looping then rejects with the right error.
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

  async #read(document: PagedDocument, signal: AbortSignal): Promise<EditedForm> {
    const { key, ...description } = (await document.form?.read()) ?? NO_FORM;
    const stored = isEarlierVersion(document) ? undefined : document.form;
    const hasFields = description.fields.length > 0;
    const file = stored && (hasFields || this.draft) && (await identify(document.getOriginal()));
    if (signal.aborted || !stored || !hasFields) key.fill(0);
    if (signal.aborted) throw closedError();
    const form = (this.form = new EditedForm(description));
    if (file) this.#followFile(file);
    if (stored && hasFields) {
      const { needsPassword } = this.#viewer.session.require();
      this.#key = key;
      this.#restore();
      stored.edits = form;
      onAbort(signal, () => {
        this.#seal(form, key, needsPassword);
        stored.edits = undefined;
      });
    }
    this.#listener.opened(form);
    return form;
  }

  /** Switches drafts if the file has changed, because `retry()` may have downloaded a different one. */
  #followFile(file: FileIdentity): void {
    const { draft } = this;
    if (draft && (draft.file.digest === file.digest || !draft.file.digest || !file.digest)) return;
    this.#takeDraft(file);
    if (draft?.hasChanges) this.#reportLoss();
  }

  /** An element without `fill-forms` shows the file as it is, so it leaves a waiting draft alone. */
  #takeDraft(file: FileIdentity): void {
    this.draft?.release();
    this.#isOnlyReading = !this.#viewer.options.fillForms;
    const waiting = this.#isOnlyReading || !file.digest ? [] : Draft.waiting;
    this.draft = waiting.find((draft) => draft.file.digest === file.digest) ?? new Draft(file);
    this.draft.claim(() => this.form && this.#listener.changed(this.form.revert()));
  }

  /** Looks for a waiting draft if `fill-forms` is set after the form has been read. */
  #restoreLate(): void {
    if (!this.#isOnlyReading || !this.#viewer.options.fillForms || !this.draft) return;
    this.#takeDraft(this.draft.file);
    this.#restore();
  }

  #restore(): void {
    const { form, draft } = this;
    if (!form || !this.#key || !draft?.sealed) return;
    const entries = unseal(draft.sealed, this.#key);
    draft.sealed = undefined;
    if (entries) return form.restore(entries);
    draft.discard();
    this.#reportLoss();
  }

  #seal(form: EditedForm, key: Uint8Array, isProtected: boolean): void {
    const { entries } = form;
    if (this.draft && entries.values.length + entries.edited.length > 0)
      this.draft.sealed = seal(entries, key);
    if (this.draft && !isProtected) this.#unprotected.add(this.draft);
    form.clear();
    key.fill(0);
    this.#key = undefined;
  }

  #reportLoss(): void {
    const message = 'The document has changed, so what was entered in its form could not be restored.';
    this.#viewer.reportFailure(Promise.reject(new SecurePdfError('invalid-form-value', message)));
  }
}

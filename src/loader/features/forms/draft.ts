import type { SealedEntries } from '../../../helper/forms/editing/seal.js';

export interface FileIdentity {
  size: number;
  digest: string;
}

/**
 * Oldest first. Drafts belong to the web page and not to an element, because a host may replace the element when it
 * switches statement.
 */
const drafts = new Set<Draft>();
/** For each filled copy, the function that records it as saved. */
const copies = new WeakMap<Blob, () => void>();

/**
 * Tracks what has been entered in one file's form, and whether that is saved. It holds only sealed (encrypted) values
 * and fingerprints of values, so it needs no password. The fingerprint of an unchanged form is `''`.
 */
export class Draft {
  /** The encrypted values, while the document is not open. */
  sealed: SealedEntries | undefined;
  /** Restores the file's own values in the open form. It is set while an element has the file as its source. */
  #revert: (() => void) | undefined;
  #current = '';
  #saved = '';
  /** Copies are numbered, so that a late `markSaved()` for an old one does not undo a newer one. */
  #lastCopy = 0;
  #savedCopy = 0;

  static get all(): Draft[] {
    return [...drafts];
  }

  /** The drafts whose file is not any element's source, newest first. */
  static get waiting(): Draft[] {
    return Draft.all.filter((draft) => !draft.#revert).reverse();
  }

  static isCopy(blob: Blob): boolean {
    return copies.has(blob);
  }

  /** Does nothing for a blob that is not a filled copy. */
  static markSaved(copy: Blob): void {
    copies.get(copy)?.();
  }

  constructor(readonly file: FileIdentity) {}

  get isUnsaved(): boolean {
    return this.#current !== this.#saved;
  }

  /** Whether any value differs from the file's. */
  get hasChanges(): boolean {
    return this.#current !== '';
  }

  claim(revert: () => void): void {
    this.#revert = revert;
    drafts.add(this);
  }

  /** Call this when the element changes its source. The draft is kept for as long as it is unsaved. */
  release(): void {
    this.#revert = undefined;
    drafts.delete(this);
    drafts.add(this);
    this.#settle();
  }

  /** A prefill is not the user's work, so it does not make a saved form unsaved. */
  update(fingerprint: string, isPrefill: boolean): void {
    if (isPrefill && !this.isUnsaved) this.#saved = fingerprint;
    this.#current = fingerprint;
    this.#settle();
  }

  /**
   * Call this when a copy reads the form's values. Pass the finished copy to the returned function, which returns a
   * function that marks the copy as saved.
   */
  beginCopy(): (copy: Blob) => () => void {
    const [number, fingerprint] = [++this.#lastCopy, this.#current];
    const markSaved = () => {
      if (number <= this.#savedCopy) return;
      this.#savedCopy = number;
      this.#saved = fingerprint;
      this.#settle();
    };
    return (copy) => {
      copies.set(copy, markSaved);
      return markSaved;
    };
  }

  discard(): void {
    this.#revert?.();
    this.sealed = undefined;
    this.#current = this.#saved = '';
    this.#savedCopy = this.#lastCopy;
    this.#settle();
  }

  #settle(): void {
    if (!this.#revert && !this.isUnsaved) {
      this.sealed = undefined;
      drafts.delete(this);
    }
    // A `beforeunload` listener disables the back-forward cache in some browsers, so add it only when needed.
    if (Draft.all.some(({ isUnsaved }) => isUnsaved)) addEventListener('beforeunload', warn);
    else removeEventListener('beforeunload', warn);
  }
}

function warn(event: BeforeUnloadEvent): void {
  event.preventDefault();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Chrome before 119 asks only if this is set
  event.returnValue = true;
}

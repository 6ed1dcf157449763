import type { ReactiveControllerHost } from 'lit';
import type { PagedDocument } from '../../helper/document/paged-document.js';

/** Something read once from each document, for rendering. It is gone with the document, so locking takes it too. */
export class DocumentQuery<Value> {
  readonly #host: ReactiveControllerHost;
  readonly #read: (document: PagedDocument) => Promise<Value>;
  readonly #values = new WeakMap<PagedDocument, Value | undefined>();

  constructor(host: ReactiveControllerHost, read: (document: PagedDocument) => Promise<Value>) {
    this.#host = host;
    this.#read = read;
  }

  /** `undefined` until it is known, and for good where that part of the document is damaged. */
  of(document: PagedDocument | undefined): Value | undefined {
    if (!document) return undefined;
    if (!this.#values.has(document)) {
      this.#values.set(document, undefined);
      this.#read(document).then(
        (value) => {
          this.#values.set(document, value);
          this.#host.requestUpdate();
        },
        () => undefined,
      );
    }
    return this.#values.get(document);
  }
}

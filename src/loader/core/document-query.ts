import type { ReactiveControllerHost } from 'lit';
import { documentCache } from '../../helper/document/document-cache.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';

/** Reads something once from each document, for rendering. The result is kept with the document, so a lock drops it. */
export class DocumentQuery<Value> {
  readonly #host: ReactiveControllerHost;
  readonly #read: (document: PagedDocument) => Promise<Value>;
  readonly #resultsOf = documentCache<'value', Value | undefined>();

  constructor(host: ReactiveControllerHost, read: (document: PagedDocument) => Promise<Value>) {
    this.#host = host;
    this.#read = read;
  }

  /** `undefined` until it has been read, and for ever if reading it fails. */
  of(document: PagedDocument | undefined): Value | undefined {
    if (!document) return undefined;
    const results = this.#resultsOf(document);
    if (!results.has('value')) {
      results.set('value', undefined);
      this.#read(document).then(
        (value) => {
          results.set('value', value);
          this.#host.requestUpdate();
        },
        () => undefined,
      );
    }
    return results.get('value');
  }
}

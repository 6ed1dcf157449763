import type { ReactiveController } from 'lit';
import { toSecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { DocumentSignatures } from '../../../helper/document/paged-document.js';
import type { SignatureReport } from '../../../helper/document/signatures.js';
import { perViewer, type Viewer } from '../../core/viewer.js';

interface Progress {
  /** Set once a page has been drawn. The check waits for that, so that it does not delay the first page. */
  mayStart?: boolean;
  /** The `trustedRoots` that the latest check was given. */
  request?: { roots: unknown };
  outcome?: SignatureReport | 'failed';
}

/** Checks each signed document's signatures once a page shows, and again when `trustedRoots` changes. */
class SignatureCheck implements ReactiveController {
  readonly #viewer: Viewer;
  /** Freed with the document, so a lock drops it. */
  readonly #progress = new WeakMap<DocumentSignatures, Progress>();

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
    viewer.hooks.on('page-drawn', () => this.#update(true));
  }

  /** `undefined` until the open document has been checked. */
  get outcome(): Progress['outcome'] {
    const signatures = this.#viewer.document?.signatures;
    return signatures && this.#progress.get(signatures)?.outcome;
  }

  /** Call this when a document opens. */
  follow(): void {
    if (!this.#viewer.document?.signatures) this.#viewer.emit('pdf-signatures', []);
    this.#update(false);
  }

  hostUpdated(): void {
    this.#update(false);
  }

  #update(isPageDrawn: boolean): void {
    const { document, options } = this.#viewer;
    const signatures = document?.signatures;
    if (!signatures) return;
    const progress = this.#progress.get(signatures) ?? {};
    this.#progress.set(signatures, progress);
    // The reader mode draws no pages.
    progress.mayStart ||= isPageDrawn || options.mode === 'reader';
    if (progress.mayStart && (!progress.request || progress.request.roots !== options.trustedRoots))
      void this.#check(signatures, progress);
  }

  async #check(signatures: DocumentSignatures, progress: Progress): Promise<void> {
    const viewer = this.#viewer;
    const request = (progress.request = { roots: viewer.options.trustedRoots });
    const result = await signatures
      .check(request.roots)
      .catch((cause: unknown) =>
        toSecurePdfError(cause, 'damaged-pdf', 'The signatures could not be checked.'),
      );
    const outcome = result instanceof Error ? 'failed' : result;
    const isStale = request !== progress.request || signatures !== viewer.document?.signatures;
    // Ignore an unchanged result. A framework may set a new but equal array on each render, and render on each event,
    // which would loop.
    if (isStale || outcome === progress.outcome) return;
    progress.outcome = outcome;
    viewer.requestUpdate();
    if (result instanceof Error)
      return viewer.emit('pdf-error', { code: result.code, message: result.message });
    if (result.rootProblem)
      viewer.emit('pdf-error', { code: 'invalid-certificate', message: result.rootProblem });
    viewer.emit('pdf-signatures', structuredClone(result.checked.map(({ signature }) => signature)));
  }
}

export const signatureCheckOf = perViewer((viewer) => new SignatureCheck(viewer));

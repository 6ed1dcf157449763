import type { CSSResult, LitElement } from 'lit';
import { importPart } from '../../helper/base/assets/missing-assets.js';
import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';

/** A part of an element whose code and styles are fetched when it is first needed. */
export class OnDemand<Part extends { readonly styles?: CSSResult[] }> {
  /** `undefined` until it has arrived. */
  part: Part | undefined;
  readonly #host: LitElement;
  readonly #make: () => Promise<Part>;
  readonly #onError: ((error: SecurePdfError) => void) | undefined;
  #loading: Promise<Part> | undefined;
  #hasFailed = false;

  constructor(host: LitElement, make: () => Promise<Part>, onError?: (error: SecurePdfError) => void) {
    this.#host = host;
    this.#make = make;
    this.#onError = onError;
  }

  /** For rendering: the host is updated when the part arrives. A failure is reported once. */
  want(): Part | undefined {
    if (!this.#loading && !this.#hasFailed)
      this.load().catch((error: unknown) => this.#onError?.(error as SecurePdfError));
    return this.part;
  }

  /** Tries again after a failure. */
  load(): Promise<Part> {
    return (this.#loading ??= importPart(this.#make()).then(
      async (part) => {
        await this.#host.updateComplete;
        const root = this.#host.shadowRoot;
        const sheets = part.styles?.flatMap(({ styleSheet }) => styleSheet ?? []) ?? [];
        if (root) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...sheets];
        this.#host.requestUpdate();
        return (this.part = part);
      },
      (error: unknown) => {
        this.#loading = undefined;
        this.#hasFailed = true;
        throw error;
      },
    ));
  }
}

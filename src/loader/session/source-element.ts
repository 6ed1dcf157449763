import { property } from 'lit/decorators.js';
import type { Registry, Sources } from '../../helper/index.js';
import type { LoadOptions } from '../../helper/open/load-file.js';
import { ProtectionOptions } from '../protection/protection-options.js';
import { SourceSlot, type SourceProperties } from '../core/source-slot.js';

/** The part of `<secure-pdf>` that says what to open, and how to read it. */
export abstract class SourceElement extends ProtectionOptions {
  /** @internal */
  protected readonly sourceSlot = new SourceSlot();
  #registry: Registry | null = null;
  #rendererId: string | null = null;

  /** The document as Base64, in any usual form. It is never reflected to the attribute. */
  @property()
  set base64(value: string | null | undefined) {
    this.#setSource('base64', value);
  }
  get base64(): string | null {
    return this.sourceSlot.get('base64');
  }

  /** The URL of the document. */
  @property()
  set src(value: string | null | undefined) {
    this.#setSource('src', value);
  }
  get src(): string | null {
    return this.sourceSlot.get('src');
  }

  /** The document as bytes or a list of their values, a `Blob`, a `File`, a `URL`, a `Request` or a `Response`. Images can be a list of those, or of Base64. */
  @property({ attribute: false })
  set source(value: Sources | null | undefined) {
    this.#setSource('source', value);
  }
  get source(): Sources | null {
    return this.sourceSlot.get('source');
  }

  /** Sent with the request for the document, which then follows no redirect. Read when that request is made. */
  @property({ attribute: false }) headers: HeadersInit | null = null;

  /** Sends cookies with a request to another origin. */
  @property({ attribute: 'with-credentials', type: Boolean }) withCredentials = false;

  /** A longer file is refused with `too-large`. By default, 256 MiB. */
  @property({ attribute: 'max-bytes', type: Number }) maxBytes: number | null = null;

  /** The folder that `secure-pdf copy-assets` has filled, where a bundler needs one. Only a `URL` object can name another origin. */
  @property({ attribute: 'assets-url' }) assetsUrl: string | URL | null = null;

  /** The name that a saved copy gets, whose extension also helps to choose a renderer. By default, that of the file or URL. */
  @property() filename: string | null = null;

  /** The renderers to choose from, by default that for PDF alone. A registry with other ids opens the source again. */
  @property({ attribute: false })
  set registry(value: Registry | null | undefined) {
    const ids = (registry: Partial<Registry> | null | undefined) =>
      String(registry?.renderers?.map(({ id }) => id));
    const isSame = ids(value) === ids(this.#registry);
    this.#registry = value ?? null;
    if (!isSame) this.onRendererChange();
  }
  get registry(): Registry | null {
    return this.#registry;
  }

  /** Takes this renderer of the registry, whatever the file looks like. */
  @property({ attribute: 'renderer-id' })
  set rendererId(value: string | null | undefined) {
    if ((value || null) === this.#rendererId) return;
    this.#rendererId = value || null;
    this.onRendererChange();
  }
  get rendererId(): string | null {
    return this.#rendererId;
  }

  /** @internal */
  protected get loadOptions(): LoadOptions {
    return {
      headers: this.headers ?? undefined,
      withCredentials: this.withCredentials,
      maxBytes: this.maxBytes ?? undefined,
      assetsUrl: this.assetsUrl ?? undefined,
      registry: this.#registry ?? undefined,
      rendererId: this.#rendererId ?? undefined,
      filename: this.filename ?? undefined,
    };
  }

  /** @internal */
  protected abstract onSourceChange(): void;
  /** @internal */
  protected abstract onRendererChange(): void;

  #setSource(name: keyof SourceProperties, value: Sources | null | undefined): void {
    if (this.sourceSlot.set(name, value)) this.onSourceChange();
  }
}

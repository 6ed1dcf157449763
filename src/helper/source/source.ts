import type { PartialFile } from './partial-file.js';

/** Bytes as numbers, signed or not, or as `JSON.stringify` writes a Node `Buffer`. */
export type ByteValues = readonly number[] | { type: 'Buffer'; data: readonly number[] };

/** Where a document comes from. A string is Base64, unless it starts with `http:`, `https:` or `blob:`. */
export type Source =
  string | ArrayBufferLike | ArrayBufferView | ByteValues | Blob | URL | Request | Response;

/** Several are the pages of one document, for a renderer that takes them so. */
export type Sources = Source | readonly Source[];

/** In bytes. `total` is `null` when the server does not say. */
export interface Progress {
  loaded: number;
  total: number | null;
}

export interface SourceOptions {
  /** Sent with the request for a URL or a `Request`. */
  headers?: HeadersInit | undefined;
  /** Sends cookies to another origin too. */
  withCredentials?: boolean | undefined;
  /** A longer file is refused with `too-large`. By default, 256 MiB. */
  maxBytes?: number | undefined;
  /** Called as a download, a `Response` or a `Blob` is read. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /**
   * Called for a download that can be opened before it ends.
   * @internal
   */
  onPartial?: ((file: PartialFile) => void) | undefined;
  /**
   * Called with the media type that a server gives.
   * @internal
   */
  onType?: ((type: string) => void) | undefined;
  /**
   * Tells from its start a file that can be shown, and so Base64 text that is worth decoding. By default, a PDF is.
   * @internal
   */
  isKnown?: ((start: Uint8Array) => boolean) | undefined;
  /**
   * Tells a file that a host's renderer wants as it came, such as an archive or an email.
   * @internal
   */
  isTakenAsIs?: ((bytes: Uint8Array, type?: string, name?: string) => boolean) | undefined;
  signal?: AbortSignal | undefined;
}

/** A source, once it has been read. */
export interface SourceFile {
  /** They are also the original that can be saved, so leave them as they are. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** A media type, such as `image/png`, or empty. */
  readonly type: string;
  /** A file name, or empty. */
  readonly name: string;
}

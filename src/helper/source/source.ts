import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { PartialFile } from './partial-file.js';

/** Bytes as numbers, signed or not, or as `JSON.stringify` writes a Node `Buffer`. */
export type ByteValues = readonly number[] | { type: 'Buffer'; data: readonly number[] };

/** Where a document comes from. A string is Base64, unless it starts with `http:`, `https:` or `blob:`. */
export type Source =
  string | ArrayBufferLike | ArrayBufferView | ByteValues | Blob | URL | Request | Response;

/** Several sources are the pages of one document, for a renderer that accepts several files. */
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
   * Called with the media type that a server or a multipart message gives.
   * @internal
   */
  onType?: ((type: string) => void) | undefined;
  /**
   * Called with the file name that a server gives.
   * @internal
   */
  onName?: ((name: string) => void) | undefined;
  /**
   * Whether a renderer recognises a file by these first bytes. By default, only a PDF is recognised.
   * @internal
   */
  isKnown?: ((start: Uint8Array) => boolean) | undefined;
  /**
   * Whether a host's renderer wants this file without unpacking, such as an archive or an email.
   * @internal
   */
  isTakenAsIs?: ((bytes: Uint8Array, type?: string, name?: string) => boolean) | undefined;
  /**
   * Whether the text renderer would show this file if it were not decoded.
   * @internal
   */
  isShownAsText?: ((bytes: Uint8Array, type?: string, name?: string) => boolean) | undefined;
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
  /**
   * The `charset` parameter of the media type that the source stated.
   * @internal
   */
  readonly charset?: string | undefined;
}

/** Whether a string source is fetched, rather than decoded. */
export function isUrl(text: string): boolean {
  return /^(https?|blob):/i.test(text.slice(0, 6));
}

export function isByteValues(source: unknown): source is ByteValues {
  const { type, data } = Object(source) as { type?: unknown; data?: unknown };
  return Array.isArray(source) ? typeof source[0] === 'number' : type === 'Buffer' && Array.isArray(data);
}

/** Whether these are several sources, and not the bytes of one. */
export function isList(sources: unknown): sources is readonly Source[] {
  return Array.isArray(sources) && !isByteValues(sources);
}

export function listOf(sources: Sources): readonly Source[] {
  return isList(sources) ? sources : [sources];
}

/** Whether reading the source again asks a server again. */
export function isDownload(source: Source): boolean {
  if (typeof source === 'string') return isUrl(source);
  return isKind<URL>(source, 'URL') ? source.protocol !== 'data:' : kindOf(source) === 'Request';
}

/** Whether reading the source again is sure to give the same bytes. A `File` may be changed on disk. */
export function isImmutable(source: Sources | undefined): boolean {
  return typeof source === 'string' ? !isUrl(source) : kindOf(source) === 'Blob';
}

export function parseUrl(text: string, base?: string): URL {
  try {
    return new URL(text, base);
  } catch (cause) {
    throw new SecurePdfError('network', "The document's address is not a valid URL.", { cause });
  }
}

/** Unlike `instanceof`, this also works for objects from another frame. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the type that the kinds stand for
export function isKind<T>(value: unknown, ...kinds: string[]): value is T {
  return kinds.includes(kindOf(value));
}

export function kindOf(value: unknown): string {
  return value === undefined || value === null
    ? String(value)
    : Object.prototype.toString.call(value).slice(8, -1);
}

/** A copy of the sources, in case the caller later changes a list or a buffer. */
export function snapshotOf(sources: Sources): Source[] {
  return listOf(sources).map((source) => {
    // A buffer that has been handed to a worker has no length, and cannot be viewed.
    if (ArrayBuffer.isView(source))
      return source.byteLength
        ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice()
        : source;
    return isKind<ArrayBuffer>(source, 'ArrayBuffer', 'SharedArrayBuffer') && source.byteLength
      ? source.slice(0)
      : source;
  });
}

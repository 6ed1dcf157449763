import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { ByteValues, Source, Sources } from './source.js';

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
export function readsTheSameAgain(source: Sources | undefined): boolean {
  return typeof source === 'string' ? !isUrl(source) : kindOf(source) === 'Blob';
}

export function parseUrl(text: string, base?: string): URL {
  try {
    return new URL(text, base);
  } catch (cause) {
    throw new SecurePdfError('network', "The document's address is not a valid URL.", { cause });
  }
}

/** Unlike `instanceof`, this also knows objects from another frame. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the type that the kinds stand for
export function isKind<T>(value: unknown, ...kinds: string[]): value is T {
  return kinds.includes(kindOf(value));
}

export function kindOf(value: unknown): string {
  return value === undefined || value === null
    ? String(value)
    : Object.prototype.toString.call(value).slice(8, -1);
}

/** The same sources, safe from a caller who goes on to change a list or a buffer. */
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

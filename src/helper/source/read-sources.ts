import { concatBytes } from '../../decrypt/base/bytes.js';
import { onAbort } from '../base/cancellation.js';
import { requireFileSize, requireSourceSize } from '../base/limits.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { readFile } from './read-source.js';
import { isKind, type Progress, type Source, type SourceFile, type SourceOptions } from './source.js';
import { nameOf } from './source-name.js';

const sum = (lengths: number[]) => lengths.reduce((a, b) => a + b, 0);

/** Reads them in parallel, with one limit and one progress for them all. The first to fail stops the rest. */
export async function readSources(sources: Source[], options: SourceOptions): Promise<SourceFile[]> {
  const together = new AbortController();
  // This listener is never removed, since a PDF that has opened early goes on being read in ranges.
  onAbort(options.signal, () => together.abort(options.signal?.reason));
  const parts: Progress[] = sources.map(() => ({ loaded: 0, total: null }));
  const note = (index: number, progress: Progress): Progress => {
    parts[index] = progress;
    const loaded = sum(parts.map((part) => part.loaded));
    const total = sum(parts.map((part) => part.total ?? NaN));
    requireSourceSize(loaded, options.maxBytes);
    return { loaded, total: Number.isNaN(total) ? null : total };
  };
  let unpacked = 0;
  const read = async (source: Source, index: number) => {
    let type = statedType(source);
    let name = nameOf(source);
    const bytes = await readFile(plainTextIn(source) ?? source, {
      ...options,
      signal: together.signal,
      onType: (served) => (type = served),
      onName(served) {
        name = served || name;
        options.onName?.(served);
      },
      isTakenAsIs: (bytes) => options.isTakenAsIs?.(bytes, type, name) ?? false,
      isShownAsText: (bytes) => options.isShownAsText?.(bytes, type, name) ?? false,
      onProgress(progress) {
        const whole = note(index, progress);
        options.onProgress?.(whole);
      },
    }).catch((error: unknown) => {
      if (sources.length === 1 || !(error instanceof SecurePdfError) || together.signal.aborted) throw error;
      throw new SecurePdfError(error.code, `File ${index + 1}: ${error.message}`, { cause: error });
    });
    note(index, { loaded: bytes.length, total: bytes.length });
    requireFileSize((unpacked += bytes.length), options.maxBytes);
    return { bytes, type, name };
  };
  return Promise.all(sources.map(read)).catch((error: unknown) => {
    together.abort(error);
    throw error;
  });
}

/** The bytes of a data URI that holds text as it is, and not as Base64. */
function plainTextIn(source: Source): Uint8Array | undefined {
  const uri = source instanceof URL ? source.href : source;
  const head = typeof uri === 'string' ? /^data:text\/[^,]{0,200},/i.exec(uri)?.[0] : undefined;
  if (!head || /base64/i.test(head)) return undefined;
  const parts = (uri as string).slice(head.length).split(/%([\da-f]{2})/i);
  return concatBytes(
    parts.map((part, index) => (index % 2 ? [parseInt(part, 16)] : new TextEncoder().encode(part))),
  );
}

/** The media type of a `Blob` or a data URI. Empty for any other source. */
function statedType(source: Source): string {
  if (isKind<Blob>(source, 'Blob', 'File')) return source.type;
  const text = isKind<URL>(source, 'URL') ? source.href : source;
  return typeof text === 'string' ? (/^\W*data:([^,]*)/i.exec(text.slice(0, 256))?.[1] ?? '') : '';
}

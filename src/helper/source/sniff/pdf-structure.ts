/** Finds a PDF's header and cross-reference section without parsing the file (ISO 32000-2, 7.5). */
import { textAt } from '../../base/text-at.js';

/** PDF viewers allow this much junk before the header. */
const HEADER_WINDOW = 1024;
const SEARCH_WINDOW = 1 << 16;

/** The offset of `%PDF-`, or -1. */
function findHeader(bytes: Uint8Array): number {
  return textAt(bytes, 0, HEADER_WINDOW + 5).indexOf('%PDF-');
}

export function hasPdfHeader(bytes: Uint8Array): boolean {
  return findHeader(bytes) >= 0;
}

/** Whether a PDF's header may be inside a multipart message, or inside gzip or zlib data that is stored as it is. */
export function mayBeWrapped(bytes: Uint8Array): boolean {
  const header = findHeader(bytes);
  return header > 0 && (bytes[0] === 0x1f || bytes[0] === 0x78 || /^--/m.test(textAt(bytes, 0, header)));
}

export function isBarePdf(bytes: Uint8Array): boolean {
  return hasPdfHeader(bytes) && !mayBeWrapped(bytes);
}

/** The last of these keywords that starts before `end`. */
export function findLast(
  bytes: Uint8Array,
  keywords: readonly string[],
  end = bytes.length,
): { keyword: string; at: number } | undefined {
  const overlap = Math.max(...keywords.map(({ length }) => length));
  for (; end > 0; end -= SEARCH_WINDOW) {
    const start = Math.max(0, end - SEARCH_WINDOW);
    const text = textAt(bytes, start, end - start + overlap);
    const last = keywords
      .map((keyword) => ({ keyword, at: text.lastIndexOf(keyword, end - start - 1) }))
      .reduce((a, b) => (b.at > a.at ? b : a));
    if (last.at >= 0) return { keyword: last.keyword, at: start + last.at };
  }
  return undefined;
}

/** The offset of the newest cross-reference section, if `startxref` does point at one. */
export function findCrossReference(bytes: Uint8Array): number | undefined {
  const header = findHeader(bytes);
  const pointer = header < 0 ? undefined : findLast(bytes, ['startxref']);
  const stated = pointer && /^startxref\s*(\d+)/.exec(textAt(bytes, pointer.at, 64))?.[1];
  if (!stated) return undefined;
  // With junk before the header, some writers count from the header and some from the junk.
  return [header + Number(stated), Number(stated)].find((at) =>
    /^\s*(xref|\d+\s+\d+\s+obj)/.test(textAt(bytes, at, 64)),
  );
}

/** Whether this is a PDF with no byte added or lost before its last cross-reference section. */
export function offsetsAgree(bytes: Uint8Array): boolean {
  return findCrossReference(bytes) !== undefined;
}

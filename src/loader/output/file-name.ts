import type { Source } from '../../helper/source/source.js';

/** The name to save a PDF under: the host's choice, or else the source's own. */
export function pdfFileName(chosen: string | null, source: Source | null, baseUrl: string): string {
  const name = safeFileName(chosen || (nameOf(source, baseUrl) ?? ''));
  return /\.pdf$/i.test(name) ? name : `${name}.pdf`;
}

/** Without folders, and without the unseen characters that make "fdp.exe" read as "exe.pdf". */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').replace(/[\\/:*?"<>|]/g, '_');
  return cleaned.replace(/^[. ]+|[. ]+$/g, '') || 'document';
}

function nameOf(source: Source | null, baseUrl: string): string | undefined {
  if (source instanceof File) return source.name;
  const address = source instanceof Request || source instanceof Response ? source.url : source;
  if (typeof address !== 'string' && !(address instanceof URL)) return undefined;
  try {
    return /([^/]+\.pdf)$/i.exec(decodeURIComponent(new URL(address, baseUrl).pathname))?.[1];
  } catch {
    return undefined;
  }
}

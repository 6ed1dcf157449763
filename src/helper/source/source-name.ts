import { isDownload, isKind, type Source } from './source.js';

/** A file's own name, or the last part of its address. Empty where there is neither. */
export function nameOf(source: Source): string {
  if (isKind<File>(source, 'File')) return source.name;
  if (!isKind<Response>(source, 'Response') && !isDownload(source)) return '';
  try {
    const address = isKind<Request | Response>(source, 'Request', 'Response')
      ? source.url
      : (source as string | URL);
    return decodeURIComponent(new URL(address).pathname).split('/').at(-1) ?? '';
  } catch {
    return '';
  }
}

/** In lower case, without its dot. */
export function extensionOf(name: string): string {
  return /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
}

/** Without folders, and without the invisible characters that make "fdp.exe" read as "exe.pdf". */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '').replace(/[\\/:*?"<>|]/g, '_');
  return cleaned.replace(/^[. ]+|[. ]+$/g, '') || 'document';
}

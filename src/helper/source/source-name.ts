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

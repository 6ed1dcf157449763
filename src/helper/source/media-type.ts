import type { Source } from './source.js';
import { isKind } from './source-kind.js';

/** Without its parameters, in lower case. */
export function essenceOf(type: string): string {
  return type.replace(/;.*/s, '').trim().toLowerCase();
}

/** That of a `Blob` or a data URI. Empty for any other source. */
export function statedType(source: Source): string {
  if (isKind<Blob>(source, 'Blob', 'File')) return source.type;
  const text = isKind<URL>(source, 'URL') ? source.href : source;
  return typeof text === 'string' ? (/^\W*data:([^;,]*)/i.exec(text.slice(0, 256))?.[1] ?? '') : '';
}

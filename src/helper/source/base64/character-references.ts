import { decodeHTMLStrict } from 'entities/decode';
import { STEP_LENGTH, type Steps } from '../../base/time-slicing.js';

/** Undoes the HTML and XML escapes that a template or a serializer has put into encoded text. */
export function* resolveReferences(text: string): Steps<string> {
  const parts: string[] = [];
  for (let at = 0; at < text.length; yield) {
    // Each slice ends before an `&`, so that no reference is split.
    const next = text.indexOf('&', at + STEP_LENGTH);
    const end = next < 0 ? text.length : next;
    // A template that escapes twice gives `&amp;#43;`.
    const resolved = decodeHTMLStrict(text.slice(at, end).replace(/&(?:amp;)+/g, '&'));
    // `&hyphen;` is U+2010, where URL-safe Base64 means the ASCII one.
    parts.push(resolved.replaceAll('\u2010', '-'));
    at = end;
  }
  return parts.join('');
}

import { STEP_LENGTH, type Steps } from '../../base/time-slicing.js';

// prettier-ignore
const NAMED: Record<string, string | undefined> = {
  plus: '+', sol: '/', equals: '=', lowbar: '_', hyphen: '-', colon: ':', semi: ';', comma: ',', bsol: '\\',
  percnt: '%', quot: '"', apos: "'", nbsp: '\n', NewLine: '\n', Tab: '\t',
};

/** A template that escapes twice gives `&amp;#43;`. */
const REFERENCE = /&(?:amp;)*(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,7}));/gi;

/** Undoes the HTML and XML escapes that a template or a serializer has put into encoded text. */
export function* resolveReferences(text: string): Steps<string> {
  if (!text.includes('&')) return text;
  const parts: string[] = [];
  for (let at = 0; at < text.length; yield) {
    const next = text.indexOf('&', at + STEP_LENGTH);
    const end = next < 0 ? text.length : next;
    parts.push(text.slice(at, end).replace(REFERENCE, resolve));
    at = end;
  }
  return parts.join('');
}

function resolve(reference: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return (Object.hasOwn(NAMED, name) && NAMED[name]) || reference;
  const code = decimal ? Number(decimal) : parseInt(hex ?? '', 16);
  return code <= 0xffff ? String.fromCharCode(code) : reference;
}

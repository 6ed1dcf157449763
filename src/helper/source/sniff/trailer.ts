/** Just enough of PDF's syntax (ISO 32000-2, 7.3) to read a trailer and an encryption dictionary. */
import { findCrossReference } from './pdf-structure.js';

/** A name is a string, and a string is bytes. */
export type Value =
  null | boolean | number | string | Uint8Array | Value[] | Dictionary | { reference: string };
export type Dictionary = Map<string, Value>;

const TOKEN = /(?:[\s\0]|%.*)*(<<|>>|[[\](]|<[\s\da-f]*>|\d+\s+\d+\s+R\b|\/?[^\s\0/<>[\]()%]*)/iy;
const ESCAPES: Record<string, string | undefined> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  '\n': '',
  '\r': '',
  '\r\n': '',
};

/**
 * The dictionary at the start of `text`, which has one character for each byte. `undefined` if it is not a
 * whole one.
 */
function parseDictionary(text: string): Dictionary | undefined {
  let at = 0;
  const token = () => {
    TOKEN.lastIndex = at;
    const found = TOKEN.exec(text)?.[1];
    if (!found) throw new SyntaxError();
    at = TOKEN.lastIndex;
    return found;
  };
  const listUpTo = (end: string) => {
    const items: Value[] = [];
    for (let next = token(); next !== end; next = token()) items.push(value(next));
    return items;
  };
  const literal = () => {
    const start = at;
    for (let depth = 1; depth > 0; at++) {
      if (at >= text.length) throw new SyntaxError();
      if (text[at] === '\\') at++;
      else depth += Number(text[at] === '(') - Number(text[at] === ')');
    }
    const unescape = (_: string, octal?: string, char = '') =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char);
    return Uint8Array.from(
      text.slice(start, at - 1).replace(/\\(?:([0-7]{1,3})|(\r\n|[^]))/g, unescape),
      (char) => char.charCodeAt(0),
    );
  };
  const value = (first: string): Value => {
    if (first === '(') return literal();
    if (first === '[') return listUpTo(']');
    if (first === '<<') {
      const items = listUpTo('>>');
      return new Map(
        items.flatMap((key, index) =>
          index % 2 === 0 && typeof key === 'string' ? [[key, items[index + 1] ?? null]] : [],
        ),
      );
    }
    if (first[0] === '<')
      return Uint8Array.from(first.replace(/[^\da-f]/gi, '').match(/..?/g) ?? [], (pair) =>
        parseInt(pair.padEnd(2, '0'), 16),
      );
    if (first[0] === '/')
      return first
        .slice(1)
        .replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    if (first.endsWith('R')) return { reference: first.split(/\s+/, 2).join(' ') };
    return first === 'null' ? null : first === 'true' || (first !== 'false' && Number(first));
  };
  try {
    const found = value(token());
    return found instanceof Map ? found : undefined;
  } catch {
    return undefined;
  }
}

/** The next dictionary from an offset. A cross-reference table, which may come before it, holds no `<`. */
export function dictionaryAt(bytes: Uint8Array, offset: number): Dictionary | undefined {
  const start = bytes.indexOf(0x3c, offset);
  // `TextDecoder('latin1')` is really Windows-1252, and would change some bytes.
  return start < 0
    ? undefined
    : parseDictionary(String.fromCharCode(...bytes.subarray(start, start + 2 ** 14)));
}

/** The trailer that the end of the file points at, if it is a full one. */
export function newestTrailer(bytes: Uint8Array): Dictionary | undefined {
  const section = findCrossReference(bytes);
  const trailer = section === undefined ? undefined : dictionaryAt(bytes, section);
  return trailer?.has('Root') ? trailer : undefined;
}

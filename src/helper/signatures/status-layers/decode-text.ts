import { get, is, type Revision, type Value } from '../../pdf/values.js';
import { shortContentOf } from './short-content.js';

const UNKNOWN = '\ufffd';
const CHARACTERS = /beginbfchar([^]*?)endbfchar/g;
const RANGES = /beginbfrange([^]*?)endbfrange/g;

/** What a string says in a font. A character that cannot be told is U+FFFD. */
export function decodeText(revision: Revision, font: Value | undefined, bytes: string): string {
  const type = get(revision, font, 'Subtype');
  // A Type 3 font's glyphs can draw anything.
  if (type === undefined || type === 'Type3') return UNKNOWN;
  const map = get(revision, font, 'ToUnicode');
  if (!is('stream', map)) return type === 'Type0' || movesLetters(revision, font, bytes) ? UNKNOWN : bytes;
  const ranges = readRanges(shortContentOf(map) ?? '');
  return bytes.replace(type === 'Type0' ? /[^]{1,2}/g : /[^]/g, (part) => {
    const code = part.length > 1 ? 256 * part.charCodeAt(0) + part.charCodeAt(1) : part.charCodeAt(0);
    const range = ranges.find(({ first, last }) => code >= first && code <= last);
    return range ? String.fromCharCode(range.start + code - range.first) : UNKNOWN;
  });
}

/** Whether the font's `/Differences` give one of these ASCII letters another glyph (ISO 32000-2, 9.6.5). */
function movesLetters(revision: Revision, font: Value | undefined, bytes: string): boolean {
  const differences = get(revision, font, 'Encoding', 'Differences');
  let code = 0;
  for (const entry of Array.isArray(differences) ? differences : []) {
    const letter = String.fromCharCode(code);
    code = typeof entry === 'number' ? entry : code + 1;
    if (typeof entry === 'string' && /[a-z]/i.test(letter) && bytes.includes(letter) && entry !== letter)
      return true;
  }
  return false;
}

/** The entries of a `/ToUnicode` map that give each code one character (ISO 32000-2, 9.10.3). */
function readRanges(map: string): { first: number; last: number; start: number }[] {
  const rows = (sections: RegExp, row: RegExp) =>
    [...map.matchAll(sections)]
      .flatMap(([, section = '']) => [...section.matchAll(row)])
      .map(([, ...codes]) => codes.map((code) => parseInt(code, 16)));
  return [
    ...rows(CHARACTERS, /<(\w+)>\s*<(\w+)>/g).map(([first = NaN, start = NaN]) => ({
      first,
      last: first,
      start,
    })),
    ...rows(RANGES, /<(\w+)>\s*<(\w+)>\s*(?:<(\w+)>|\[[^\]]*\])/g).map(
      ([first = NaN, last = NaN, start = NaN]) => ({
        first,
        last,
        start,
      }),
    ),
  ].filter(({ start }) => start <= 0xffff);
}

/** Spells a line's words as they are typed. Glyphs are in the order that they stand, which reverses right-to-left text. */
import { cut, lastOf, type Group } from '../../base/lists.js';
import { splitClusters, textOf, type Glyph } from '../glyphs/glyph.js';
import { gapBetween } from './pieces.js';

/** Hebrew, Arabic and their neighbours in Unicode, without their digits and signs. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc](?<=\p{L})/u;
/** A number with its separators and signs, or a word of another script. These run from left to right in any text. */
const KEPT_ORDER = /(?:^-(?=9))?[L9](?:[L9]|[-s]+(?=[L9]))*%?|./g;
/** In font sizes. Words that are further apart are in different cells. */
const PHRASE_GAP = 1;
const BRACKETS = '()[]{}';

export const hasRightToLeft = (text: string) => RIGHT_TO_LEFT.test(text);

export function spellLine(words: readonly Group<Glyph>[]): string[] {
  return cut(words, ([first], previous) => gapBetween(lastOf(previous), first) > PHRASE_GAP).flatMap(
    spellPhrase,
  );
}

function spellPhrase(words: readonly Group<Glyph>[]): string[] {
  const texts = words.map((word) =>
    hasRightToLeft(textOf(word)) ? reverse(splitClusters(word)) : withSignFirst(textOf(word)),
  );
  const letters = Array.from(texts.join('').replace(/\P{L}/gu, ''));
  if (2 * letters.filter((letter) => hasRightToLeft(letter)).length <= letters.length) return texts;
  return cut(texts, (text, previous) => hasRightToLeft(text + previous)).flatMap((stretch) =>
    hasRightToLeft(stretch[0]) ? stretch : withPunctuationTurned(stretch),
  );
}

/** A number in Arabic digits is read from the right, so a sign on that side comes first. */
const withSignFirst = (text: string) => text.replace(/^([٠-٩۰-۹][٠-٩۰-۹٫٬.,]*)([-−+])$/, '$2$1');

/** Reverses a word glyph by glyph, so that the letters of a ligature keep their order. */
function reverse(word: readonly Glyph[]): string {
  const classes = word.map(({ text }) => classOf(text)).join('');
  const text = Array.from(classes.matchAll(KEPT_ORDER), ({ index, 0: { length } }) =>
    textOf(word.slice(index, index + length)),
  )
    .reverse()
    .join('');
  // Many writers encode a bracket by its shape, which in right-to-left text is the opposite of its meaning.
  const isMirrored = /^[)\]}]|[([{]\p{P}*$|^[^(]*\).*\(/u.test(text);
  return isMirrored ? text.replace(/[()[\]{}]/g, mirror) : text;
}

const mirror = (bracket: string) => BRACKETS.charAt(BRACKETS.indexOf(bracket) ^ 1);

/** One character for each glyph, for `KEPT_ORDER`. */
function classOf(text: string): string {
  if (hasRightToLeft(text)) return 'R';
  if (/\p{L}/u.test(text)) return 'L';
  if (/\p{Nd}/u.test(text)) return '9';
  if (/[%٪]/.test(text)) return '%';
  return /[-−]/.test(text) ? '-' : /[.,:/'٫٬]/.test(text) ? 's' : 'N';
}

/** In right-to-left text, the punctuation that follows a number or a Latin name stands on its left, and a sign on its right. */
function withPunctuationTurned(printed: readonly string[]): string[] {
  const stretch = printed.map((word) =>
    word.replace(/^([\d.,']*\d)([-−+])$/, '$2$1').replace(/^\)(.*)\($/, '($1)'),
  );
  const text = stretch.join(' ');
  // A point before two digits may be a decimal point.
  const [, leading = '', rest = ''] = /^((?:[:;!?،]|[.,](?!\d\d$))*(?:\((?!.*\)))?)(.*)$/su.exec(text) ?? [];
  if (!/^[\p{L}\p{N}]/u.test(rest)) return [...stretch];
  const opened = /^[^(]*\)$/.test(rest) ? `(${rest.slice(0, -1)}` : rest;
  return (opened + Array.from(leading.replace('(', ')')).reverse().join('')).split(' ');
}

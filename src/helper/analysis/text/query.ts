/** Turns what the user typed into a pattern for a page's folded text, in which a tab separates two cells. */
import { UNSPACED } from '../../document/page-content.js';
import { fold } from './fold.js';

/** A longer query is cut to this length, to keep the regular expression small. */
const MAX_QUERY = 500;
/** A number with its group separators and decimals, or any other character. Each has the white space before it. */
const PARTS = /(\s*)(?:(\d{1,3}(?: \d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,']\d+)*)|(\S))/gu;
/** One or two decimals after either mark, or more after a point that cannot be a group separator. */
const WITH_DECIMALS = [/^(.*)[.,](\d\d?)$/, /^(\d{1,3}(?:,\d{3})+|\d{4,})\.(\d+)$/];
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;
/** Any country's group separator, where three digits follow it, or as in India, pairs of digits and then three. */
const SEPARATOR = String.raw`(?:[.,' ](?=\d{3}(?!\d))|,(?=(?:\d\d,)+\d{3}(?!\d)))?`;
/** A line can end inside a word, with a hyphen or without. */
const LINE_END = String.raw`(?:-?\n)?`;

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** `undefined` for a query with nothing to look for. */
export function toPattern(query: string): RegExp | undefined {
  const parts = [...fold(query.slice(0, MAX_QUERY)).text.matchAll(PARTS)];
  if (parts.length === 0) return undefined;
  const source = parts.map(([, space, number, other = ''], index) => {
    const own = number ? numberPattern(number) : escaped(other);
    const before = parts[index - 1]?.[0].trim();
    return before === undefined ? own : jointOf(before, Boolean(space), number ?? other) + own;
  });
  return new RegExp(source.join(''), 'gu');
}

/** What may stand between two parts of the query. */
function jointOf(before: string, isSpaced: boolean, next: string): string {
  if (UNSPACED.test(before + next)) return String.raw`\s*`;
  // A currency sign is printed with a space or without.
  const isSign = /^\d/.test(next) ? /^\p{Sc}$/u.test(before) : /\d$/.test(before) && /^\p{Sc}$/u.test(next);
  if (isSign) return isSpaced ? String.raw`\s*` : ' ?';
  if (isSpaced) return String.raw`\s+`;
  // A figure never continues on the next line, which is another row.
  return /\p{L}/u.test(before + next) ? LINE_END : '';
}

/** Matches the number as it is typed, and the same value in any national style. */
function numberPattern(typed: string): string {
  const [, whole = typed, decimals] = WITH_DECIMALS.map((form) => form.exec(typed)).find(Boolean) ?? [];
  const isMarkReused = decimals !== undefined && whole.includes(typed.charAt(whole.length));
  if (isMarkReused || !(/^\d+$/.test(whole) || GROUPED.test(whole))) return escaped(typed);
  const digits = Array.from(whole.replace(/\D/g, ''));
  // With three digits after it, the other mark would be a group separator.
  const end = decimals === undefined ? '' : `[.,]${decimals}(?!\\d{${Math.max(1, 3 - decimals.length)}})`;
  // Only from the start of a number, so that `50300` does not match the end of `12.50` and the `300` after it.
  const anyStyle = String.raw`(?<!\d[.,]?)` + digits.join(digits.length > 3 ? SEPARATOR : '') + end;
  return `(?:${escaped(typed)}|${anyStyle})`;
}

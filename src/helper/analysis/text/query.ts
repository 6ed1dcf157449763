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
/** Any country's group separator. */
const SEPARATOR = "[.,' ]?";
/** An account or card number, which is printed in groups and often typed without them. */
const ACCOUNT = /^(?=(?:\D*\d){6})[a-z\d]{10,40}$/;
/** A line can end inside a word, with a hyphen or without. */
const LINE_END = String.raw`(?:-?\n)?`;

const escaped = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** `undefined` for a query with nothing to look for. */
export function toPattern(query: string): RegExp | undefined {
  const typed = fold(query.slice(0, MAX_QUERY)).text.trim();
  const parts = [...typed.matchAll(PARTS)];
  if (parts.length === 0) return undefined;
  const source = parts.map(([, space, number, other = ''], index) => {
    const own = number ? numberPattern(number) : escaped(other);
    const before = parts[index - 1]?.[0].trim();
    return before === undefined ? own : jointOf(before, Boolean(space), number ?? other) + own;
  });
  const forms = [source.join('')];
  if (ACCOUNT.test(typed)) forms.push(String.raw`(?<!\d[.,])` + Array.from(typed).join('[ -]?'));
  // Some banks print the minus sign after the amount.
  const [sign, amount] = parts;
  if (parts.length === 2 && sign?.[0] === '-' && amount?.[2])
    forms.push(String.raw`(?<![\d.,])${numberPattern(amount[2])}-(?!\d)`);
  return new RegExp(forms.join('|'), 'gu');
}

/** What may stand between two parts of the query. */
function jointOf(before: string, isSpaced: boolean, next: string): string {
  if (UNSPACED.test(before + next)) return String.raw`\s*`;
  // A currency sign is printed with a space or without.
  const isSign = /^\d/.test(next) ? /^\p{Sc}$/u.test(before) : /\d$/.test(before) && /^\p{Sc}$/u.test(next);
  if (isSign) return isSpaced ? String.raw`\s*` : ' ?';
  if (isSpaced) return String.raw`\s+`;
  if (before === '-' && /^\d/.test(next)) return String.raw`(?:\p{Sc} ?)?`;
  // A figure never continues on the next line, which is another row.
  return /\p{L}/u.test(before + next) ? LINE_END : '';
}

/** Matches the number as it is typed, and the same value in any national style. */
function numberPattern(typed: string): string {
  const [, whole = typed, decimals] = WITH_DECIMALS.map((form) => form.exec(typed)).find(Boolean) ?? [];
  const isMarkReused = decimals !== undefined && whole.includes(typed.charAt(whole.length));
  if (isMarkReused || !(/^\d+$/.test(whole) || GROUPED.test(whole))) return escaped(typed);
  const digits = Array.from(whole.replace(/\D/g, ''));
  // Separators stand before the last three digits, and then every three, or as in India every two.
  const grouped = digits.map((digit, at) => {
    const left = digits.length - at;
    return at > 0 && left >= 3 && (left % 3 === 0 || left % 2 === 1) ? SEPARATOR + digit : digit;
  });
  // With three digits after it, the other mark would be a group separator.
  const end =
    decimals === undefined
      ? String.raw`(?!\d)`
      : `[.,]${decimals}(?!\\d{${Math.max(1, 3 - decimals.length)}})`;
  // Only from the start of a number, so that `50300` does not match the end of `12.50` and the `300` after it.
  const anyStyle = String.raw`(?<!\d[.,]?)` + grouped.join('') + end;
  return `(?:${escaped(typed)}|${anyStyle})`;
}

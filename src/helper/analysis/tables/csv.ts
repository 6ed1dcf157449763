/** Writes rows as CSV (RFC 4180), escaped so that a spreadsheet runs no cell as a formula. */
import type { Steps } from '../../base/time-slicing.js';
import { isNumber, type DecimalMark } from '../base/amounts.js';

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';
const ROWS_A_PART = 200;

/** Characters that a spreadsheet may skip at the start of a field. Separators are excluded, which keeps matching linear. */
const PADDING = String.raw`(?:(?![\t\r\n])[\s"\p{Cc}\p{Cf}])*`;
/** Includes the full-width and small forms, which Excel treats as the same signs in East Asian locales. */
const FORMULA_SIGN = '[-=+@－＝＋＠﹣﹦﹢﹫]';
/**
 * The positions where a formula could start. A program that splits at a different separator also ignores our quotes, so
 * every separator and line break inside a cell may start a field.
 */
const FORMULA_START = new RegExp(String.raw`(^|[,;\t\r\n])(?=${PADDING}${FORMULA_SIGN})`, 'gu');
/** A first line of `sep=|` tells Excel to split at that character. */
const UNSAFE_START = /^([\t\r\n]|sep=)/i;

const SIGN = /^[-+−–‒－＋]/;
/**
 * Amounts that become a valid formula after a sign: a call such as `TRY(12)`, a name such as `Rs.12`, or a cell
 * reference such as `R$12`.
 */
const ALSO_A_FORMULA = /[()]|[a-z]\.?\d|[a-z]\$\d+(?![\d.,])/i;
/** The dash for no cents, as in `12,-`. */
const NO_CENTS = /(\d,)(-+)/;
/** Statements print dashes in a cell that has no amount. */
const DASHES = /^-+$/;

/** Returns the file as strings to be joined. Where the decimal mark is a comma, spreadsheets expect semicolons as separators. */
export function* csvSteps(rows: Iterable<readonly string[]>, mark: DecimalMark): Steps<string[]> {
  const separator = mark === ',' ? ';' : ',';
  const toLine = (row: readonly string[]) => `${row.map(toField).join(separator)}\r\n`;
  const parts = [BYTE_ORDER_MARK];
  let lines: string[] = [];
  for (const row of rows) {
    if (lines.push(toLine(row)) < ROWS_A_PART) continue;
    parts.push(lines.join(''));
    lines = [];
    yield;
  }
  parts.push(lines.join(''));
  return parts;
}

/**
 * Every cell is quoted. Otherwise a program that splits at the other separator would read the cells `-12` and `5+A1`
 * as the formula `-12,5+A1`. A quoted number is still a number.
 */
function toField(text: string): string {
  return text && `"${withoutFormulas(text).replaceAll('"', '""')}"`;
}

function withoutFormulas(text: string): string {
  if (DASHES.test(text)) return text;
  const number = asSafeNumber(text);
  if (number) return number;
  const guarded = text.replace(FORMULA_START, "$1'");
  return UNSAFE_START.test(guarded) ? `'${guarded}` : guarded;
}

/**
 * Returns a signed number in a safe form, or `undefined` for other text. An apostrophe would turn the number into text,
 * so only its dashes are replaced, with look-alikes.
 */
function asSafeNumber(text: string): string | undefined {
  const hasSign = SIGN.test(text);
  if (!(hasSign || NO_CENTS.test(text)) || !isNumber(text)) return undefined;
  if (hasSign && ALSO_A_FORMULA.test(text)) return undefined;
  const rest = text
    .slice(Number(hasSign))
    .replace(NO_CENTS, (_, whole: string, dashes: string) => whole + '–'.repeat(dashes.length));
  if (/[\t\r\n]/.test(rest) || rest.search(FORMULA_START) >= 0) return undefined;
  // Use an ASCII sign. With a typographic one, a spreadsheet treats the amount as text and leaves it out of sums.
  return (
    (hasSign
      ? text
          .charAt(0)
          .replace(/[−–‒－]/, '-')
          .replace('＋', '+')
      : '') + rest
  );
}

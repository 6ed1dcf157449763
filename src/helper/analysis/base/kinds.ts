/** Classifies a cell's text, as evidence for the structure of a table. */
import { isAmount, toAsciiDigits } from './amounts.js';

/**
 * A `number` is any figure other than an amount: a count, a rate, a quantity with its unit, or a code. `nil` is a
 * placeholder such as a dash or "n/a".
 */
export type Kind = 'amount' | 'number' | 'nil' | 'date' | 'text';

/** How months begin in English, German, French, Spanish, Italian, Portuguese, Dutch, Nordic languages and Russian. */
const MONTH =
  '(?:j[aä]n|ene|gen|f[eé][bv]|m[aä]r|mrz|mrt|a[pbv]r|ma[yijg]|mei|ju[nil]|giu|lug|aug|ago|ao[uû]|se[pt]|o[cktu]t|nov|d[eéi][czs]|янв|фев|мар|апр|ма[йя]|ию[нл]|авг|сен|окт|ноя|дек)\\p{L}{0,7}\\.?';
const DAY = '[0-3]?\\d';
const YEAR = "(?:\\d\\d|'\\d\\d|\\d{4})";
const DATE = new RegExp(
  `^(?:${[
    `${DAY}([/.-])${DAY}\\1${YEAR}`,
    `${DAY}/${DAY}|\\d\\d-\\d\\d|${DAY}\\.${DAY}\\.`,
    `\\d{4}[/.-]${DAY}[/.-]${DAY}\\.?`,
    `${DAY}(?:\\.|st|nd|rd|th)?[ /-]?(?:de )?${MONTH}(?:,?[ /-]?(?:de )?${YEAR})?`,
    `${MONTH} ?${DAY}(?:,? ${YEAR})?`,
    `(?:\\d{1,4}[年년] ?)?${DAY}[月월] ?${DAY}[日일]`,
  ].join('|')})(?:,? \\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[ap]m)?)?$`,
  'iu',
);
const NIL = /^([-–—−‒*†‡#.…]{1,3}|n[./]?a\.?|nil|\(\w{1,2}\))$/i;

export const isDate = (text: string) => text.length < 32 && DATE.test(toAsciiDigits(text));

export function kindOf(text: string): Kind {
  if (!/\p{Nd}/u.test(text)) return NIL.test(text) ? 'nil' : 'text';
  if (isAmount(text)) return 'amount';
  if (isDate(text)) return 'date';
  // Count each Chinese, Japanese or Korean character as two letters, because one can be a whole word.
  const letters = text.replace(/\P{L}/gu, '').replace(/[\u3040-\u9fff\uac00-\ud7af]/g, '..');
  // A few letters after a number are its unit. Three letters before it, such as "Ref", make it text.
  return letters.length <= 3 && !/^\p{L}{3}\W* /u.test(text) ? 'number' : 'text';
}

export const isFigure = ({ kind }: { kind: Kind }) => kind === 'amount' || kind === 'number';
export const isText = ({ kind }: { kind: Kind }) => kind === 'text';
export const isMoney = ({ kind }: { kind: Kind }) => kind === 'amount';
export const isYear = ({ text }: { text: string }) => /^(FY ?)?(19|20)\d\d([-–/]\d{2,4})?\D{0,2}$/.test(text);

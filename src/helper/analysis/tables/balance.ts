/** Finds a table's running balance, and checks its arithmetic. */
import { decimalMarkOf, readAmount, type DecimalMark } from '../base/amounts.js';
import { isDate } from '../base/kinds.js';
import { count, least } from '../base/lists.js';

export interface RunningBalance {
  column: number;
  /** The columns of amounts that change the balance. */
  amounts: number[];
  /** `null` where there is too little to check. */
  addsUp: boolean | null;
  /** For each of `amounts`, 1 if it is added and -1 if it is subtracted. */
  signs: number[];
}

/** A table's last balance, from which its next part continues. */
export interface ClosingBalance extends RunningBalance {
  /** As printed. */
  text: string;
}

/** Words for "balance", in the interface's ten languages and a few more. */
const BALANCE =
  /balance|\bbal\b|sald[oi]|solde|kontostand|guthaben|bakiye|остаток|баланс|残高|余额|餘額|结余|잔액|शेष|رصيد|יתרה/iu;
/** Headings of summary columns, such as "Opening balance", which are not running balances. */
const NOT_RUNNING = /opening|beginning|previous|average|subject|minimum|anterior|précédent/i;
/** Words that mark a row as a total, not a transaction. */
const TOTAL = /total|turnover|summe|umsätze|итого|оборот|合計|合计|计$|कुल|مجموع|إجمالي|סה.?כ/iu;

/** The values of a separate debit/credit column, each with its equivalent suffix. */
const SIGN_WORDS = [
  [/^([-−]|d|dr|db|od|s|af|d[eé]bito?)\.?$/i, 'DR'],
  [/^(\+|c|cr|h|bij|cr[eé]dito?)\.?$/i, 'CR'],
] as const;
/** A row that starts an account or a period. */
const OPENING = /opening|beginning|previous|brought forward|anterior|précédent|alter |vortrag/i;
const CREDIT = /(cr|\+|\sC|\sH)\.?$|^\+/i;
/** Less than half of the smallest unit of any currency. */
const TOLERANCE = 0.0004;
/** In a table with more columns of figures than this, only a heading can identify a running balance. */
const MOST_UNNAMED = 5;

export const namesBalance = (heading: string | undefined) =>
  BALANCE.test(heading ?? '') && !NOT_RUNNING.test(heading ?? '');

/** A row's figures by column, read with one decimal mark. */
interface Entry {
  texts: readonly string[];
  values: (number | undefined)[];
  /** Whether its wording suggests that it sums up other rows. */
  mayBeTotal: boolean;
  isOpening: boolean;
}

interface Tally {
  right: number;
  wrong: number;
}

/**
 * `candidates` are the indexes of the columns of figures, and `opening` is the balance that the table continues from. A
 * column is a running balance if its heading says so, or if the arithmetic works.
 */
export function findBalance(
  headings: readonly string[] | null,
  rows: readonly string[][],
  candidates: readonly number[],
  isDated: boolean,
  opening?: ClosingBalance,
): RunningBalance | undefined {
  // A column with only dashes is probably empty, not a column of minus signs.
  const signColumns = (rows[0] ?? []).flatMap((_, at) =>
    rows.every((row) => !row[at] || signOf(row[at])) && rows.some((row) => /[^-]/.test(row[at] ?? ''))
      ? at
      : [],
  );
  const figures = candidates.filter((at) => !signColumns.includes(at));
  const named = figures.filter((column) => namesBalance(headings?.[column]));
  const column = named.at(-1) ?? figures.at(-1);
  if (column === undefined || (named.length === 0 && figures.length > MOST_UNNAMED)) return undefined;
  const others = figures.filter((other) => other !== column && !named.includes(other)).slice(-6);
  const pairs = others.flatMap((first, at) => others.slice(at + 1).map((second) => [first, second]));
  const choices = [
    ...pairs,
    ...others.map((other) => [other]),
    ...(others.length > 2 && others.length < 5 ? [others] : []),
  ];
  const known = decimalMarkOf(rows.map((row) => row[column] ?? ''));
  const readings = (known ? [known] : (['.', ','] as const)).flatMap((mark) => {
    const entries = rows.map((row) => toEntry(row, figures, signColumns, mark));
    const start = opening && readAmount(opening.text, mark);
    // Keep the debit and credit columns that the table's earlier part established.
    if (opening?.addsUp && opening.amounts.length === 2)
      return {
        column,
        amounts: opening.amounts,
        ...check(entries, column, opening.amounts, start, [opening.signs]),
      };
    return (named.length > 1 ? named.slice(-2) : [column]).flatMap((own) =>
      choices.map((amounts) => ({
        column: own,
        amounts,
        ...check(entries, own, amounts, start, signsFor(amounts)),
      })),
    );
  });
  const best = least(readings, ({ right, wrong }) => wrong - 2 * right);
  if (!best) return undefined;
  const { amounts, signs, right, wrong } = best;
  // A list of accounts also has a "Balance" column, so a heading counts only with dates or working arithmetic.
  const isRunning =
    (named.length > 0 && (isDated || right > wrong)) ||
    (opening !== undefined && right > wrong) ||
    (right >= 2 && right >= 3 * wrong && (isDated || wrong === 0));
  return isRunning
    ? { column: best.column, amounts, signs, addsUp: right + wrong === 0 ? null : wrong === 0 }
    : undefined;
}

const signOf = (text = '') => SIGN_WORDS.find(([words]) => words.test(text))?.[1];

function toEntry(
  texts: readonly string[],
  figures: readonly number[],
  signs: readonly number[],
  mark: DecimalMark,
): Entry {
  const values: Entry['values'] = [];
  for (const at of figures) {
    const text = texts[at] ?? '';
    const own = signs.includes(at + 1)
      ? at + 1
      : at === figures.at(-1)
        ? undefined
        : signs.find((other) => !figures.includes(other - 1));
    const sign = own === undefined ? undefined : signOf(texts[own]);
    // The sign may have a column of its own.
    if (text) values[at] = (sign ? readAmount(`${text} ${sign}`, mark) : undefined) ?? readAmount(text, mark);
  }
  return {
    texts,
    values,
    mayBeTotal: texts.some((cell) => TOTAL.test(cell)),
    isOpening: texts.some((cell) => OPENING.test(cell) && BALANCE.test(cell)),
  };
}

/** Every combination of signs for the columns. Mixed signs come first, because two columns are usually a debit and a credit. */
function signsFor(amounts: readonly number[]): number[][] {
  const all = Array.from({ length: 2 ** amounts.length }, (_, bits) =>
    amounts.map((__, at) => ((bits >> at) & 1 ? -1 : 1)),
  );
  const sumOf = (signs: number[]) => Math.abs(signs.reduce((sum, sign) => sum + sign));
  return all.sort((a, b) => sumOf(a) - sumOf(b));
}

/** Counts the balances that follow from the previous one, using the row order and the signs that fit best. */
function check(
  all: readonly Entry[],
  column: number,
  amounts: readonly number[],
  opening: number | undefined,
  choices: readonly number[][],
): Tally & Pick<RunningBalance, 'signs'> {
  const isTotal = ({ mayBeTotal, values, texts }: Entry) =>
    mayBeTotal && (count(amounts, (at) => values[at]) > 1 || !texts.some(isDate));
  // Try with and without the total rows: "Total" is also the name of a petrol station, and its row may have no date.
  const selections = all.some(isTotal) ? [all.filter((entry) => !isTotal(entry)), all] : [all];
  const sums = choices.map((signs) => ({
    signs,
    changeOf: ({ values }: Entry) =>
      amounts.reduce((sum, at, index) => sum + (values[at] ?? 0) * (signs[index] ?? 1), 0),
  }));
  // A card statement marks only its credits, so also try reading every unmarked amount as a debit.
  const [only = 0] = amounts;
  const isCredit = ({ texts }: Entry) => CREDIT.test(texts[only] ?? '');
  if (amounts.length === 1 && all.some(isCredit))
    for (const sign of [1, -1])
      sums.push({
        signs: [sign],
        changeOf: (entry) => (isCredit(entry) ? -sign : sign) * Math.abs(entry.values[only] ?? 0),
      });

  const tallies = selections.flatMap((entries) => {
    const reversed = [...entries].reverse();
    return sums.flatMap(({ signs, changeOf }) =>
      [tally(entries, column, changeOf, opening), tally(reversed, column, changeOf, undefined)].map(
        (each) => ({ ...each, signs }),
      ),
    );
  });
  return least(tallies, ({ right, wrong }) => wrong - right) ?? { right: 0, wrong: 0, signs: [] };
}

function tally(
  entries: readonly Entry[],
  column: number,
  changeOf: (entry: Entry) => number,
  opening: number | undefined,
): Tally {
  const result = { right: 0, wrong: 0 };
  let expected = opening;
  let hasChanged = false;
  for (const entry of entries) {
    const change = entry.isOpening && entry.values[column] !== undefined ? 0 : changeOf(entry);
    const balance = entry.values[column];
    hasChanged ||= change !== 0;
    if (expected !== undefined) expected += change;
    if (balance === undefined) continue;
    if (expected !== undefined) {
      const isRight = Math.abs(expected - balance) < TOLERANCE;
      // A balance that only repeats the previous one is no evidence. One that changes with no amount is wrong, unless
      // it is an opening balance.
      if (!isRight) result.wrong += Number(hasChanged || !entry.isOpening);
      else if (hasChanged) result.right++;
    }
    expected = balance;
    hasChanged = false;
  }
  return result;
}

/** Finds a table's running balance, and checks its arithmetic. */
import { isAmountAffix, readAmount, type DecimalMark } from './amounts.js';
import { count, least } from './lists.js';

export interface RunningBalance {
  column: number;
  /** The columns that change it. */
  amounts: number[];
  /** `null` where there is too little to check. */
  addsUp: boolean | null;
}

/** In our ten languages, and a few more. */
const BALANCE =
  /balance|\bbal\b|sald[oi]|solde|kontostand|guthaben|bakiye|остаток|баланс|残高|余额|餘額|结余|잔액|शेष|رصيد|יתרה/iu;
/** Columns of a summary, which do not run from row to row. */
const NOT_RUNNING = /opening|beginning|previous|average|subject|minimum|anterior|précédent/i;
/** A row that sums up others, and is no transaction. */
const TOTAL = /^(sub-?)?tota|\btotals?\b|summe|umsätze|итого|оборот|合計|合计|计$|कुल|مجموع|إجمالي|סה.?כ/iu;

export const namesBalance = (heading: string | undefined) =>
  BALANCE.test(heading ?? '') && !NOT_RUNNING.test(heading ?? '');

/**
 * `figures` are the indexes of the columns of figures, and `opening` is the balance that the table goes on from.
 * A column is a running balance if its heading says so, or if the arithmetic does.
 */
export function findBalance(
  headings: readonly string[] | null,
  rows: readonly string[][],
  figures: readonly number[],
  isDated: boolean,
  opening?: string,
): RunningBalance | undefined {
  const named = figures.filter((column) => namesBalance(headings?.[column]));
  const readings = (named.length > 0 ? named.slice(-1) : figures.slice(-1)).flatMap((column) => {
    const others = figures.filter((other) => other !== column && !named.includes(other)).slice(-4);
    const pairs = others.flatMap((first, at) => others.slice(at + 1).map((second) => [first, second]));
    const all = others.length > 2 ? [others] : [];
    return [...pairs, ...others.map((other) => [other]), ...all].flatMap((amounts) =>
      (['.', ','] as const).map((mark) => ({
        column,
        amounts,
        ...check(rows, column, amounts, mark, opening),
      })),
    );
  });
  const best = least(readings, ({ right, wrong }) => wrong - 2 * right);
  if (!best) return undefined;
  const { column, amounts, right, wrong } = best;
  // A list of accounts has balances too, and they do not run.
  const isRunning =
    (named.length > 0 && (isDated || right > wrong)) ||
    (right >= 2 && right >= 3 * wrong && (isDated || wrong === 0));
  return isRunning ? { column, amounts, addsUp: right + wrong === 0 ? null : wrong === 0 } : undefined;
}

/** Counts the balances that follow from the one before, in the order and with the signs that fit best. */
function check(
  rows: readonly string[][],
  column: number,
  amounts: readonly number[],
  mark: DecimalMark,
  opening: string | undefined,
): { right: number; wrong: number } {
  const valueAt = (row: readonly string[], at: number) => {
    const [text = '', next = ''] = [row[at], row[at + 1]];
    // The sign may have a column of its own.
    return (isAmountAffix(next) ? readAmount(`${text} ${next}`, mark) : undefined) ?? readAmount(text, mark);
  };
  const entries = rows
    .filter(
      (row) =>
        !row.some((cell) => TOTAL.test(cell)) ||
        (row[column] && count(amounts, (at) => row[at]) === 1 && /\d/.test(row[0] ?? '')),
    )
    .map((row) => ({
      balance: valueAt(row, column),
      changes: amounts.map((at) => valueAt(row, at) ?? 0),
      isCredit: amounts.some((at) => /(cr|\+|\sC|\sH)\.?$|^\+/i.test(row[at] ?? '')),
    }));
  type Entry = (typeof entries)[number];
  const signs = Array.from({ length: 2 ** amounts.length }, (_, bits) =>
    amounts.map((__, at) => ((bits >> at) & 1 ? -1 : 1)),
  );
  const sums = signs.map(
    (sign) =>
      ({ changes }: Entry) =>
        changes.reduce((sum, change, at) => sum + change * (sign[at] ?? 1), 0),
  );
  // On a card statement only the credits are marked.
  if (amounts.length === 1 && entries.some(({ isCredit }) => isCredit))
    for (const sign of [1, -1])
      sums.push(({ changes: [change = 0], isCredit }) => sign * (isCredit ? -1 : 1) * Math.abs(change));

  const results = [entries, [...entries].reverse()].flatMap((ordered) =>
    sums.map((changeOf) => {
      const result = { right: 0, wrong: 0 };
      let expected = ordered === entries && opening ? readAmount(opening, mark) : undefined;
      let hasChanged = false;
      for (const entry of ordered) {
        const change = changeOf(entry);
        hasChanged ||= change !== 0;
        if (expected !== undefined) expected += change;
        if (entry.balance === undefined) continue;
        const isRight = expected !== undefined && Math.abs(expected - entry.balance) < 0.0004;
        // A balance with no change before it opens a new account or period, or only repeats the last one.
        if (expected !== undefined && hasChanged) result[isRight ? 'right' : 'wrong']++;
        else if (
          expected !== undefined &&
          !isRight &&
          (entry === ordered.at(-1) || count(amounts, (at) => rows.some((row) => row[at])) === 0)
        )
          result.wrong++;
        [expected, hasChanged] = [entry.balance, false];
      }
      return result;
    }),
  );
  return least(results, ({ right, wrong }) => wrong - right) ?? { right: 0, wrong: 0 };
}

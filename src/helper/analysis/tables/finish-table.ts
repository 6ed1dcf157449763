/** Turns a draft into a table: its cells' text, the table that it continues, its running balance and the roles of its columns. */
import { isAmount, isNumber } from '../base/amounts.js';
import { boxAround, type Box } from '../base/boxes.js';
import { findBalance, namesBalance, type RunningBalance } from './balance.js';
import { matchColumns, type TableEnd } from './continuation.js';
import { kindOfColumn, type ColumnKind, type Draft } from './page/draft.js';
import { isDate, isMoney } from '../base/kinds.js';
import { count, cut, least, share } from '../base/lists.js';
import { readWords, type Phrase } from './page/phrases.js';
import type { Cell, FoundTable, Ledger } from './table.js';

export interface Finished extends Omit<FoundTable, 'box' | 'title' | 'isRightToLeft'> {
  box: Box;
  end: TableEnd;
}

/** Tables whose right edges are within this many points count as equally wide. */
const SAME_WIDTH = 24;
/** The placeholders for a glyph that the file does not map to a character. */
const UNREADABLE = /[\ufffd\p{Co}]/u;

function toCell(phrases: readonly Phrase[]): Cell {
  const only = phrases[0];
  if (only && phrases.length === 1) return { text: only.text, words: only.words };
  const lines = cut(
    phrases,
    (phrase, previous) =>
      phrase.isTurned || Math.abs(phrase.baseline - previous.baseline) > 0.5 * phrase.size,
  ).map((line) => readWords(line));
  return { text: lines.map(({ text }) => text).join(' '), words: lines.flatMap(({ words }) => words) };
}

const textsOf = (cells: readonly Cell[]) => cells.map(({ text }) => text);

function kindsOf({ columns, rows }: Pick<Draft, 'columns' | 'rows'>): ColumnKind[] {
  return columns.map((_, at) => {
    const cells = rows.flatMap((row) => row[at] ?? []);
    // A day and month such as 01.11 looks like an amount.
    const isDays =
      at < 2 &&
      columns.length > 2 &&
      cells.length > 0 &&
      cells.every(({ text }) => /^(0[1-9]|[12]\d|3[01])\.(0[1-9]|1[0-2])$/.test(text));
    const isWrappedDates =
      at < 2 && cells.length > rows.length && share(rows, (row) => isDate(toCell(row[at] ?? []).text)) > 0.5;
    return isDays || isWrappedDates
      ? 'date'
      : kindOfColumn(
          cells.some(isMoney) ? cells.filter(({ text }) => text.length > 2 || /\d/.test(text)) : cells,
        );
  });
}

/**
 * `earlier` is the table that this one may continue. Under a new title, it continues only if the balance proves that. A
 * fragment that continues no table gives `undefined`.
 */
export function finishTable(
  draft: Draft,
  earlier: TableEnd | undefined,
  hasNewTitle: boolean,
): Finished | 'uncertain' | undefined {
  const kinds = kindsOf(draft);
  const hasTwoAmounts = draft.rows.some((row) =>
    row.some((cell, at) => kinds[at] === 'amount' && count(cell, isMoney) > 1),
  );
  const cells = draft.rows.flat(2);
  const isGarbled =
    share(cells, ({ text }) => UNREADABLE.test(text)) > 0.2 ||
    cells.some(({ text }) => UNREADABLE.test(text) && isAmount(text.split(UNREADABLE).join('')));
  if (draft.isUncertain || hasTwoAmounts || isGarbled) return draft.isFragment ? undefined : 'uncertain';
  if (draft.headings) {
    const headings = draft.headings.map(toCell);
    const isRepeat = textsOf(headings).join('\n') === earlier?.headings?.join('\n');
    if (draft.isFragment && !isRepeat) return undefined;
    const table = complete(draft, headings, undefined);
    // The same headings may start another account. So a balance that carries on proves a continuation, but one that
    // does not is no error in this table.
    const chained = isRepeat && earlier.balance?.text ? complete(draft, headings, earlier).balances : null;
    const isProven = chained === true && earlier !== undefined && startsFrom(table, earlier);
    const isContinued = isRepeat && (!hasNewTitle || isProven);
    return {
      ...table,
      balances: isProven || table.balances,
      isContinued,
      breaksBalance: isContinued && chained === false,
    };
  }
  const alone = draft.isFragment ? undefined : complete(draft, null, undefined);
  if (!earlier) return alone;
  const own = extentsOf(draft).map((extent, at) => ({ ...extent, kind: kinds[at] ?? 'empty' }));
  const { byPosition, isExact, byOrder } = matchColumns(own, earlier.columns);
  const carry = (indexes: number[]): Finished => {
    const rows = draft.rows.map((row) =>
      earlier.columns.map((_, at) => row.filter((__, index) => indexes[index] === at).flat()),
    );
    const table = complete(
      { ...draft, columns: earlier.columns, rows },
      earlier.headings?.map((text) => ({ text, words: [] })) ?? null,
      earlier,
    );
    const columns = indexes === byPosition ? earlier.columns : table.end.columns;
    return {
      ...table,
      hasCarriedHeadings: earlier.headings !== null,
      isContinued: true,
      end: { ...table.end, columns },
    };
  };
  const isLikeRows =
    earlier.columns.every(({ kind }) => kind !== 'date') || kinds.includes('date') || isExact;
  const placed = byPosition && isLikeRows ? carry(byPosition) : undefined;
  if (placed && (hasNewTitle ? placed.balances : placed.balances !== false)) return placed;
  // Otherwise match the columns by order, if the balance adds up for exactly one such matching.
  const [proven, other] = earlier.balance ? byOrder.map(carry).filter(({ balances }) => balances) : [];
  if (proven && !other) return proven;
  if (hasNewTitle) return alone;
  const [only] = byOrder;
  const isAsWide = Math.abs((own.at(-1)?.right ?? 0) - (earlier.columns.at(-1)?.right ?? 0)) < SAME_WIDTH;
  return (
    placed ??
    (only && own.length === earlier.columns.length && kinds.includes('date') && isAsWide
      ? carry(only)
      : alone)
  );
}

/** True unless the table opens with a balance other than the earlier closing one. */
function startsFrom({ rows: [first = []], end: { balance } }: Finished, earlier: TableEnd): boolean {
  const isOpening = balance?.amounts.every((at) => !first[at]?.text);
  return !balance || !isOpening || first[balance.column]?.text === earlier.balance?.text;
}

/** The horizontal extent of each column, including a heading that belongs to it alone. */
function extentsOf({ columns, headings }: Draft): Draft['columns'] {
  return columns.map((column, at) => {
    const own =
      headings?.[at]?.filter((phrase) => count(headings, (heading) => heading.includes(phrase)) === 1) ?? [];
    const { left, right } = boxAround([{ ...column, top: 0, bottom: 0 }, ...own]);
    return { left, right };
  });
}

/** Whether a date column comes before any text column, as in transactions. A list of accounts has its dates later. */
const isInDateOrder = (kinds: readonly ColumnKind[]) =>
  kinds.includes('date') && !kinds.slice(0, kinds.indexOf('date')).includes('text');

function complete(draft: Draft, headings: Cell[] | null, earlier: TableEnd | undefined): Finished {
  const rows = draft.rows.map((row) => row.map(toCell));
  const kinds = kindsOf(draft).map((kind, at) =>
    kind === 'empty' ? (earlier?.columns[at]?.kind ?? kind) : kind,
  );
  const names = headings && textsOf(headings);
  const texts = rows.map(textsOf);
  const figures = kinds.flatMap((kind, at) =>
    kind === 'amount' || (kind === 'number' && at > 0) || earlier?.balance?.amounts.includes(at) ? at : [],
  );
  const balance = findBalance(names, texts, figures, isInDateOrder(kinds), earlier?.balance);
  return {
    box: draft.box,
    headings,
    hasCarriedHeadings: false,
    isContinued: false,
    breaksBalance: false,
    rows,
    balances: balance?.addsUp ?? null,
    ledger: findLedger(names, texts, kinds, balance),
    end: {
      title: undefined,
      headings: names,
      columns: extentsOf(draft).map((extent, at) => ({ ...extent, kind: kinds[at] ?? 'empty' })),
      balance: balance && { ...balance, text: closingOf(texts, balance) },
    },
  };
}

/** The last balance, or `''` if transactions follow it. */
function closingOf(rows: readonly string[][], { column, amounts }: RunningBalance): string {
  return (
    rows.findLast((row) => row[column] || (row.some(isDate) && amounts.some((at) => row[at])))?.[column] ?? ''
  );
}

/** A list of transactions has dates, descriptions, and in each row one amount besides the balance. */
function findLedger(
  headings: string[] | null,
  rows: string[][],
  kinds: ColumnKind[],
  running: RunningBalance | undefined,
): Ledger | undefined {
  const indexes = kinds.map((_, at) => at);
  const date = kinds.indexOf('date');
  const texts = indexes
    .filter(
      (at) =>
        kinds[at] === 'text' ||
        (kinds[at] === 'empty' &&
          at > date &&
          !kinds.slice(0, at).includes('amount') &&
          !kinds.includes('text')),
    )
    .reverse();
  const description = least(
    texts,
    (at) => -rows.reduce((sum, row) => sum + (row[at]?.replace(/\P{L}/gu, '').length ?? 0), 0),
  );
  if (description === undefined || date < 0 || !(isInDateOrder(kinds) || running)) return undefined;
  const balance =
    running?.column ?? indexes.findLast((at) => at > description && namesBalance(headings?.[at]));
  const after = indexes.filter(
    (at) =>
      at !== balance &&
      (kinds[at] === 'amount' ||
        (at > description &&
          kinds[at] === 'number' &&
          !kinds.includes('amount') &&
          share(rows, (row) => !row[at] || isNumber(row[at])) > 0.8)),
  );
  const amounts = [...new Set([...after, ...(running?.addsUp ? running.amounts : [])])].sort((a, b) => a - b);
  const isOneEach = share(rows, (row) => count(amounts, (at) => /[1-9١-٩]/.test(row[at] ?? '')) > 1) < 0.34;
  return amounts.length > 0 && amounts.length <= 2 && isOneEach && (headings || amounts.length === 1)
    ? { date, description, amounts, balance }
    : undefined;
}

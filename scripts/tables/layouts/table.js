// Describes a table once, for both the program that prints it and the answer that is expected.
//
// A table is { headings, align, rows, balances, optional, isContinued }.
// - A heading is text, or [text, ...headings] when it spans others. `isContinued` leaves the headings unprinted.
// - `align` has a letter for each column: l, c or r.
// - A row is an array of cells, or text with | between them. A first cell that starts with ! makes the row bold.
// - In a cell, ~ breaks the line and ^ starts a footnote mark. A cell that is only < is covered by the one before it.

export const cellsOf = (row) => (typeof row === 'string' ? row.split('|') : row);

/** A row as `{ isBold, cells }`, where a cell is `{ lines, mark, span }`. A covered cell has a span of 0. */
export function parseRow(row) {
  const all = cellsOf(row);
  const cells = all.map((cell, at) => {
    if (cell === '<') return { lines: [], span: 0 };
    const [text, mark] = cell.replace(/^!/, '').split('^');
    let span = 1;
    while (all[at + span] === '<') span++;
    return { lines: text.split('~'), mark, span };
  });
  return { isBold: all[0].startsWith('!'), cells };
}

export function expectedOf({ headings, align, rows, balances = null, optional }) {
  const joined = (lines) => lines.filter(Boolean).join(' ');
  const table = {
    headings: headings
      ? cellsOf(headings)
          .flatMap((each) => (Array.isArray(each) ? each.slice(1).map((own) => `${each[0]} ${own}`) : each))
          .map((heading) => joined(heading.split('~')))
      : null,
    rows: rows.map((row) => parseRow(row).cells.map(({ lines }) => joined(lines))),
    balances,
    ...(optional && { optional }),
  };
  const uneven = [table.headings, ...table.rows].find((row) => row && row.length !== align.length);
  if (uneven) throw new Error(`"${uneven.join('|')}" does not have ${align.length} cells.`);
  return table;
}

/** Labels and their values, which may or may not be taken for a table. */
export const pairs = (...rows) => ({ align: 'll', rows, optional: true, className: 'pairs' });

/** Formats an amount without its sign, and with ordinary spaces. */
export function money(locale, decimals = 2) {
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (value) => Math.abs(value).toLocaleString(locale, options).replace(/\s/g, ' ');
}

/**
 * Keeps the running balance of `entries`, each of which is cells that end in a signed amount. An entry with no amount
 * only states the balance. `out` and `into` are the amount for a debit and a credit column.
 */
export function ledger(format, opening, entries) {
  let total = opening;
  return entries.map((entry) => {
    const cells = entry.split('|');
    const value = Number(cells.pop());
    total += value;
    const [out, into] = [value < 0, value > 0].map((applies) => (applies ? format(value) : ''));
    return { cells, value, total, out, into, balance: format(total) };
  });
}

/** The commonest row: the entry's cells, then debit, credit and balance. */
export const debitCreditBalance = ({ cells, out, into, balance }) => [...cells, out, into, balance];

/** The sums of a ledger's debits and of its credits. */
export const totals = (format, entries) =>
  [-1, 1].map((sign) => format(entries.reduce((sum, { value }) => sum + Math.max(0, sign * value), 0)));

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Sheet } from '../../../../src/helper/analysis/tables/sheet.ts';

const cells = (line) => line.split('|').map((text) => ({ text, words: [] }));
const at = (y) => ({ x: 0, y, width: 100, height: 50 });
const table = (headings, rows, more) => ({
  box: at(100),
  headings: headings && cells(headings),
  rows: rows.map(cells),
  isContinued: false,
  balances: null,
  ...more,
});
const continued = (headings, rows, more) => table(headings, rows, { isContinued: true, ...more });

/** A page is its tables, or `{ tables, unread }`, or `null` where it failed. */
function sheetOf(...pages) {
  const sheet = new Sheet();
  for (const [index, page] of pages.entries()) {
    if (page) sheet.addPage(index + 1, Array.isArray(page) ? { tables: page, unread: [] } : page);
    else sheet.addGap(index + 1);
  }
  return sheet;
}
const linesOf = (...pages) =>
  Array.from(
    sheetOf(...pages).rows((gap) => `gap ${gap}`),
    (row) => row.join('|'),
  );

describe('a sheet', () => {
  const first = table('A|B', ['1|2']);

  it('gives titles to the tables that have the same headings', () => {
    const titled = (title, headings) => table(headings, ['1|2'], { title });
    expect(
      linesOf([titled('Summary', 'C|D'), titled('Deposits', 'A|B')], [titled('Withdrawals', 'A|B')]).join(
        ' / ',
      ),
    ).to.equal('C|D / 1|2 /  / Deposits / A|B / 1|2 /  / Withdrawals / A|B / 1|2');
  });

  it('joins a table that continues, with its headings once, and sets the next apart', () => {
    expect(
      linesOf(
        [first],
        [continued('a | B', ['3|4'])],
        [continued(null, ['5|6'])],
        [continued('A|B', ['7|8']), first],
      ),
    ).to.eql(['A|B', '1|2', '3|4', '5|6', '7|8', '', 'A|B', '1|2']);
  });

  it('never puts rows under headings that are not theirs', () => {
    expect(linesOf([first], [continued('B|A', ['3|4'])])).to.eql(['A|B', '1|2', '', 'B|A', '3|4']);
    expect(linesOf([first], [continued(null, ['3|4|5'])])).to.eql(['A|B', '1|2', '', '3|4|5']);
    expect(linesOf([first], [], [], [continued(null, ['3|4'])])).to.eql(['A|B', '1|2', '', '3|4']);
    expect(linesOf([continued('A|B', ['3|4'])])).to.eql(['A|B', '3|4']);
  });

  it('marks pages that failed, once for a run of them, right under the rows that they cut short', () => {
    const pages = [[first], null, { tables: [], unread: [at(0)] }, [continued('A|B', ['3|4'])], null];
    expect(linesOf(...pages)).to.eql(['A|B', '1|2', 'gap 2,3', '', 'A|B', '3|4', 'gap 5']);
    expect(sheetOf(...pages).unreadPages).to.eql([2, 3, 5]);
  });

  it('marks an unread part where it lies, also inside a joined table', () => {
    const page = { tables: [continued('A|B', ['3|4'])], unread: [at(0), at(300), at(400)] };
    expect(linesOf([first], page)).to.eql(['A|B', '1|2', 'gap 2', '3|4', 'gap 2']);
    expect(sheetOf([first], page).unreadPages).to.eql([2]);
  });

  it('has no tables where it has only gaps', () =>
    expect([sheetOf([], null).hasTables, sheetOf([first]).hasTables]).to.eql([false, true]));

  it('lists the pages whose balance does not add up', () => {
    const pages = [true, false, null].map((balances) => [table('A', ['1'], { balances })]);
    expect(sheetOf(...pages).unbalancedPages).to.eql([2]);
  });

  it('takes the decimal mark from the amounts of transactions, and not from dates or other tables', () => {
    const ledger = { date: 0, description: 2, amounts: [3], balance: undefined };
    const rates = table(null, ['1.25', '2.50', '3.75']);
    const markOf = (...tables) => sheetOf(tables).decimalMark;
    expect(markOf(rates, table(null, ['01.11|02.11|Miete|-12,50'], { ledger }))).to.equal(',');
    expect(markOf(rates, table(null, ['12,50']))).to.equal('.');
    expect(markOf(table(null, ['1.250.000']))).to.equal(',');
    expect(markOf(table(null, ['1.234|Section 1.5']))).to.equal(undefined);
  });
});

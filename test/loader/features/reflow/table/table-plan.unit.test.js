import { describe, it } from 'node:test';
import { expect } from 'chai';
import { loneCell, planTable } from '../../../../../src/loader/features/reflow/table/table-plan.ts';

const cells = (texts) => texts.map((text) => ({ pieces: text ? [{ text, after: '' }] : [], marks: [] }));
const plan = (headings, rows, ledger) =>
  planTable({ headings: headings && cells(headings), rows: rows.map(cells), ledger });

const ROWS = [
  ['01 Nov', 'Transfer', '250.00', ''],
  ['02 Nov', 'Transfer', '', '250.00'],
];
const LEDGER = { date: 0, description: 1, amounts: [2, 3] };

describe('the narrow form of a table', () => {
  it('is a ledger or a stack where headings tell the amounts apart', () => {
    const headings = ['Date', 'Payee', 'Out', 'In'];
    expect([plan(headings, ROWS, LEDGER).form, plan(headings, ROWS).form]).to.eql(['ledger', 'stacked']);
  });

  it('is a picture where headings do not', () => {
    for (const headings of [null, ['Date', 'Payee', 'Amount', 'Amount'], ['Date', 'Payee', 'Amount', '']])
      expect(plan(headings, ROWS, LEDGER).form).to.equal('picture');
  });

  it('keeps a column of DR and CR with the amount', () => {
    const { columns } = plan(['Date', 'Payee', 'Amount', 'Type'], [['01 Nov', 'Rent', '9.00', 'DR']], {
      ...LEDGER,
      amounts: [2],
    });
    expect(columns.map(({ part }) => part)).to.eql(['date', 'title', 'first-amount', 'side']);
  });

  it('spans a row with a section title, but never with an amount', () => {
    const own = plan(['Date', 'Payee', 'Out', 'In'], ROWS, LEDGER);
    const isLone = (texts) => loneCell(cells(texts), own) !== undefined;
    expect(
      [
        ['', 'Cards', '', ''],
        ['', '', '', '250.00'],
        ['', '', 'None', ''],
      ].map(isLone),
    ).to.eql([true, false, false]);
  });
});

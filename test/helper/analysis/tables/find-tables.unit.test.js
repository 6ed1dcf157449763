import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { findTables } from '../../../../src/helper/analysis/tables/find-tables.ts';
import { layoutOf, run } from '../runs.js';

const HEAD = ['Date', 'Description', 'Debit', 'Credit', 'Balance'];
/** The left edges of the first two columns, and the right edges of the others. */
const EDGES = [40, 100, 380, 460, 550];

const text = (words, x, y, more) => run(words, x, y, { fontSize: 10, ...more });
/** A cell may be several lines. `step` is from the last line of a row to the next row. */
function table(rows, { top = 200, step = 14, edges = EDGES, lefts = 2 } = {}) {
  let y = top;
  return rows.flatMap((row) => {
    const cells = row.map((cell) => [cell].flat());
    const runs = cells.flatMap((lines, column) =>
      lines.flatMap((line, at) =>
        line ? text(line, edges[column] - (column < lefts ? 0 : 5 * line.length), y + 12 * at) : [],
      ),
    );
    y += step + 12 * (Math.max(...cells.map(({ length }) => length)) - 1);
    return runs;
  });
}
function read(runs, { earlier, ...more } = {}) {
  const { tables, ...rest } = findTables(layoutOf(runs, more), earlier);
  const texts = (cells) => cells.map((cell) => cell.text);
  return {
    ...rest,
    tables: tables.map((each) => ({
      ...each,
      headings: each.headings && texts(each.headings),
      rows: each.rows.map(texts),
    })),
  };
}
const only = (...page) => {
  const { tables, unread } = read(...page);
  expect([tables.length, unread.length]).to.eql([1, 0]);
  return tables[0];
};

const ROWS = [
  ['01/03', 'Transfer J Smith', '250.00', '', '750.00'],
  ['02/03', 'Transfer J Smith', '', '250.00', '1,000.00'],
  ['03/03', 'Card payment', '18.00', '', '982.00'],
];

describe('finding tables', () => {
  it('does not cut a paragraph beside two lists into a heading and cells', () => {
    const tablesWith = (notes) => {
      const rows = [
        ['NORTH', 'SOUTH'],
        ['Ash', 'Elm'],
        ['Oak', 'Yew'],
        ['Fir', 'Bay'],
      ];
      const runs = table(
        rows.map((row, at) => [...row, notes[at]]),
        { edges: [40, 160, 280], lefts: 3 },
      );
      return read(runs.map((each) => ({ ...each, isBold: each.y === 200 }))).tables.length;
    };
    expect(
      tablesWith(['Put the stub in the envelope so', 'that the address shows', 'through it.', '']),
    ).to.equal(0);
    expect(tablesWith(['WEST', 'Box', 'Pine', 'Teak'])).to.equal(1);
  });

  it('keeps a debit and a credit apart, however far apart their rows are', () => {
    for (const step of [12, 30, 60, 120])
      expect(only(table([HEAD, ...ROWS], { step }))).to.deep.include({
        headings: HEAD,
        rows: ROWS,
        balances: true,
        ledger: { date: 0, description: 1, amounts: [2, 3], balance: 4 },
      });
  });

  it('reads back any statement, in any format of amounts', () => {
    const FORMATS = [
      ['en-US', 2],
      ['de-DE', 2],
      ['en-IN', 2],
      ['fr-FR', 2],
      ['de-CH', 2],
      ['ja-JP', 0],
      ['en-US', 3],
    ];
    const payee = fc.constantFrom(
      'Rent',
      'Corner Grocer',
      'Transfer to savings',
      'Card 4417 Petrol',
      'Salary March',
    );
    const entry = fc.record({
      lines: fc.array(payee, { minLength: 1, maxLength: 3 }),
      change: fc.integer({ min: 1, max: 9e5 }),
      isDebit: fc.boolean(),
    });
    fc.assert(
      fc.property(
        fc.array(entry, { minLength: 3, maxLength: 10 }),
        fc.constantFrom(...FORMATS),
        fc.constantFrom(12, 16, 22),
        (entries, [locale, decimals], step) => {
          const print = (units) =>
            (units / 10 ** decimals).toLocaleString(locale, { minimumFractionDigits: decimals });
          let balance = 1e7;
          const rows = entries.map(({ lines, change, isDebit }, day) => {
            balance += isDebit ? -change : change;
            return [
              `${day + 10}/03`,
              lines,
              isDebit ? print(change) : '',
              isDebit ? '' : print(change),
              print(balance),
            ];
          });
          expect(only(table([HEAD, ...rows], { step }))).to.deep.include({
            headings: HEAD,
            rows: rows.map((row) => row.map((cell) => [cell].flat().join(' '))),
            balances: true,
          });
        },
      ),
      { seed: 14, numRuns: 60 },
    );
  });

  it('reads a single transaction that has no decimals', () => {
    const rows = [['04/03', 'Monthly fee', '500']];
    expect(only(table([['Date', 'Description', 'Amount'], ...rows])).rows).to.eql(rows);
  });

  it('keeps a dated line that has no amount as a row of its own', () => {
    const rows = [ROWS[0], ['01/03', 'Rate changed', '', '', ''], ...ROWS.slice(1)];
    expect(only(table([HEAD, ...rows])).rows).to.eql(rows);
  });

  it('takes no table from an address beside account details', () => {
    const rows = [
      ['Ann Example', 'Account 01234567'],
      ['12 High Street', 'Sort code 00-11-22'],
      ['Northtown', 'Page 1 of 2'],
    ];
    expect(read(table(rows, { edges: [40, 350] }))).to.deep.include({ tables: [], unread: [] });
  });

  it('tells tables with the same headings apart by their titles', () => {
    const section = (title, top) => [
      text(title, 40, top - 18, { isBold: true }),
      ...table([['Date', 'Payee', 'Amount'], ...ROWS.map((row) => [row[0], row[1], row[4]])], { top }),
    ];
    const first = read(section('Deposits', 200));
    const next = (title) => only(section(title, 100), { earlier: first.end }).isContinued;
    expect([first.tables[0].title, next('Deposits (continued)'), next('Withdrawals')]).to.eql([
      'Deposits',
      true,
      false,
    ]);
  });
});

describe('rows of several lines', () => {
  const SHORT = ['Date', 'Payee', 'Amount'];
  const descriptions = (rows, step = 12) =>
    only(table([SHORT, ...rows], { step })).rows.map((row) => row.join('|'));

  it('may have their figures on the last line', () => {
    const rows = ['Grocer', 'Payroll', 'Water'].map((payee, at) => [
      ['', `0${at + 1}/03`],
      [payee, 'Card 4417'],
      ['', `1${at}.00`],
    ]);
    expect(descriptions(rows)).to.eql([
      '01/03|Grocer Card 4417|10.00',
      '02/03|Payroll Card 4417|11.00',
      '03/03|Water Card 4417|12.00',
    ]);
  });

  it('may have them in the middle', () => {
    const tall = (date, payee) => [
      ['', date],
      [payee, 'Card 4417', 'Leeds'],
      ['', '10.00'],
    ];
    expect(descriptions([tall('01/03', 'Grocer'), ['02/03', 'Rent', '9.00'], tall('03/03', 'Water')])).to.eql(
      ['01/03|Grocer Card 4417 Leeds|10.00', '02/03|Rent|9.00', '03/03|Water Card 4417 Leeds|10.00'],
    );
  });

  it('are told apart by a point of padding', () => {
    const rows = [
      ['01/03', 'Rent', '9.00'],
      [
        ['', '02/03'],
        ['Grocer', 'Leeds'],
        ['', '8.00'],
      ],
      ['03/03', 'Gas', '7.00'],
      ['04/03', 'Tax', '6.00'],
    ];
    expect(descriptions(rows, 13.2)[1]).to.equal('02/03|Grocer Leeds|8.00');
  });

  it('leave a line alone if it could belong to either neighbour', () => {
    const rows = [
      ['', 'Deposits', ''],
      ['01/03', 'Payroll', '9.00'],
      ['', 'Withdrawals', ''],
      ['02/03', 'Gas', '7.00'],
      ['03/03', 'Tax', '6.00'],
    ];
    expect(descriptions(rows)).to.eql(rows.map((row) => row.join('|')));
  });
});

describe('a table that goes on to the next page', () => {
  const withoutBalance = (rows) => rows.map((row) => row.slice(0, 4));
  const { end: earlier } = read(table(withoutBalance([HEAD, ...ROWS])));
  const DEBITS = [
    ['04/03', 'Card payment', '18.00', ''],
    ['05/03', 'Card payment', '19.00', ''],
  ];

  it('keeps its columns where the margin is wider', () => {
    const found = only(table(DEBITS, { edges: EDGES.map((edge) => edge + 60) }), { earlier });
    expect(found).to.deep.include({ headings: HEAD.slice(0, 4), rows: DEBITS });
  });

  it('may skip one page that has no table, and not two', () => {
    const skip = (before) => read([text('This page is blank', 40, 100)], { earlier: before }).end;
    const headings = (before) => only(table(DEBITS), { earlier: before }).headings;
    expect([headings(skip(earlier)), headings(skip(skip(earlier)))]).to.eql([HEAD.slice(0, 4), null]);
  });

  it('does not lend its heading to amounts that stand elsewhere', () => {
    const rows = DEBITS.map((row) => row.slice(0, 3));
    const { end } = read(table([['Date', 'Description', 'Withdrawals'], ...rows]));
    expect(only(table(rows, { edges: [40, 100, 480] }), { earlier: end }).headings).to.equal(null);
  });

  it('tells if its balance does not follow', () => {
    const { end } = read(table([HEAD, ...ROWS]));
    const next = (balance) =>
      only(
        table([
          HEAD,
          ['04/03', 'Fee', '2.00', '', `${balance}.00`],
          ['05/03', 'Fee', '1.00', '', `${balance - 1}.00`],
        ]),
        { earlier: end },
      );
    expect([next(980).breaksBalance, next(480).breaksBalance]).to.eql([false, true]);
  });

  it('keeps a single last row that has no date', () => {
    const rows = [['', 'Late fee', '35.00', '']];
    expect(only(table(rows), { earlier }).rows).to.eql(rows);
  });

  it('does not lend its headings to a table with a title of its own', () => {
    const found = only([text('Standing orders', 40, 182, { isBold: true }), ...table(DEBITS)], { earlier });
    expect(found).to.deep.include({ headings: null, isContinued: false });
  });
});

describe('headings', () => {
  it('that are aligned left belong to the figures that are aligned right', () => {
    const heads = HEAD.map((heading, at) => text(heading, [40, 100, 300, 390, 470][at], 186));
    const rows = ROWS.with(1, ['02/03', 'Transfer J Smith', '', '2.00', '752.00']).slice(0, 3);
    expect(only([...heads, ...table(rows)])).to.deep.include({ headings: HEAD, rows });
  });
});

describe('a running balance', () => {
  const balances = (rows) => only(table([HEAD, ...rows])).balances;

  it('is false if any figure is out by a cent', () => {
    expect(balances(ROWS.with(2, ['03/03', 'Card payment', '18.01', '', '982.00']))).to.equal(false);
  });

  it('is false if a credit stands among the debits', () => {
    expect(balances(ROWS.with(1, ['02/03', 'Transfer J Smith', '250.00', '', '1,000.00']))).to.equal(false);
  });

  it('may run from the newest row, and skip rows', () => {
    expect(balances(ROWS.toReversed())).to.equal(true);
    expect(balances(ROWS.with(1, ['02/03', 'Transfer J Smith', '', '250.00', '']))).to.equal(true);
  });

  it('takes its signs from a column of their own', () => {
    const rows = [
      ['Date', 'Dr/Cr', 'Payee', 'Amount', 'Balance'],
      ...ROWS.map(([date, payee, debit, credit, balance]) => [
        date,
        debit ? 'DR' : 'CR',
        payee,
        debit || credit,
        balance,
      ]),
    ];
    expect(only(table(rows, { edges: [40, 90, 140, 460, 550], lefts: 3 })).balances).to.equal(true);
  });

  it('is not found in a list of accounts', () => {
    const rows = [
      ['Account', 'Number', 'Interest', 'Balance'],
      ['Savings', 'A-1', '1.00', '500.00'],
      ['Current', 'A-2', '2.00', '75.00'],
    ];
    expect(only(table(rows)).balances).to.equal(null);
  });

  it('decides whether digits before an amount are a part of it', () => {
    const rows = [
      ['01/03', 'Rent', '100.00', '', '900.00'],
      ['02/03', 'Gas', '200.00', '', '700.00'],
      ['03/03', 'Rent for flat', '250.00', '', '450.00'],
    ];
    const found = only([...table([HEAD, ...rows]), text('4', 342, 242)]);
    expect([found.rows[2], found.balances]).to.eql([
      ['03/03', 'Rent for flat 4', '250.00', '', '450.00'],
      true,
    ]);
  });

  it('decides between debit and credit on a page that has no headings and other widths', () => {
    const { end: earlier } = read(table([HEAD, ...ROWS]));
    const next = (balance) =>
      only(table([['04/03', 'Transfer', '10.00', balance]], { edges: [40, 100, 420, 550] }), { earlier });
    expect(next('992.00')).to.deep.include({
      headings: HEAD,
      rows: [['04/03', 'Transfer', '', '10.00', '992.00']],
      isContinued: true,
    });
    expect(next('972.00').rows).to.eql([['04/03', 'Transfer', '10.00', '', '972.00']]);
  });
});

describe('what is left unread', () => {
  const counts = (...page) => {
    const { tables, unread } = read(...page);
    return [tables.length, unread.length];
  };

  it('is a scan, and a page that has lost text', () => {
    for (const fault of [{ isScan: true }, { hasLostText: true }])
      expect(counts(table([HEAD, ...ROWS]), fault)).to.eql([0, 1]);
  });

  it('is a table with a character in an amount that the file does not name', () => {
    expect(
      counts(table([HEAD, ...ROWS.with(2, ['03/03', 'Card payment', '\ufffd18.00', '', '982.00'])])),
    ).to.eql([0, 1]);
  });

  it('is a row of amounts that belongs to no table', () => expect(counts(table([ROWS[0]]))).to.eql([0, 1]));

  it('is a garbled figure in a column of amounts', () => {
    const runs = [
      ...table([['Checks', '1.Jl!.33']], { top: 188, edges: [40, 300], lefts: 1 }).map((each) => ({
        ...each,
        fontSize: 16,
      })),
      ...table(
        [
          ['Fees', '12.00'],
          ['Interest', '3.00'],
        ],
        { edges: [40, 300], lefts: 1 },
      ),
    ];
    expect(counts(runs)).to.eql([1, 1]);
  });

  it('is a list whose labels each stand beside two amounts, one over the other', () => {
    const runs = [0, 1, 2].flatMap((row) => [
      text('Card payment', 40, 208 + 36 * row, { fontSize: 13 }),
      text(`-${row + 4}5.10`, 300, 200 + 36 * row),
      text(`9${row}4.90`, 300, 212 + 36 * row),
    ]);
    expect(counts(runs)).to.eql([0, 1]);
  });

  it('is a large image with only a stamp on it', () => {
    const shapes = [{ kind: 'image', x: 0, y: 0, width: 600, height: 800 }];
    expect(counts([text('Received with thanks '.repeat(5), 40, 780)], { shapes })).to.eql([0, 1]);
  });

  it('is an image with amounts in its OCR text', () => {
    const shapes = [{ kind: 'image', x: 30, y: 150, width: 540, height: 150 }];
    expect(
      counts([text('Your statement', 40, 100), ...table(ROWS)], {
        shapes,
        sourceOf: ({ y }) => (y > 100 ? 'ocr' : 'print'),
      }),
    ).to.eql([0, 1]);
  });
});

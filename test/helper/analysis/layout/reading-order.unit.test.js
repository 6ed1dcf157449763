import { describe, it } from 'node:test';
import { expect } from 'chai';
import { joinRuns } from '../../../../src/helper/document/page-content.ts';
import { layoutOf, run } from '../runs.js';

const linesOf = (runs, page) => joinRuns(layoutOf(runs, page).words).split('\n');
const FIVE = [0, 1, 2, 3, 4];

describe('reading order', () => {
  it('reads columns of prose one after the other, between a title and a footer', () => {
    const prose = (side, row) => `${side.toLowerCase()} line ${row} of a paragraph that fills its column`;
    const [title, footer] = [
      'A title that runs across both of the columns',
      'And a footer which does the same thing',
    ];
    const body = FIVE.flatMap((row) => [
      run(prose('Left', row), 20, 50 + 14 * row),
      run(prose('Right', row), 320, 50 + 14 * row),
    ]);
    expect(linesOf([...body, run(footer, 200, 180), run(title, 200, 20)])).to.eql([
      title,
      ...['Left', 'Right'].flatMap((side) => FIVE.map((row) => prose(side, row))),
      footer,
    ]);
  });

  it('reads two addresses one after the other, if their lines are not level', () => {
    const address = (name, x, top, step) =>
      FIVE.map((row) => run(`${name} ${'ABCDE'[row]}`, x, top + step * row));
    const [to, from] = [address('Customer', 20, 50, 17), address('Sender', 320, 54, 14.5)];
    expect(linesOf([...from, ...to])).to.eql([...to, ...from].map(({ text }) => text));
  });

  it('keeps each amount with its payee, though two columns of the table are long', () => {
    const rows = FIVE.map((row) => [
      `0${row} Nov`,
      'Card payment to the corner grocer',
      'Reference given by the other bank',
      `${row}.50`,
    ]);
    const content = [10, 70, 320, 570].flatMap((x, column) =>
      rows.map((cells, row) => run(cells[column], x, 50 + 14 * row)),
    );
    expect(linesOf(content)).to.eql(rows.map((cells) => cells.join(' ')));
  });

  it('reads columns of prose in a script with no capitals', () => {
    const prose = (mark) => `${mark}ご利用明細は毎月一回お送りしますのでご確認ください`;
    const body = FIVE.flatMap((row) =>
      ['左', '右'].map((mark, side) => run(prose(mark), 20 + 300 * side, 50 + 14 * row)),
    );
    expect(
      linesOf(body)
        .map(([mark]) => mark)
        .join(''),
    ).to.equal('左左左左左右右右右右');
  });

  it('reads two columns of long cells across', () => {
    const rows = FIVE.map((row) => [
      `Customers in age group ${row}`,
      `Average growth of ${row} in each year`,
    ]);
    const content = rows.flatMap((cells, row) =>
      cells.map((text, at) => run(text, 20 + 300 * at, 50 + 14 * row)),
    );
    expect(linesOf(content)).to.eql(rows.map((cells) => cells.join(' ')));
  });

  it('leaves the title of the next section after both of two tables that stand side by side', () => {
    const table = (name, x) =>
      [
        [name, 'Amount'],
        ['First item', '10.00'],
        ['Second item', '20.00'],
      ].flatMap((cells, row) => cells.map((text, at) => run(text, x + 150 * at, 50 + 14 * row)));
    const below = [
      run('Notes', 20, 104),
      run('A line of text that runs across the whole width of this page', 20, 118),
    ];
    expect(
      linesOf([...table('Earnings', 20), ...table('Deductions', 320), ...below]).map(
        (line) => line.split(' ')[0],
      ),
    ).to.eql(['Earnings', 'First', 'Second', 'Deductions', 'First', 'Second', 'Notes', 'A']);
  });

  it('keeps two lines apart beside a large figure that spans both', () => {
    const runs = [
      run('Total due by', 20, 50),
      run('15 Jan 2026', 20, 63),
      run('$1,482.19', 200, 61, { fontSize: 26 }),
    ];
    expect(linesOf(runs)).to.eql(['Total due by $1,482.19', '15 Jan 2026']);
  });

  it('keeps each fee with its service, though both columns of text wrap like prose', () => {
    const rows = [0, 1, 2].flatMap((at) => [
      ['Using your card in another land', 'we charge this when you pay abroad', `${at}.75`],
      ['to pay for goods and services', 'in a currency that is not your own'],
    ]);
    const runs = rows.flatMap((cells, row) =>
      cells.map((text, at) => run(text, 20 + 240 * at, 50 + 14 * row)),
    );
    expect(linesOf(runs)).to.eql(rows.map((cells) => cells.join(' ')));
  });

  it('orders figures in right-to-left text from the right, and the groups of one number from the left', () => {
    const hebrew = run('הריבית והעמלה', 200, 50, { isRightToLeft: true });
    expect(linesOf([hebrew, run('(120.00) 3.5%', 116, 50)])).to.eql(['הריבית והעמלה 3.5% (120.00)']);
    expect(linesOf([hebrew, run('1 234,56', 146, 50)])).to.eql(['הריבית והעמלה 1 234,56']);
  });

  it('puts a watermark after the rows that it lies on', () => {
    const runs = [run('Rent', 20, 50), run('COPY', 100, 50), run('950.00', 200, 50)];
    const sourceOf = ({ text }) => (text === 'COPY' ? 'watermark' : 'print');
    expect(linesOf(runs, { sourceOf })).to.eql(['Rent 950.00', 'COPY']);
  });

  it('ends a cell at a wide gap, and at a rule between two numbers', () => {
    const cellsOf = (shapes) =>
      layoutOf([run('Rent', 20, 50), run('12 345', 100, 50)], { shapes }).words.map(
        ({ endsCell }) => endsCell,
      );
    expect(cellsOf([])).to.eql([true, false, true]);
    expect(cellsOf([{ kind: 'line', x: 115, y: 30, width: 0.5, height: 40 }])).to.eql([true, true, true]);
  });
});

describe('a column of numbers that fall by equal steps', () => {
  const charges = FIVE.flatMap((row) => [
    run('A charge', 20, 50 + 14 * row),
    run(`${row}7.50`, 120, 50 + 14 * row),
  ]);
  const numbers = FIVE.map((row) => run(`${900 - 100 * row}`, 240, 50 + 14 * row));
  const rows = (more = () => '') => FIVE.map((row) => `A charge ${row}7.50${more(row)}`);
  const axis = FIVE.map((row) => `${900 - 100 * row}`);
  const bars = [30, 50, 42].map((height, at) => ({
    kind: 'fill',
    x: 270 + 20 * at,
    y: 102 - height,
    width: 12,
    height,
  }));

  const curve = [0, 1, 2].map((at) => ({ kind: 'other', x: 270 + 40 * at, y: 50, width: 40, height: 30 }));
  const picture = [{ kind: 'image', x: 265, y: 44, width: 150, height: 60 }];

  for (const [name, shapes] of Object.entries({
    bars,
    'a curve on grid lines': [
      ...curve,
      ...FIVE.map((row) => ({ kind: 'line', x: 265, y: 46 + 14 * row, width: 130, height: 0.5 })),
    ],
  }))
    it(`is the axis of a chart beside ${name}, and stays out of the rows`, () =>
      expect(linesOf([...charges, ...numbers], { shapes })).to.eql([...rows(), ...axis]));

  it('is the axis of a picture if it is not level with the rows', () =>
    expect(
      layoutOf([...charges.map((each) => ({ ...each, y: each.y + 5 })), ...numbers], {
        shapes: picture,
      }).blocks.map(({ chart }) => Boolean(chart)),
    ).to.eql([false, true]));

  for (const [name, shapes] of Object.entries({ 'a photograph': picture, 'a pie chart': curve }))
    it(`is a balance in a table beside ${name}`, () =>
      expect(linesOf([...charges, ...numbers], { shapes })).to.eql(rows((row) => ` ${axis[row]}`)));

  it('is a balance in a table with shaded rows', () => {
    const shapes = [0, 2, 4].map((row) => ({
      kind: 'fill',
      x: 10,
      y: 39 + 14 * row,
      width: 400,
      height: 14,
    }));
    expect(linesOf([...charges, ...numbers], { shapes })).to.eql(rows((row) => ` ${axis[row]}`));
  });

  it('leaves a figure in large type, between the table and the chart, out of the rows too', () => {
    const callout = [run('351.90', 180, 50, { fontSize: 15 }), run('kWh', 185, 64, { fontSize: 15 })];
    expect(linesOf([...charges, ...callout, ...numbers], { shapes: bars })).to.eql([
      ...rows(),
      '351.90',
      'kWh',
      ...axis,
    ]);
  });
});

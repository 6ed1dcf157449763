import { describe, it } from 'node:test';
import { expect } from 'chai';
import { run } from '../runs.js';
import { flowOf, lines, reflow, rows } from './page.js';

const FIGURES = [
  ['2,790.73', '494.51', '2,296.22'],
  ['8,372.19', '1,483.53', '6,888.66'],
];
const figures = rows([250, 350, 450], FIGURES, { top: 300 });
const STRIP = { x: 245, y: 288, width: 260, height: 31 };
const pictureIn = (runs, options) => reflow(runs, { unread: [STRIP], ...options }).blocks;

describe('a picture of figures', () => {
  it('has the labels of its rows and the headings of its columns', () => {
    const labels = [run('This period', 50, 300), run('Year to date', 50, 314)];
    const headings = [
      ...rows([250, 350, 450], [['Gross', 'Total', 'Net']], { top: 250 }),
      ...rows([250, 350, 450], [['pay', 'tax', 'pay']], { top: 264 }),
    ];
    expect(pictureIn([...lines(100, 'Your payslip.'), ...headings, ...labels, ...figures])).to.eql([
      ['paragraph', 'Your payslip.'],
      [
        'picture',
        'Gross Total Net pay tax pay This period 2,790.73 494.51 2,296.22 Year to date 8,372.19 1,483.53 6,888.66',
      ],
    ]);
  });

  it('leaves a sentence above it as text', () => {
    const above = run('These are your totals for the year so far, before any refund.', 50, 280);
    expect(pictureIn([above, ...figures]).map(([kind]) => kind)).to.eql(['paragraph', 'picture']);
  });

  it('shows the table that it stands under, whose headings are its own', () => {
    const table = { headings: ['Gross', 'Tax', 'Net'], rows: [['1.00', '2.00', '3.00']] };
    const runs = [...rows([250, 350, 450], [table.headings, ...table.rows], { top: 258 }), ...figures];
    const { blocks } = flowOf(runs, { unread: [STRIP], tables: [table] });
    expect(blocks.map(({ kind }) => kind)).to.eql(['table', 'picture']);
    expect(blocks[1].box.y).to.be.at.most(blocks[0].box.y);
  });
});

describe('text that belongs together is not divided', () => {
  const textOf = (runs) =>
    reflow(runs)
      .blocks.map(([, text]) => text)
      .join('\n');

  it('at a tick', () =>
    expect(
      textOf(
        rows(
          [50, 200],
          [
            ['Online banking', '✓'],
            ['Bill pay', ''],
            ['Mobile app', '✓'],
          ],
        ),
      ),
    ).to.equal('Online banking ✓\nBill pay\nMobile app ✓'));

  it('at a row of dots', () =>
    expect(
      textOf(
        lines(200, 'North Hills ............ Sepulveda Street', 'Canoga Park ............ Winnetka Avenue'),
      ),
    ).to.equal('North Hills Sepulveda Street\nCanoga Park Winnetka Avenue'));

  it('after the date of a single transaction', () =>
    expect(
      textOf(
        rows(
          [50, 150],
          [
            ['Date', 'Amount and description'],
            ['12/31', '27.00 Funds transfer'],
          ],
        ),
      ),
    ).to.contain('12/31 27.00'));
});

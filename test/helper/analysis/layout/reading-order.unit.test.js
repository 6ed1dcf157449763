import { describe, it } from 'node:test';
import { expect } from 'chai';
import { inReadingOrder } from '../../../../src/helper/analysis/layout/reading-order.ts';
import { joinRuns } from '../../../../src/helper/document/page-content.ts';
import { run } from '../runs.js';

const linesOf = (runs) => joinRuns(inReadingOrder(runs)).split('\n');
const FIVE = [0, 1, 2, 3, 4];

describe('reading order', () => {
  it('reads columns of prose one after the other, between a title and a footer', () => {
    const prose = (side, row) => `${side} line ${row} of a paragraph that fills its column`;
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
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { textOf } from '../../../../src/helper/content/reflow/flow.ts';
import { reflowPage } from '../../../../src/helper/content/reflow/reflow-page.ts';
import { isAmount } from '../../../../src/helper/content/reflow/table.ts';
import { inReadingOrder } from '../../../../src/helper/content/text/reading-order.ts';
import { run } from '../runs.js';

const SIZE = { width: 600, height: 800 };
const WHITE = { width: 60, height: 80, data: new Uint8ClampedArray(4 * 60 * 80).fill(255) };

/** Each block as its kind and its text, or a table's rows. */
function reflow(runs, { images = [], ...more } = {}) {
  const { blocks, aside } = reflowPage({
    runs: inReadingOrder(runs),
    structure: null,
    survey: { size: SIZE, pixels: WHITE, images },
    neighbours: [],
    isFirst: false,
    ...more,
  });
  const contentOf = ({ rows, pieces }) =>
    rows?.map((row) => row.map((cell) => textOf(cell.pieces))) ?? textOf(pieces);
  return { blocks: blocks.map((block) => [block.kind, contentOf(block)]), aside: textOf(aside) };
}
const lines = (top, ...texts) => texts.map((text, index) => run(text, 50, top + 14 * index));
const table = (...rows) =>
  rows.flatMap((cells, row) =>
    cells.flatMap((text, column) => (text ? run(text, [50, 130, 400][column], 200 + 14 * row) : [])),
  );

describe('reflow', () => {
  it('finds a heading, a paragraph and list items, and joins a hyphenated word', () => {
    const runs = [
      run('Your account', 50, 150, { fontSize: 22 }),
      ...lines(200, 'We charge no fee for any trans-', 'action that is made in a branch.'),
      ...lines(260, '• Cards', '• Cheques'),
    ];
    expect(reflow(runs).blocks).to.eql([
      ['heading', 'Your account'],
      ['paragraph', 'We charge no fee for any transaction that is made in a branch.'],
      ['item', '• Cards'],
      ['item', '• Cheques'],
    ]);
  });

  it('keeps a wrapped description with its date and amount', () => {
    const [head, rent] = [
      ['Date', 'Payee', 'Amount'],
      ['01 Nov', 'Rent', '900.00'],
    ];
    const runs = table(head, ['02 Nov', 'Card payment to', '12.50'], ['', 'the grocer'], rent);
    expect(reflow(runs).blocks).to.eql([
      ['table', [head, ['02 Nov', 'Card payment to the grocer', '12.50'], rent]],
    ]);
  });

  it('shows a table as a picture if an amount could belong to two rows', () => {
    const runs = table(['01 Nov', 'Rent', '900.00'], ['02 Nov', 'Grocer'], ['03 Nov', 'Gas', '45.00']);
    expect(reflow(runs).blocks.map(([kind]) => kind)).to.eql(['picture']);
  });

  it('sets aside a footer that the next page repeats, but not a carried balance', () => {
    const margins = (page) => [
      run('Carried', 50, 740),
      run('12.50', 400, 740),
      run(`Page ${page} of 3`, 50, 780),
    ];
    const { blocks, aside } = reflow([...lines(200, 'Thank you.'), ...margins(2)], {
      neighbours: [margins(3)],
    });
    expect([blocks.map(([, text]) => text), aside]).to.eql([['Thank you.', 'Carried 12.50'], 'Page 2 of 3']);
  });

  it("follows a page's tags rather than its layout", () => {
    const runs = [run('Second', 50, 200, { tag: 'b' }), run('First', 50, 300, { tag: 'a' })];
    const structure = {
      role: 'Root',
      children: [
        { role: 'H2', children: ['a'] },
        { role: 'P', children: ['b'] },
      ],
    };
    expect(reflow(runs, { structure }).blocks).to.eql([
      ['heading', 'First'],
      ['paragraph', 'Second'],
    ]);
  });

  it('shows a scan as a picture, though it has OCR text', () => {
    expect(reflow(lines(200, 'Total 18.00'), { images: [{ x: 0, y: 0, ...SIZE }] }).blocks).to.eql([
      ['picture', 'Total 18.00'],
    ]);
  });

  it('tells amounts from dates and references', () => {
    const amounts = ['1,234.56', '1.234,56 €', '−12.00', '(45.00)', '₹1,23,456.00', '900.00 CR'];
    expect([...amounts, '01.11.26', '4821', '2026-11-01', '1.5'].filter(isAmount)).to.eql(amounts);
  });
});

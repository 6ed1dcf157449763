import { expect } from 'chai';
import fc from 'fast-check';
import { ofGlyphs, ROWS, tagged } from '../../../fixtures/features.js';
import { a4, rightAligned } from '../../../fixtures/ledger.js';
import { handmade, line, withImage } from '../../../harness/pdf/handmade.js';
import { Viewer } from '../../../harness/viewer.js';

const cellsOf = (table) => [...table.rows].map((row) => [...row.cells].map(({ textContent }) => textContent));

async function flowOf(source, page = 1) {
  const viewer = new Viewer({ source, mode: 'reader', page });
  const flow = await viewer.shown(`.flow[data-page="${page}"]`);
  return {
    flow,
    viewer,
    blocks: [...flow.children]
      .slice(0, -1)
      .map((block) => `${block.localName}: ${(block.querySelector('figcaption') ?? block).textContent}`),
  };
}

const HEADER = ['Date', 'Description', 'Debit', 'Credit', 'Balance'];

/** A statement in one of the ways that banks set them. Each row is `[date, lines, debit, credit, balance]`. */
function statement(rows, { amountsOn, padding, isByColumn }) {
  const cells = HEADER.map((name, column) => [column, line(name, [30, 95, 330, 420, 505][column], 700)]);
  let y = 680;
  for (const [date, lines, ...amounts] of rows) {
    const level = y - 14 * (lines.length - 1) * { first: 0, middle: 0.5, last: 1 }[amountsOn];
    cells.push(
      [0, line(date, 30, amountsOn === 'middle' ? level : y)],
      ...lines.map((text, index) => [1, line(text, 95, y - 14 * index)]),
    );
    amounts.forEach(
      (amount, index) => amount && cells.push([2 + index, rightAligned(amount, 385 + 90 * index, level)]),
    );
    y -= 14 * lines.length + padding;
  }
  return handmade([
    a4((isByColumn ? cells.sort((a, b) => a[0] - b[0]) : cells).map(([, text]) => text).join('')),
  ]);
}

describe('reflow', () => {
  it('keeps each amount in its row and column, in statements of any layout, or shows a picture', async () => {
    const amount = fc.integer({ min: 1, max: 999999 }).map((cents) => (cents / 100).toFixed(2));
    const payee = fc.constantFrom('Corner grocer', 'Transfer to savings account', 'Ref 88120', 'Rent');
    const row = fc.tuple(fc.array(payee, { minLength: 1, maxLength: 3 }), amount, fc.boolean(), amount);
    const layout = fc
      .record({
        amountsOn: fc.constantFrom('first', 'middle', 'last'),
        padding: fc.constantFrom(0, 6, 10),
        isByColumn: fc.boolean(),
      })
      // Centred and evenly spaced, three lines look just like the top-aligned rows that they are taken for.
      .filter(({ amountsOn, padding }) => amountsOn !== 'middle' || padding > 0);
    const outcomes = [];
    const holds = async (given, how) => {
      const rows = given.map(([lines, sum, isDebit, balance], day) => [
        `1${day} Nov`,
        lines,
        isDebit ? sum : '',
        isDebit ? '' : sum,
        balance,
      ]);
      const { flow, viewer } = await flowOf(statement(rows, how));
      const tables = [...flow.querySelectorAll('table')];
      outcomes.push(tables.length);
      expect(flow.querySelectorAll(':scope > p')).to.have.length(0);
      if (tables.length > 0)
        expect(tables.map(cellsOf)).to.eql([
          [HEADER, ...rows.map(([date, lines, ...amounts]) => [date, lines.join(' '), ...amounts])],
        ]);
      viewer.element.remove();
    };
    await fc.assert(fc.asyncProperty(fc.array(row, { minLength: 3, maxLength: 7 }), layout, holds), {
      seed: 6,
      numRuns: 30,
      endOnFailure: true,
    });
    expect(outcomes.filter(Boolean).length).to.be.at.least(25);
  });

  it('shows a picture where a description could belong to either amount', async () => {
    const lines = [
      line('Shop', 30, 700),
      rightAligned('4.20', 400, 700),
      line('Ref 1', 30, 686),
      line('Rent', 30, 672),
      rightAligned('900.00', 400, 672),
    ];
    expect((await flowOf(handmade([a4(lines.join(''))]))).blocks).to.eql([
      'figure: Shop 4.20 Ref 1 Rent 900.00',
    ]);
  });

  it('finds headings, paragraphs and lists, rejoins words, and sets running text aside', async () => {
    const body = [
      'These terms apply to every account that we hold for you, and to each trans-',
      'action that you make on it with your card, your phone or in one of our branches.',
    ];
    const page = (number) =>
      a4(
        line('Larkspur Bank terms', 50, 810) +
          line('Fees', 50, 740).replace('12', '22') +
          body.map((text, index) => line(text, 50, 710 - 14 * index)).join('') +
          line('\x95 No monthly fee', 60, 665) +
          line('\x95 Free cash machines', 60, 651) +
          line(`Page ${number}`, 280, 30),
      );
    const { flow, blocks } = await flowOf(handmade([page(1), page(2), page(3)]), 2);
    expect(blocks).to.eql([
      'h2: Fees',
      `p: ${body.join('').replace('-', '')}`,
      'ul: • No monthly fee• Free cash machines',
    ]);
    expect(flow.querySelector('details p').textContent).to.equal('Larkspur Bank terms Page 2');
  });

  it('follows the tags where there are any', async () => {
    const { flow, blocks } = await flowOf(tagged());
    expect([blocks[0], blocks[2]]).to.eql(['h3: November', 'ul: No fees']);
    expect(cellsOf(flow.querySelector('table'))).to.eql(ROWS);
  });

  it('sets right-to-left text from the right', async () => {
    const { flow } = await flowOf(ofGlyphs([...'םולש']));
    expect([flow.firstChild.textContent, getComputedStyle(flow.firstChild).direction]).to.eql([
      'שלום',
      'rtl',
    ]);
  });

  it('shows figures, and pages with no text, as pictures', async () => {
    const { page, objects } = withImage(
      '/Width 1/Height 1/ColorSpace/DeviceRGB/BitsPerComponent 8',
      '\x40\x90\xe0',
    );
    const { blocks, viewer } = await flowOf(
      handmade([{ ...page, entries: '/MediaBox[0 0 200 300]' }, '9 9 99 99 re f'], { objects }),
    );
    expect(blocks).to.eql(['p: Caption', 'figure: ']);
    await viewer.shown('.flow[data-page="2"] figure canvas');
  });
});

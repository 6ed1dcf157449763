import { describe, it } from 'node:test';
import { expect } from 'chai';
import { textOf } from '../../../../src/helper/analysis/reflow/flow.ts';
import { run } from '../runs.js';
import { flowOf, lines, reflow, rows } from './page.js';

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

  it('makes one piece of the words of a line, and of a cell', () => {
    const runs = [...lines(100, 'We charge no fee.'), ...lines(200, 'Gas bill')];
    const [prose, table] = flowOf(runs, { tables: [{ rows: [['Gas bill']] }] }).blocks;
    const pieces = [...prose.pieces, ...table.rows[0][0].pieces];
    expect(pieces.map(({ text, start }) => [text, start])).to.eql([
      ['We charge no fee.', 0],
      ['Gas bill', 18],
    ]);
  });

  it('reads an address and the details beside it one after the other', () => {
    const details = [
      ['Account number', '12345678'],
      ['Sort code', '11-22-33'],
      ['Amount due', '250.00'],
    ];
    const runs = [...lines(200, 'Jo Smith', '1 High Street', 'Leeds'), ...rows([330, 460], details)];
    expect(reflow(runs).blocks).to.eql([
      ['paragraph', 'Jo Smith\n1 High Street\nLeeds'],
      ['paragraph', 'Account number 12345678\nSort code 11-22-33\nAmount due 250.00'],
    ]);
  });

  it('reads each figure after the caption over it', () => {
    const runs = rows(
      [50, 300],
      [
        ['New balance', 'Minimum due'],
        ['$4,782.16', '$320.00'],
      ],
    );
    expect(reflow(runs).blocks.map(([, text]) => text)).to.eql([
      'New balance $4,782.16',
      'Minimum due $320.00',
    ]);
  });

  for (const [name, cells] of Object.entries({
    'a row has two amounts': [['Rent', '', '900.00', '100.00']],
    'amounts are in different columns': [
      ['Transfer', '', '250.00'],
      ['Transfer', '', '', '250.00'],
    ],
    'only a heading says what an amount is': [
      ['Payee', '', 'Debit', 'Credit'],
      ['Rent', '', '900.00'],
    ],
    'an amount could belong to two rows': [
      ['01 Nov', 'Rent', '900.00'],
      ['02 Nov', 'Grocer'],
      ['03 Nov', 'Gas', '45.00'],
    ],
    'a line could belong to two amounts': [['Shop', '', '4.20'], ['Ref 1'], ['Rent', '', '900.00']],
  }))
    it(`shows lines outside any table as one picture if ${name}`, () => {
      for (const step of cells.some(({ length }) => length === 1) ? [14] : [14, 36]) {
        const { blocks } = reflow(rows([50, 130, 400, 480], cells, { step }));
        expect(blocks.map(([kind]) => kind)).to.eql(['picture']);
      }
    });

  it('drops a dot leader, but not an ellipsis', () => {
    const runs = [
      ...lines(200, 'Fees . . . . . . . . 12.00'),
      ...lines(300, 'Card . . . 4821'),
      ...lines(400, 'Tax.......3.50'),
    ];
    expect(reflow(runs).blocks.map(([, text]) => text)).to.eql(['Fees 12.00', 'Card . . . 4821', 'Tax 3.50']);
  });

  it('shows text whose font names the wrong letters as a picture', () => {
    expect(reflow(lines(200, `!"# $%&'()* +%, -. /0//`)).blocks.map(([kind]) => kind)).to.eql(['picture']);
  });

  it('leaves out a watermark, even between two that are seen', () => {
    const { blocks } = flowOf(lines(200, 'Pay SAMPLE today'), {
      sourceOf: ({ text }) => (text === 'SAMPLE' ? 'watermark' : 'print'),
    });
    expect(blocks.flatMap(({ pieces }) => textOf(pieces).split(/\s+/))).to.eql(['Pay', 'today']);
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
    expect(reflow(lines(200, 'Total 18.00'), { isScan: true }).blocks).to.eql([['picture', 'Total 18.00']]);
  });

  it('shows a tagged table that the engine did not find as a picture, unless it is only layout', () => {
    const kindsOf = (role, cells) => {
      const runs = rows([50, 300], cells).map((each, index) => ({ ...each, tag: String(index) }));
      const toRow = (row) => ({
        role: 'TR',
        children: [0, 1].map((at) => ({ role: row ? 'TD' : role, children: [String(2 * row + at)] })),
      });
      const structure = { role: 'Root', children: [{ role: 'Table', children: [0, 1].map(toRow) }] };
      return [...new Set(reflow(runs, { structure }).blocks.map(([kind]) => kind))];
    };
    expect(
      kindsOf('TH', [
        ['Plan', 'Cover'],
        ['Basic', 'None'],
      ]),
    ).to.eql(['picture']);
    expect(
      kindsOf('TD', [
        ['Write to us', 'Call us'],
        ['by post', 'by day'],
      ]),
    ).to.eql(['paragraph']);
  });
});

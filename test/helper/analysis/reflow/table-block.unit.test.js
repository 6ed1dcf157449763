import { describe, it } from 'node:test';
import { expect } from 'chai';
import { textOf } from '../../../../src/helper/analysis/reflow/flow.ts';
import { run } from '../runs.js';
import { flowOf, reflow, rows } from './page.js';

const CELLS = [
  ['Rent', '900.00', '100.00'],
  ['Gas bill', '45.00', '55.00'],
];
const RUNS = rows([50, 300, 400], CELLS);
const tables = [{ rows: CELLS }];

describe("the engine's tables in a flow", () => {
  it('come before the tags', () => {
    const runs = RUNS.map((each) => ({ ...each, tag: 'all' }));
    const structure = { role: 'Root', children: [{ role: 'P', children: ['all'] }] };
    expect(reflow(runs, { tables, structure }).blocks).to.eql([['table', CELLS]]);
  });

  it('follow their own titles, where they stand side by side', () => {
    const [left, right] = [
      [
        ['Tax', '1.00'],
        ['Levy', '2.00'],
      ],
      [
        ['Gym', '3.00'],
        ['Car', '4.00'],
      ],
    ];
    const runs = [
      ...rows([48, 328], [['Taxes', 'Benefits']], { top: 160 }),
      ...rows([50, 200], left),
      ...rows([330, 480], right),
    ];
    const { blocks } = reflow(runs, { tables: [{ rows: left }, { rows: right }] });
    expect(blocks.map(([, content]) => content)).to.eql(['Taxes', left, 'Benefits', right]);
  });

  it('lose their leaders and typed rules, and keep a footnote mark by its cell', () => {
    const more = [
      run('. . . . .', 120, 200),
      run('----------', 200, 207),
      run('2', 337, 196, { fontSize: 7 }),
    ];
    const { blocks } = flowOf([...RUNS, ...more], { tables });
    expect(blocks.map(({ rows }) => rows?.flat().map(({ marks }) => textOf(marks)))).to.eql([
      ['', '2', '', '', '', ''],
    ]);
  });

  it('are pictures if an amount or its sign is in no cell', () => {
    for (const stray of [run('-', 290, 214), run('7.50', 200, 214)])
      expect(reflow([...RUNS, stray], { tables }).blocks.map(([kind]) => kind)).to.eql(['picture']);
  });

  it('give a place in the text to a spanning heading once, and to a carried one never', () => {
    const runs = [...rows([300, 350, 400], [['In', 'Balance', 'Out']], { top: 186 }), ...RUNS];
    const [{ headings }] = flowOf(runs, {
      tables: [{ headings: ['Payee', 'Balance In', 'Balance Out'], rows: CELLS }],
    }).blocks;
    const placed = ({ pieces }) => textOf(pieces.filter(({ start }) => start !== undefined));
    expect(headings.map(({ pieces }) => textOf(pieces))).to.eql(['Payee', 'Balance In', 'Balance Out']);
    expect(headings.map(placed)).to.eql(['', 'Balance In', 'Out']);
  });

  it('are pictures where the engine could not read them', () => {
    const runs = rows([50, 300], [['Rent', '900.00']]);
    const unread = [{ x: 40, y: 180, width: 400, height: 30 }];
    expect(reflow(runs, { unread }).blocks).to.eql([['picture', 'Rent 900.00']]);
  });

  it('keep their headings in the picture, though the unread area leaves them out', () => {
    const runs = rows(
      [50, 300],
      [
        ['Payee', 'Debit'],
        ['Rent', '900.00'],
      ],
    );
    const unread = [{ x: 40, y: 205, width: 400, height: 14 }];
    expect(reflow(runs, { unread }).blocks).to.eql([['picture', 'Payee Debit Rent 900.00']]);
  });

  it('are not taken for figures when they are ruled, and nor is a ruled form', () => {
    const pixels = { width: 600, height: 800, data: new Uint8ClampedArray(4 * 600 * 800).fill(255) };
    const shapes = [
      ...[180, 203, 230, 260, 290].map((y) => ({ kind: 'line', x: 40, y, width: 420, height: 1 })),
      ...[40, 150, 280, 380, 459].map((x) => ({ kind: 'line', x, y: 180, width: 1, height: 110 })),
    ];
    for (const { x, y, width, height } of shapes)
      for (let row = y; row < y + height; row++)
        pixels.data.fill(0, 4 * (600 * row + x), 4 * (600 * row + x + width));
    expect(reflow(RUNS, { tables, shapes, pixels }).blocks).to.eql([['table', CELLS]]);
    expect(reflow([run('Name', 50, 220)], { shapes, pixels }).blocks).to.eql([['paragraph', 'Name']]);
  });
});

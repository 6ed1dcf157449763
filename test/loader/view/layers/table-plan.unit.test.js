import assert from 'node:assert/strict';
import { test } from 'node:test';
import { joinRuns, withOffsets } from '../../../../src/helper/document/page-content.ts';
import { planTables } from '../../../../src/loader/view/layers/table-plan.ts';

/** Each run is `[text, x, y]`, and each cell lists its words. Returns the contents of each row's cells. */
function plan(printed, rows) {
  const runs = printed.map(([text, x, y]) => ({
    text,
    x,
    y,
    after: '\n',
    length: 5 * text.length,
    fontSize: 10,
    angle: 0,
  }));
  const pageText = joinRuns(runs);
  const wordOf = (text) => {
    const start = pageText.indexOf(text);
    const run = withOffsets(runs).findLast((each) => each.start <= start);
    return { ...run, text, start, x: run.x + 5 * (start - run.start), length: 5 * text.length };
  };
  const cells = rows.map((row) => row.map((words) => ({ text: words.join(' '), words: words.map(wordOf) })));
  const [table] = planTables(
    [{ box: { x: 0, y: 0, width: 300, height: 100 }, headings: null, rows: cells }],
    runs,
  );
  return table.rows.map((row) =>
    row.cells.map(({ contents }) => contents.map(({ start, end }) => pageText.slice(start, end))),
  );
}

test('text between the rows is a row of its own, and is not given to a cell', () => {
  const printed = [
    ['Rent', 10, 20],
    ['9.00', 200, 20],
    ['Held', 10, 40],
    ['5.00', 200, 40],
    ['Tea', 10, 60],
    ['2.00', 200, 60],
  ];
  assert.deepEqual(
    plan(printed, [
      [['Rent'], ['9.00']],
      [['Tea'], ['2.00']],
    ]),
    [[['Rent'], ['9.00']], [['Held', '5.00']], [['Tea'], ['2.00']]],
  );
});

test('a run is cut between its cells, and dot leaders stay with their label', () => {
  assert.deepEqual(plan([['Rent due .... 9.00', 10, 20]], [[['Rent', 'due'], ['9.00']]]), [
    [['Rent due .... '], ['9.00']],
  ]);
});

test('a word that is drawn into a gap of another run is read there', () => {
  assert.deepEqual(
    plan(
      [
        ['Tax ( )', 10, 20],
        ['S', 35, 20],
      ],
      [[['Tax', '(', 'S', ')']]],
    ),
    [[['Tax ( ', 'S', ')']]],
  );
});

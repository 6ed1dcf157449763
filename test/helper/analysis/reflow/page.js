// Reflows a made-up page. The tables that the engine would find are given.
import { boxAround, textOf } from '../../../../src/helper/analysis/reflow/flow.ts';
import { reflowPage } from '../../../../src/helper/analysis/reflow/reflow-page.ts';
import { layoutOf, run } from '../runs.js';

const SIZE = { width: 600, height: 800 };
const WHITE = { width: 60, height: 80, data: new Uint8ClampedArray(4 * 60 * 80).fill(255) };

export const lines = (top, ...texts) => texts.map((text, index) => run(text, 50, top + 14 * index));

/** Runs in columns that start at `xs`. */
export const rows = (xs, cells, { top = 200, step = 14 } = {}) =>
  cells.flatMap((texts, row) =>
    texts.flatMap((text, column) => (text ? run(text, xs[column], top + step * row) : [])),
  );

/** Each of `tables` has the texts of its `headings` and `rows`. No word of a table may be on the page twice. */
export function flowOf(
  runs,
  { tables = [], unread = [], sourceOf, isScan = false, shapes = [], pixels = WHITE, ...more } = {},
) {
  const layout = layoutOf(runs, { sourceOf, shapes, isScan });
  const all = layout.words;
  const toCell = (text) => ({
    text,
    words: text.split(' ').flatMap((each) => all.find((word) => word.text === each) ?? []),
  });
  const toTable = (table) => {
    const [headings, rows] = [table.headings?.map(toCell) ?? null, table.rows.map((row) => row.map(toCell))];
    const box = boxAround([headings ?? [], ...rows].flat().flatMap(({ words }) => words));
    return { box, balances: null, isRightToLeft: false, ...table, headings, rows };
  };
  return reflowPage({
    layout,
    found: { tables: tables.map(toTable), unread },
    structure: null,
    survey: { size: SIZE, pixels, images: [] },
    neighbours: [],
    isFirst: false,
    ...more,
  });
}

/** Each block as its kind and its text, or a table's rows. */
export function reflow(runs, options) {
  const { blocks, aside } = flowOf(runs, options);
  const contentOf = ({ rows, pieces }) =>
    rows?.map((row) => row.map((cell) => textOf(cell.pieces))) ?? textOf(pieces);
  return { blocks: blocks.map((block) => [block.kind, contentOf(block)]), aside: textOf(aside) };
}

// A simpler form of the ICDAR 2013 Table Competition's measure: the F1 of pairs of neighbouring cells, averaged over documents.
import { sum } from '../cases.js';
import { plain } from './plain-text.js';

const mean = (numbers) => sum(numbers) / numbers.length;

/** Each document has its `truth` from the manifest, and the `tables` that were found in it. */
export function scoreNeighbours(documents) {
  const counts = documents.map(countPairs);
  const recall = mean(counts.map(({ hits, wanted }) => hits / wanted));
  const precision = mean(counts.filter(({ found }) => found > 0).map(({ hits, found }) => hits / found));
  return { recall, precision, f1: (2 * recall * precision) / (recall + precision) };
}

function countPairs({ truth, tables }) {
  const wanted = truth.flatMap(({ cells }) => pairsOf(cells));
  const found = tables.flatMap(({ headings, rows }) =>
    pairsOf([headings ?? [], ...rows].flatMap((row, y) => row.map((text, x) => [y, x, y, x, text]))),
  );
  const unmatched = [...wanted];
  for (const pair of found) if (unmatched.includes(pair)) unmatched.splice(unmatched.indexOf(pair), 1);
  return { hits: wanted.length - unmatched.length, wanted: wanted.length, found: found.length };
}

/** Each filled cell with its nearest filled neighbours below and to the right, as strings. */
function pairsOf(cells) {
  const filled = cells
    .map(([row, column, lastRow, lastColumn, text]) => ({
      rows: { first: row, last: lastRow },
      columns: { first: column, last: lastColumn },
      text: plain(text),
    }))
    .filter(({ text }) => text);
  const pairsAlong = (along, across) =>
    filled.flatMap((cell) =>
      neighboursOf(cell, filled, along, across).map(({ text }) => `${along} ${cell.text} ${text}`),
    );
  return [...pairsAlong('rows', 'columns'), ...pairsAlong('columns', 'rows')];
}

/** A cell that spans several rows or columns can have a neighbour in each. */
function neighboursOf(cell, cells, along, across) {
  const later = cells
    .filter((other) => other[along].first > cell[along].last)
    .sort((a, b) => a[along].first - b[along].first);
  const neighbours = new Set();
  for (let line = cell[across].first; line <= cell[across].last; line++)
    neighbours.add(later.find((other) => other[across].first <= line && line <= other[across].last));
  return [...neighbours].filter(Boolean);
}

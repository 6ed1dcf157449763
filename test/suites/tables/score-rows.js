// Looks for labelled rows of a statement in the tables that were found.
import { plain } from './plain-text.js';

/**
 * From best to worst. `headless`: the cells are right, and a figure has no heading. `wrong`: a row has the figures, but
 * its cells or their headings differ. `missed`: no row has the figures.
 */
export const VERDICTS = ['right', 'headless', 'wrong', 'missed'];

const isFigure = (text) => /\d/.test(text) && !/\p{L}{4}/u.test(text);
const hasWordsOf = (text, other) =>
  other.split(/[^\p{L}\p{N}]+/u).every((word) => plain(text).includes(plain(word)));
const isSameHeading = (a, b) => hasWordsOf(a, b) || hasWordsOf(b, a);

/** Gives each labelled row the best verdict of any row on its page. */
export function judgeRows(name, labels, tables) {
  return labels.flatMap((label) =>
    label.rows.map((texts) => {
      const wanted = texts
        .map((text, column) => ({ text, heading: label.headings[column] }))
        .filter(({ text }) => plain(text));
      const verdicts = tables
        .filter(({ page }) => page === label.page)
        .flatMap(({ headings, rows }) => rows.map((row) => compareRow(wanted, row, headings)));
      return {
        verdict: VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'missed',
        row: `${name} page ${label.page}: ${texts.join(' | ')}`,
      };
    }),
  );
}

/** The wanted cells must come in order. A figure must fill its cell, and other text may be a part of one. */
function compareRow(wanted, row, headings) {
  let [column, verdict] = [-1, 'right'];
  for (const { text, heading } of wanted) {
    const matches = (cell) =>
      isFigure(text) ? plain(cell) === plain(text) : plain(cell).includes(plain(text));
    column = row.findIndex((cell, index) => index > column && matches(cell));
    if (column < 0) return hasFigures(row, wanted) ? 'wrong' : 'missed';
    if (!isFigure(text) || !plain(heading)) continue;
    const found = headings?.[column] ?? '';
    if (plain(found) && !isSameHeading(heading, found)) verdict = 'wrong';
    else if (!plain(found) && verdict === 'right') verdict = 'headless';
  }
  return verdict;
}

function hasFigures(row, wanted) {
  return wanted.every(({ text }) => !isFigure(text) || plain(row.join('')).includes(plain(text)));
}

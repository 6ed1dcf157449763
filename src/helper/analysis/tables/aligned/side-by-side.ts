/** Detects a table that is really several tables side by side, with level rows. */
import { holdsFigures, kindOfColumn, type Draft } from '../page/draft.js';
import { count } from '../../base/lists.js';

/** The columns at which another table starts. */
export function findDivisions({ headings, rows, columns }: Draft): number[] {
  const names = headings?.map((heading) => heading.map(({ text }) => text).join(' '));
  const kinds = columns.map((_, at) => kindOfColumn(rows.flatMap((row) => row[at] ?? [])));
  const startsAgain = (at: number) => {
    if (at < 2 || at > columns.length - 2) return false;
    const rest = kinds.slice(at + 1);
    // The first heading repeats here, and so does the second, or this column is text.
    if (names?.[0] && names[at] === names[0] && (names[at + 1] === names[1] || kinds[at] === 'text'))
      return true;
    const isPairs =
      !names &&
      at % 2 === 0 &&
      kinds.length % 2 === 0 &&
      kinds.every((kind, index) => index % 2 === 1 || kind === 'text');
    if (
      kinds[at] !== 'text' ||
      (kinds[at - 1] !== 'amount' && !isPairs) ||
      !kinds.slice(0, at).includes('text') ||
      !rest.some(holdsFigures)
    )
      return false;
    // A column of labels after a column of amounts starts a new table, if the headings repeat or there are none.
    if (!names)
      return (
        (isPairs || !kinds.includes('date')) &&
        count(rows, (row) => row[at]?.some(({ text }) => /\p{L}{4}/u.test(text))) > 1
      );
    return names.slice(at).some((name) => name && names.slice(0, at).includes(name));
  };
  return columns.flatMap((_, at) => (startsAgain(at) ? at : []));
}

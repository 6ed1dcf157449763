/** Finds tables in which every cell has a border. `aligned/` finds those with fewer rules. */
import { boxAround, centerOf, holdsCenterOf, middleOf, widthOf, type Box } from '../../base/boxes.js';
import { kindOfColumn, type Draft } from '../page/draft.js';
import { distinct, findAreas, findGrids, findSections, MAX_LINES, type Area, type Grid } from './grids.js';
import { isFigure, isMoney, isText, isYear } from '../../base/kinds.js';
import { count, share } from '../../base/lists.js';
import { toLines, type Phrase } from '../page/phrases.js';
import { SNAP, type Rules } from '../../layout/lines/rules.js';

/** A draft is marked uncertain if its cells hold more than one figure. */
export function findRuledTables(phrases: readonly Phrase[], rules: Rules): Draft[] {
  if (rules.down.length > 4 * MAX_LINES) return [];
  return findGrids(rules).flatMap((grid) => {
    const box = boxAround([...grid.across, ...grid.down]);
    const inside = phrases.filter((phrase) => holdsCenterOf(box, phrase));
    return findSections(grid, box)
      .flatMap((ys) => readGrid(grid, box, ys, inside, phrases) ?? [])
      .flatMap(divideAtHeadings);
  });
}

function readGrid(
  grid: Grid,
  frame: Box,
  ys: number[],
  inside: readonly Phrase[],
  page: readonly Phrase[],
): Draft | undefined {
  const box = { ...frame, top: ys[0] ?? 0, bottom: ys.at(-1) ?? 0 };
  const xs = distinct([
    box.left,
    box.right,
    ...grid.down
      .filter((rule) => rule.top < box.bottom - SNAP && rule.bottom > box.top + SNAP)
      .map(({ left }) => left),
  ]);
  const areas = findAreas(grid, xs, ys);
  for (const line of toLines(inside.filter((phrase) => holdsCenterOf(box, phrase))))
    for (const phrase of line.phrases)
      areas[ys.findLastIndex((y) => y < middleOf(phrase))]?.[
        xs.findLastIndex((x) => x < centerOf(phrase))
      ]?.phrases.push(phrase);
  const all = [...new Set(areas.flat())];
  const filled = all.filter(({ phrases }) => phrases.length > 0);
  // Skip the rows and columns in which no filled cell starts. They come from double rules and padding.
  const rowsUsed = [...new Set(filled.map(({ row }) => row))].sort((a, b) => a - b);
  const columnsUsed = [...new Set(filled.map(({ column }) => column))].sort((a, b) => a - b);
  if (rowsUsed.length < 2 || columnsUsed.length < 2 || filled.length < 4) return undefined;
  const used = all.filter(({ row, column }) => rowsUsed.includes(row) && columnsUsed.includes(column));
  if (filled.length < 0.3 * used.length || hasUnruledLabels(filled, box, page)) return undefined;
  if (!isComplete(filled, areas))
    return rowsUsed.length > 2 && columnsUsed.length > 2
      ? { box, columns: [], headings: null, rows: [], isUncertain: true }
      : undefined;

  const cellsOf = (row: number) =>
    columnsUsed.map((column) => {
      const area = areas[row]?.[column];
      return area?.row === row && area.column === column ? area.phrases : [];
    });
  const isWide = (area: Area) =>
    count(columnsUsed, (column) => column >= area.column && column <= area.lastColumn) > 1;
  let depth = 1;
  for (; depth < Math.min(4, rowsUsed.length - 1); depth++) {
    const [last = 0, next = 0] = [rowsUsed[depth - 1], rowsUsed[depth]];
    const isDivided = filled.some(
      (area) =>
        area.row <= last &&
        area.lastRow >= last &&
        isWide(area) &&
        count(
          filled,
          (other) => other.row === next && other.column >= area.column && other.column <= area.lastColumn,
        ) > 1,
    );
    if (!isDivided || cellsOf(next).flat().some(isMoney)) break;
  }
  const head = columnsUsed.map((column) =>
    [...new Set(rowsUsed.slice(0, depth).map((row) => areas[row]?.[column]))].flatMap(
      (area) => area?.phrases ?? [],
    ),
  );
  const rest = rowsUsed.slice(depth).map(cellsOf);
  const hasHeadings = namesColumns(head, rest);
  if (!hasHeadings && hasHeadingAbove(box, xs, page)) return undefined;
  const columns = columnsUsed.map((column, at) => ({
    left: xs[column] ?? 0,
    right: xs[columnsUsed[at + 1] ?? xs.length - 1] ?? 0,
  }));
  return {
    box,
    columns,
    headings: hasHeadings ? head : null,
    rows: hasHeadings ? rest : rowsUsed.map(cellsOf),
  };
}

/** Whether the rules separate all the data, so that no cell holds a whole column or row of figures. */
function isComplete(filled: readonly Area[], areas: readonly Area[][]): boolean {
  const linesOf = new Map(filled.map((area) => [area, toLines(area.phrases)]));
  const isStack = (area: Area) => {
    const lines = linesOf.get(area) ?? [];
    const figures = count(lines, ({ phrases }) => phrases.every(isFigure));
    return (
      count(lines, ({ phrases }) => phrases.every(isMoney)) > 1 ||
      (figures > 2 && figures > 0.7 * lines.length && area.phrases.every(({ text }) => text.length < 9))
    );
  };
  const rows = (area: Area) =>
    count(
      linesOf.get(area) ?? [],
      ({ phrases }) =>
        phrases.length > 1 &&
        phrases
          .slice(1)
          .some(
            (phrase, at) =>
              isFigure(phrase) &&
              (isMoney(phrase) || phrase.left - (phrases[at]?.right ?? 0) > 1.5 * phrase.size) &&
              (phrases[at]?.text.length ?? 0) > 1,
          ),
    );
  const crowded = filled.filter(
    (area) => rows(area) > 0 && area.lastColumn - area.column < (areas[0]?.length ?? 0) - 1,
  );
  return (
    !filled.some((area) => isStack(area) || rows(area) > 2) &&
    crowded.length <= Math.max(1, 0.08 * filled.length)
  );
}

/** Whether only the figures are ruled, and their labels stand in one tall cell or outside the grid. */
function hasUnruledLabels(filled: readonly Area[], box: Box, page: readonly Phrase[]): boolean {
  const figures = filled.filter(({ phrases }) => phrases.every(isFigure));
  const isLabel = (phrase: Phrase) =>
    /^\P{Ll}/u.test(phrase.text) &&
    figures.some(({ phrases: [first] }) => first && Math.abs(first.baseline - phrase.baseline) < 1);
  if (
    filled.some(
      ({ row, lastRow, phrases }) => lastRow - row > 1 && phrases.length > 2 && share(phrases, isLabel) > 0.7,
    )
  )
    return true;
  const first = filled.filter(({ column }) => column === 0);
  const outside = page.filter(
    (phrase) =>
      phrase.right < box.left &&
      phrase.right > box.left - 20 * phrase.size &&
      isText(phrase) &&
      isLabel(phrase),
  );
  return share(first, (area) => figures.includes(area)) > 0.6 && outside.length > 0.6 * first.length;
}

/** Splits a grid that has a second row of headings with its own values below, as forms do. */
function divideAtHeadings(draft: Draft): Draft[] {
  const { headings, rows, box } = draft;
  const isNames = (row: Phrase[][]) =>
    row.every(
      (cell) =>
        cell.length > 0 &&
        cell.every((phrase) => isText(phrase) && phrase.isBold === headings?.flat()[0]?.isBold),
    );
  const isValues = (row: Phrase[][] | undefined) =>
    row && row.flat().some(isMoney) && !row.flat().some(isText);
  const at = rows.findIndex(
    (row, index) => index > 0 && isNames(row) && isValues(rows[index + 1]) && isValues(rows[index - 1]),
  );
  const names = rows[at];
  if (!headings || !names) return [draft];
  const y = boxAround(names.flat()).top - SNAP;
  return [
    { ...draft, rows: rows.slice(0, at), box: { ...box, bottom: y } },
    ...divideAtHeadings({ ...draft, headings: names, rows: rows.slice(at + 1), box: { ...box, top: y } }),
  ];
}

function hasHeadingAbove(box: Box, xs: readonly number[], page: readonly Phrase[]): boolean {
  const above = page.filter(
    (phrase) =>
      isText(phrase) &&
      holdsCenterOf({ ...box, top: box.top - 2 * phrase.size, bottom: box.top }, phrase) &&
      widthOf(phrase) < widthOf(box) / 2,
  );
  return (
    new Set(above.map((phrase) => xs.findLastIndex((x) => x < centerOf(phrase)))).size >
    Math.max(1, 0.6 * (xs.length - 1))
  );
}

/** Whether the first row of a grid names its columns. */
function namesColumns(first: readonly Phrase[][], rest: readonly Phrase[][][]): boolean {
  const cells = first.flat();
  if (
    cells.some(isMoney) ||
    rest.length === 0 ||
    cells.some(({ text }) => text.endsWith(':') && first.length === 2)
  )
    return false;
  const isBold = (row: readonly Phrase[][]) => row.flat().every((phrase) => phrase.isBold);
  const isOverFigures = first.some(
    (cell, at) =>
      cell.some((phrase) => isText(phrase) || isYear(phrase)) &&
      kindOfColumn(rest.flatMap((row) => row[at] ?? [])) !== 'text',
  );
  return (
    (isBold(first) && share(rest, isBold) < 0.5) || isOverFigures || (first.length > 2 && cells.every(isText))
  );
}

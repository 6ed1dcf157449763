/** Finds tables whose every cell is ruled. Those with fewer rules are left to be read by their alignment. */
import { boxAround, centerOf, holdsCenterOf, meets, middleOf, widthOf, type Box } from './boxes.js';
import type { Draft } from './draft.js';
import { namesColumns } from './headings.js';
import { isFigure, isMoney, isText } from './kinds.js';
import { count, cut, share } from './lists.js';
import { toLines, type Phrase } from './phrases.js';
import { SNAP, type Rules } from './rules.js';

interface Grid {
  across: Box[];
  down: Box[];
}

/** A cell, which may span rows and columns. */
interface Area {
  row: number;
  column: number;
  lastRow: number;
  lastColumn: number;
  phrases: Phrase[];
}

/** A grid with more lines than this is a drawing. */
const MAX_LINES = 600;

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

/** Rules that touch each other. */
function findGrids({ across, down, edges }: Rules): Grid[] {
  let grids: Grid[] = [];
  const gridOf = new Map<Box, Grid>();
  for (const rule of down) {
    const crossing = across.filter((other) => meets(rule, other, SNAP));
    const joined = new Set(crossing.flatMap((other) => gridOf.get(other) ?? []));
    const grid = {
      across: [...new Set([...crossing, ...[...joined].flatMap((each) => each.across)])],
      down: [rule, ...[...joined].flatMap((each) => each.down)],
    };
    for (const other of grid.across) gridOf.set(other, grid);
    grids = [...grids.filter((each) => !joined.has(each)), grid];
  }
  for (const grid of grids) {
    const box = boxAround([...grid.across, ...grid.down]);
    // Shading divides rows too, where it runs from side to side.
    grid.across.push(
      ...edges.filter(
        (edge) =>
          meets(edge, box, SNAP) &&
          Math.abs(edge.left - box.left) + Math.abs(edge.right - box.right) < 4 * SNAP,
      ),
    );
  }
  return grids.filter((grid) => grid.across.length > 1 && grid.across.length + grid.down.length < MAX_LINES);
}

const distinct = (values: number[]) =>
  cut(
    values.sort((a, b) => a - b),
    (value, previous) => value - previous > 1.6 * SNAP,
  ).map((group) => (group[0] + (group.at(-1) ?? 0)) / 2);

const dividersAt = ({ down }: Grid, box: Box, y: number) =>
  distinct(
    down
      .filter(
        (rule) =>
          rule.top < y &&
          rule.bottom > y &&
          rule.left > box.left + 2 * SNAP &&
          rule.left < box.right - 2 * SNAP,
      )
      .map(({ left }) => left),
  );

/** The heights of the rules of each table in a grid. A frame may hold titles and notes, and several tables. */
function findSections(grid: Grid, box: Box): number[][] {
  const ys = distinct([box.top, box.bottom, ...grid.across.map(({ top }) => top)]);
  const bands = ys.slice(1).map((bottom, at) => ({
    top: ys[at] ?? 0,
    bottom,
    xs: dividersAt(grid, box, ((ys[at] ?? 0) + bottom) / 2),
  }));
  const sections = cut(
    bands.filter(({ xs }) => xs.length > 0),
    (band, previous, section) => {
      const isKnown = (x: number) =>
        section.some(({ xs }) => xs.some((other) => Math.abs(other - x) < 2 * SNAP));
      const isKept = (x: number) => band.xs.some((other) => Math.abs(other - x) < 2 * SNAP);
      return share(band.xs, isKnown) < 0.6 && share(previous.xs, isKept) < 0.6;
    },
  );
  return sections.map((section) =>
    ys.filter((y) => y >= section[0].top && y <= (section.at(-1)?.bottom ?? 0)),
  );
}

function findAreas(grid: Grid, xs: number[], ys: number[]): Area[][] {
  const areas: Area[][] = [];
  ys.slice(1).forEach((bottom, row) => {
    const top = ys[row] ?? 0;
    const y = (top + bottom) / 2;
    const [down, across] = [
      grid.down.filter((rule) => rule.top < y && rule.bottom > y),
      grid.across.filter((rule) => Math.abs(rule.top - top) <= 2 * SNAP),
    ];
    const cells = cut(
      xs.slice(1).map((_, column) => column),
      (column) => down.some((rule) => Math.abs(rule.left - (xs[column] ?? 0)) <= 2 * SNAP),
    );
    areas.push(
      cells.flatMap((columns) => {
        const [column, lastColumn = column] = [columns[0], columns.at(-1)];
        const x = ((xs[column] ?? 0) + (xs[lastColumn + 1] ?? 0)) / 2;
        const above = areas[row - 1]?.[column];
        const isOpen =
          above?.column === column &&
          above.lastColumn === lastColumn &&
          !across.some(({ left, right }) => left < x && right > x);
        const area = isOpen
          ? Object.assign(above, { lastRow: row })
          : { row, column, lastRow: row, lastColumn, phrases: [] };
        return columns.map(() => area);
      }),
    );
  });
  return areas;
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
  // Double rules and padding make rows and columns in which no cell starts.
  const rowsUsed = [...new Set(filled.map(({ row }) => row))].sort((a, b) => a - b);
  const columnsUsed = [...new Set(filled.map(({ column }) => column))].sort((a, b) => a - b);
  if (rowsUsed.length < 2 || columnsUsed.length < 2 || filled.length < 4) return undefined;
  const used = all.filter(({ row, column }) => rowsUsed.includes(row) && columnsUsed.includes(column));
  if (filled.length < 0.3 * used.length || !isComplete(filled, areas) || hasUnruledLabels(filled, box, page))
    return undefined;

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

/** Whether the rules divide all that needs dividing, so that no cell holds a column or a row of figures. */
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

/** A form may have a second row of headings, with its own values under it. */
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

/** Finds grids of rules, and the cells that they enclose. */
import { boxAround, meets, type Box } from '../../base/boxes.js';
import { cut, share } from '../../base/lists.js';
import type { Phrase } from '../page/phrases.js';
import { SNAP, type Rules } from '../../layout/lines/rules.js';

export interface Grid {
  across: Box[];
  down: Box[];
}

/** A cell, which may span rows and columns. */
export interface Area {
  row: number;
  column: number;
  lastRow: number;
  lastColumn: number;
  phrases: Phrase[];
}

/** A grid with more lines than this is a drawing. */
export const MAX_LINES = 600;

/** Groups the rules that touch each other into grids. */
export function findGrids({ across, down, edges }: Rules): Grid[] {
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
    // The edge of a shaded area also divides rows, if it spans the whole grid.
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

export const distinct = (values: number[]) =>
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

/** The y positions of the horizontal rules of each table in a grid. One frame may hold titles, notes and several tables. */
export function findSections(grid: Grid, box: Box): number[][] {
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

export function findAreas(grid: Grid, xs: number[], ys: number[]): Area[][] {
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

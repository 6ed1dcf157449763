/** Finds charts by their value axis, so that its numbers do not join the rows beside it. Distance constants are in font sizes. */
import type { Word } from '../../../document/page-layout.js';
import { readAmount, type DecimalMark } from '../../base/amounts.js';
import {
  boxAround,
  heightOf,
  holdsCenterOf,
  meets,
  middleOf,
  overlap,
  widthOf,
  type Box,
} from '../../base/boxes.js';
import { count, cut, type Group } from '../../base/lists.js';
import type { Cell, Line } from '../lines/lines.js';
import type { UprightShape } from '../lines/rules.js';

const FEWEST_TICKS = 3;
const TICK = /^[-−]?\p{Sc}? ?\d[\d.,' ]{0,10} ?(?:[%kKM]|\p{Sc})?$/u;
/** How far a plot may be from its axis, one of its marks from the next, and a label from the plot. */
const REACH = { plot: 5, marks: 8, label: 1.6 };
/** A label is at most this many times as large as the axis's numbers. */
const LABEL_SIZE = 1.15;
/** Text within this distance is on one line, and the foot of a bar within that distance stands at a number. */
const LEVEL = 0.2;
const ON_SCALE = 0.8;
/** These bound the work on a crowded page. */
const MAX = { axes: 24, shapes: 5000 };

export interface Chart<W extends Word> {
  box: Box;
  labels: Cell<W>[];
}

export function findCharts<W extends Word>(
  lines: readonly Line<W>[],
  shapes: readonly UprightShape[],
): Chart<W>[] {
  const marks = shapes.filter(({ kind }) => kind !== 'line').slice(0, MAX.shapes);
  if (marks.length < 2 && marks[0]?.kind !== 'image') return [];
  const free = new Set(lines.flatMap(({ cells }) => cells));
  const axes = findAxes([...free]).slice(0, MAX.axes);
  const charts: Chart<W>[] = [];
  for (const axis of axes) {
    const plot = free.has(axis[0]) && findPlot(axis, marks, shapes.slice(0, MAX.shapes), [...free]);
    if (!plot) continue;
    const { size } = axis[0];
    const sides = axes.map(boxAround).filter((other) => meets(other, plot, REACH.plot * size));
    let box = boxAround([plot, ...axis, ...sides]);
    // The categories stand under the plot, on one line or two.
    for (let row = 0; row < 2; row++) {
      const { left, right, bottom } = box;
      const isUnder = (cell: Cell<W>) =>
        cell.size <= LABEL_SIZE * size &&
        cell.left > left - size &&
        cell.right < right + 2 * size &&
        cell.bottom > bottom &&
        cell.top < bottom + (row === 0 ? REACH.label : 0.5) * size;
      box = boxAround([box, ...[...free].filter(isUnder)]);
    }
    charts.push({ box, labels: [...free].filter((cell) => holdsCenterOf(box, cell) && free.delete(cell)) });
  }
  return charts;
}

/** Numbers in a column that fall by equal steps, and are evenly spaced. */
function findAxes<W extends Word>(cells: readonly Cell<W>[]): Group<Cell<W>>[] {
  const numbers = cells.filter((cell) => cell.items.length < 3 && TICK.test(cell.text));
  const axes = (['right', 'left'] as const).flatMap((edge) =>
    cut(
      numbers.slice().sort((a, b) => a[edge] - b[edge]),
      (cell, previous) => cell[edge] - previous[edge] > 0.3 * cell.size,
    )
      .filter((column) => column.length >= FEWEST_TICKS)
      .flatMap((column) => evenRuns(column.sort((a, b) => a.baseline - b.baseline))),
  );
  return axes.filter(
    (axis, index) =>
      !axes.slice(0, index).some((other) => other.includes(axis[0]) && other.length >= axis.length),
  );
}

function evenRuns<W extends Word>(column: readonly Cell<W>[]): Group<Cell<W>>[] {
  const runsWith = (mark: DecimalMark) => {
    const values = column.map(({ text }) => readAmount(text.replace(/ ?[%kKM]$/, ''), mark) ?? NaN);
    const stepAt = (at: number) => ({
      fall: (values[at] ?? NaN) - (values[at + 1] ?? NaN),
      gap: (column[at + 1]?.baseline ?? NaN) - (column[at]?.baseline ?? NaN),
    });
    const runs: Group<Cell<W>>[] = [];
    for (let from = 0; from + FEWEST_TICKS <= column.length;) {
      const { fall, gap } = stepAt(from);
      const isEven = (step: ReturnType<typeof stepAt>) =>
        Math.abs(step.fall / fall - 1) < 0.01 && Math.abs(step.gap / gap - 1) < 0.1;
      let to = from + 1;
      while (fall > 0 && isEven(stepAt(to))) to++;
      if (to - from + 1 >= FEWEST_TICKS) runs.push(column.slice(from, to + 1) as Group<Cell<W>>);
      from = to;
    }
    return runs;
  };
  const runs = runsWith('.');
  return runs.length > 0 ? runs : runsWith(',');
}

/** The bars, curves or picture beside an axis. A table's balance can fall by equal steps too, but has no plot. */
function findPlot(
  axis: Group<Cell>,
  marks: readonly UprightShape[],
  shapes: readonly UprightShape[],
  cells: readonly Cell[],
): Box | undefined {
  const own = boxAround(axis);
  const { size } = axis[0];
  const step = heightOf(own) / (axis.length - 1);
  const level = marks.filter(
    ({ top, bottom }) =>
      top > own.top - step - size && bottom < own.bottom + step + size && meets(own, { ...own, top, bottom }),
  );
  for (const sign of [1, -1]) {
    const start = sign > 0 ? own.right : -own.left;
    const [nearOf, farOf] = [
      (box: Box) => (sign > 0 ? box.left : -box.right),
      (box: Box) => (sign > 0 ? box.right : -box.left),
    ];
    const plot: UprightShape[] = [];
    let end = start + REACH.plot * size;
    for (const mark of level
      .filter((each) => nearOf(each) > start - 1)
      .sort((a, b) => nearOf(a) - nearOf(b))) {
      if (nearOf(mark) > end) break;
      plot.push(mark);
      end = Math.max(end, farOf(mark) + REACH.marks * size);
    }
    const box = { ...boxAround(plot), top: own.top, bottom: own.bottom };
    const hasLittleText = () =>
      cells.reduce((sum, cell) => sum + (holdsCenterOf(box, cell) ? widthOf(cell) * cell.size : 0), 0) <
      0.15 * widthOf(box) * heightOf(own);
    const isSure = () => !mayBeColumn(axis, cells, box) || isDrawnToScale(axis, box, shapes);
    if (showsData(plot, own, size) && hasLittleText() && isSure()) return boxAround([box, ...plot]);
  }
  return undefined;
}

/** Whether each number is level with some text outside the plot, or has cents, as in a column of a table. */
function mayBeColumn(axis: Group<Cell>, cells: readonly Cell[], plot: Box): boolean {
  const isInRow = (tick: Cell) =>
    cells.some(
      (cell) =>
        Math.abs(cell.baseline - tick.baseline) < LEVEL * tick.size &&
        (tick.left < plot.left ? cell.right < tick.left : cell.left > tick.right),
    );
  return axis.every(isInRow) || axis.every(({ text }) => /\d\d[.,]\d\d$/.test(text));
}

/** Whether bars stand level with one of the numbers, or a grid line runs level with nearly each. */
function isDrawnToScale(axis: Group<Cell>, plot: Box, shapes: readonly UprightShape[]): boolean {
  const within = shapes.filter((shape) => overlap(shape, plot) > 0);
  const isAt = (tick: Cell, y: number) => Math.abs(middleOf(tick) - y) < ON_SCALE * tick.size;
  const bars = (tick: Cell) =>
    within.filter((bar) => bar.kind === 'fill' && bar.top < tick.top && isAt(tick, bar.bottom));
  const hasLine = (tick: Cell) =>
    within.some(
      (line) =>
        line.kind === 'line' &&
        widthOf(line) > widthOf(plot) / 2 &&
        Math.abs(middleOf(line) - middleOf(tick)) < LEVEL * 2 * tick.size,
    );
  return (
    axis.some((tick) => new Set(bars(tick).map(({ top }) => Math.round(top))).size > 1) ||
    count(axis, hasLine) >= axis.length - 1
  );
}

function showsData(plot: readonly UprightShape[], axis: Box, size: number): boolean {
  const bars = plot.filter(({ kind }) => kind === 'fill');
  const curves = plot.filter(
    (mark) => mark.kind === 'other' && Math.max(widthOf(mark), heightOf(mark)) > size,
  );
  const isTall = (mark: Box) => heightOf(mark) > 0.7 * heightOf(axis) - size;
  return (
    (new Set(bars.map((bar) => Math.round(heightOf(bar)))).size > 1 &&
      bars.some((bar) => heightOf(bar) > 2 * size)) ||
    (curves.length > 0 && widthOf(boxAround(curves)) > 6 * size) ||
    count(plot, (mark) => mark.kind === 'image' && isTall(mark) && widthOf(mark) > heightOf(mark) / 2) > 0
  );
}

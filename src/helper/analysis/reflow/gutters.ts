/** Finds the gutters between things that stand side by side on a page. Distance constants are in font sizes. */
import type { FlowBlock } from './flow.js';
import type { Span } from './lines.js';
import { isReadAcross } from './pairs.js';

/** Columns of prose have at least this many lines of this length on each side. */
const PROSE = { lines: 4, width: 11 };
/** Side-by-side blocks other than prose end at a vertical gap of this height. Tables have more space around them. */
const BAND_GAP = { usual: 2, byTable: 5 };
/** Only the most common edges are tried, which bounds the work on a crowded page. */
const MAX_EDGES = 24;

/** A span of text or a finished block. `from` and `to` increase in the reading direction. */
export interface Item {
  from: number;
  to: number;
  top: number;
  bottom: number;
  span?: Span;
  block?: FlowBlock;
}

/** A horizontal strip of the page that a gutter divides. `sides` are the items before and after the gutter. */
export interface Band {
  top: number;
  bottom: number;
  sides: [Item[], Item[]];
}

/** Items that overlap vertically. */
interface Strip {
  top: number;
  bottom: number;
  items: Item[];
}

export const spansOf = (items: readonly Item[]) => items.flatMap(({ span }) => span ?? []);

/**
 * Finds the gutter that divides the greatest height, and returns its bands from the top. Only bands that `mayDivide`
 * accepts count.
 */
export function findBands(
  items: readonly Item[],
  bodySize: number,
  mayDivide: (band: Band) => boolean,
): Band[] {
  const strips = toStrips(items);
  const edges = new Map<number, number>();
  for (const { from, span } of items)
    edges.set(Math.floor(from), (edges.get(Math.floor(from)) ?? 0) + (span ? 1 : PROSE.lines));
  let best = { bands: [] as Band[], height: 0 };
  for (const [gutter] of [...edges].sort((a, b) => b[1] - a[1]).slice(0, MAX_EDGES)) {
    const bands = bandsAlong(gutter, strips, bodySize).filter(mayDivide);
    const height = bands.reduce((sum, { top, bottom }) => sum + bottom - top, 0);
    if (height > best.height) best = { bands, height };
  }
  return best.bands;
}

function toStrips(items: readonly Item[]): Strip[] {
  const strips: Strip[] = [];
  for (const item of [...items].sort((a, b) => a.top - b.top)) {
    const last = strips.at(-1);
    if (last && item.top < last.bottom) {
      last.items.push(item);
      last.bottom = Math.max(last.bottom, item.bottom);
    } else strips.push({ top: item.top, bottom: item.bottom, items: [item] });
  }
  return strips;
}

function bandsAlong(gutter: number, strips: readonly Strip[], bodySize: number): Band[] {
  const sidesOf = (some: readonly Strip[]): Band['sides'] => {
    const items = some.flatMap((strip) => strip.items);
    return [items.filter(({ from }) => from < gutter), items.filter(({ from }) => from >= gutter)];
  };
  const isClear = ({ items }: Strip) => items.every(({ from, to }) => to <= gutter || from >= gutter);
  const isProse = (side: readonly Item[]) =>
    spansOf(side).filter(({ from, to, size }) => to - from >= PROSE.width * size).length >= PROSE.lines;
  const hasTable = (items: readonly Item[]) => items.some(({ block }) => block?.kind === 'table');
  const isApart = (above: Strip, below: Strip) =>
    below.top - above.bottom >
    (hasTable([...above.items, ...below.items]) ? BAND_GAP.byTable : BAND_GAP.usual) * bodySize;
  /**
   * Where one side continues after the other has ended, cut it at its widest gap: the rest may be the title of the next
   * section.
   */
  const withoutTail = (run: Strip[]) => {
    const end = Math.min(...sidesOf(run).map((side) => Math.max(...side.map(({ bottom }) => bottom))));
    const gaps = run.map((strip) => {
      const top = strips[strips.indexOf(strip) + 1]?.top ?? Infinity;
      return top >= end ? top - strip.bottom : 0;
    });
    return run.slice(0, gaps.lastIndexOf(Math.max(...gaps)) + 1);
  };

  return splitWhere(strips, (above, below) => !isClear(above) || !isClear(below))
    .filter((run) => run.every(isClear))
    .flatMap((run) =>
      sidesOf(run).every(isProse) && !sidesOf(run).some(hasTable)
        ? [run]
        : splitWhere(run, isApart).map(withoutTail),
    )
    .map((run) => ({ top: run[0]?.top ?? 0, bottom: run.at(-1)?.bottom ?? 0, sides: sidesOf(run) }))
    .filter(
      ({ sides: [first, second] }) =>
        first.length > 0 &&
        second.length > 0 &&
        ((hasTable(first) && hasTable(second)) || !isReadAcross(spansOf(first), spansOf(second))),
    );
}

function splitWhere(strips: readonly Strip[], isBreak: (above: Strip, below: Strip) => boolean): Strip[][] {
  const runs: Strip[][] = [];
  strips.forEach((strip, index) => {
    const above = strips[index - 1];
    if (above && !isBreak(above, strip)) runs.at(-1)?.push(strip);
    else runs.push([strip]);
  });
  return runs;
}

/**
 * Finds what stands side by side within a block of the page, once its tables are known: two addresses, or a note beside a
 * table. Distance constants are in font sizes.
 */
import { centerOf, middleOf, type Box } from '../base/boxes.js';
import { cut } from '../base/lists.js';
import { findGutters, type Gutter } from '../layout/blocks/gutters.js';
import type { FlowBlock } from './flow.js';
import type { Span } from './lines.js';
import { isReadAcross } from './pairs.js';

/** Side-by-side blocks end at a vertical gap of this height. Tables have more space around them. */
const BAND_GAP = { usual: 2, byTable: 5 };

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
  { bodySize, leaders }: { bodySize: number; leaders: readonly Box[] },
  mayDivide: (band: Band) => boolean,
): Band[] {
  const strips = toStrips(items);
  const rows = strips.map((strip) => ({
    spans: strip.items
      .map(({ from, to }) => ({ left: from, right: to }))
      .concat(leaders.filter((leader) => middleOf(leader) > strip.top && middleOf(leader) < strip.bottom))
      .sort((a, b) => a.left - b.left),
    size: bodySize,
    rulesAbove: [],
  }));
  let best = { bands: [] as Band[], height: 0 };
  for (const gutter of findGutters(rows, 1)) {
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

function bandsAlong(gutter: Gutter, strips: readonly Strip[], bodySize: number): Band[] {
  const sidesOf = (some: readonly Strip[]): Band['sides'] => {
    const items = some.flatMap((strip) => strip.items);
    return [
      items.filter(({ from }) => from < centerOf(gutter)),
      items.filter(({ from }) => from >= centerOf(gutter)),
    ];
  };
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

  return cut(strips.slice(gutter.from, gutter.to), (below, above) => isApart(above, below))
    .map(withoutTail)
    .map((run) => ({ top: run[0]?.top ?? 0, bottom: run.at(-1)?.bottom ?? 0, sides: sidesOf(run) }))
    .filter(
      ({ sides: [first, second] }) =>
        first.length > 0 &&
        second.length > 0 &&
        ((hasTable(first) && hasTable(second)) || !isReadAcross(spansOf(first), spansOf(second))),
    );
}

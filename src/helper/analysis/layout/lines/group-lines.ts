/** Groups glyphs, words or phrases into lines. Distance constants are in font sizes. */
import type { Span } from '../../base/boxes.js';
import type { Group } from '../../base/lists.js';

/** Some text, as seen with the page turned so that it is upright. */
export interface OnBaseline extends Span {
  baseline: number;
  size: number;
}

/** How far apart the middles of two things on a line may be. A `loose` line has its superscripts too. */
export const LINE_REACH = { loose: 0.5, tight: 0.4 };
/** The middle of a line lies this far above its baseline. */
const MIDDLE = 0.3;
/** Two things that overlap sideways are on different lines if their baselines are this far apart. */
const STACKED = 0.6;
/** How many things before it each is compared with, and how many times a line is parted. */
const NEIGHBOURS = 2;
const MAX_STACK = 3;
/** Text whose angles differ by less than this many radians has the same direction. */
const SAME_ANGLE = 0.05;

const middleOf = ({ baseline, size }: OnBaseline) => baseline - MIDDLE * size;

const leftOf = ({ left }: Span) => left;

/** Most pages are drawn in order, and checking that is much quicker than sorting. */
function sorted<T>(items: readonly T[], keyOf: (item: T) => number): readonly T[] {
  let last = -Infinity;
  for (const item of items) {
    const key = keyOf(item);
    if (key < last) return items.slice().sort((a, b) => keyOf(a) - keyOf(b));
    last = key;
  }
  return items;
}

/** Returns the lines from top to bottom, each from left to right. */
export function groupLines<T extends OnBaseline>(items: readonly T[], reach = LINE_REACH.loose): Group<T>[] {
  const lines: Group<T>[] = [];
  let line: Group<T> | undefined;
  /** The longest item of the line so far. */
  let lead: T | undefined;
  for (const item of sorted(items, middleOf)) {
    // The size is capped, so that a large letter beside small print does not merge all the lines that it spans.
    const size = lead ? Math.min(Math.max(item.size, lead.size), 1.6 * Math.min(item.size, lead.size)) : 0;
    if (line && lead && middleOf(item) - middleOf(lead) <= reach * size) {
      line.push(item);
      if (item.right - item.left > lead.right - lead.left) lead = item;
    } else lines.push((line = [(lead = item)]));
  }
  return lines.flatMap((each) => unstack(sorted(each, leftOf) as Group<T>));
}

/** Something large or centred can tie together two lines that stand beside it, one over the other. It goes with the upper. */
function unstack<T extends OnBaseline>(line: Group<T>, depth = 0): Group<T>[] {
  for (let at = 1; at < line.length && depth < MAX_STACK; at++)
    for (let back = Math.max(0, at - NEIGHBOURS); back < at; back++) {
      const a = line[back] as T;
      const b = line[at] as T;
      if (a.right <= b.left || Math.abs(a.baseline - b.baseline) < STACKED * Math.max(a.size, b.size))
        continue;
      const [upper, lower] = [middleOf(a), middleOf(b)].sort((x, y) => x - y) as [number, number];
      const isUpper = (item: T) => middleOf(item) < lower - (lower - upper) / 4;
      const parts = [line.filter(isUpper), line.filter((item) => !isUpper(item))] as Group<T>[];
      return parts.flatMap((part) => unstack(part, depth + 1));
    }
  return [line];
}

/** Groups text by its direction. The group with the most text comes first, and has the angle of its longest item. */
export function groupByDirection<T>(
  items: readonly T[],
  angleOf: (item: T) => number,
  lengthOf: (item: T) => number,
): { angle: number; items: T[] }[] {
  const groups: { angle: number; items: T[]; length: number; longest: number }[] = [];
  let group: (typeof groups)[number] | undefined;
  for (const item of items) {
    const angle = angleOf(item);
    const length = lengthOf(item);
    if (group?.angle !== angle)
      group = groups.find((each) => Math.cos(each.angle - angle) > Math.cos(SAME_ANGLE));
    if (!group) groups.push((group = { angle, items: [], length: 0, longest: 0 }));
    group.items.push(item);
    group.length += length;
    if (length > group.longest) Object.assign(group, { angle, longest: length });
  }
  return groups.sort((a, b) => b.length - a.length);
}

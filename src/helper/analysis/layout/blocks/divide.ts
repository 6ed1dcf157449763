/** Divides lines into blocks, so that unrelated things that stand side by side are read one after the other. */
import type { Word } from '../../../document/page-layout.js';
import { centerOf, type Span } from '../../base/boxes.js';
import { count, cut } from '../../base/lists.js';
import { regroup, type Line } from '../lines/lines.js';
import type { Rules } from '../lines/rules.js';
import { findGutters, type Gutter, type Row } from './gutters.js';
import { areUnrelated, hasFigures } from './unrelated.js';

const FEWEST_LINES = 3;
/** In lines. */
const LONGEST_TITLE = 2;
/** In font sizes. A vertical gap of this height may be where one thing ends and another starts. */
const SECTION_GAP = 1.4;
/** Blocks are nested no deeper than this, and a page has no more verdicts than that, counted in lines. */
const MAX = { depth: 8, judged: 20_000 };

export const startsSection = (line: Line, previous: Line) =>
  line.top - previous.bottom > SECTION_GAP * line.size;

/** Returns the lines of each block, in reading order. */
export function divide<W extends Word>(all: Line<W>[], rules: Rules): Line<W>[][] {
  const horizontals = rules.across.concat(rules.edges).sort((a, b) => a.top - b.top);
  let judged = 0;
  const split = (lines: Line<W>[], depth: number): Line<W>[][] => {
    for (const gutter of depth < MAX.depth ? findGutters(rowsOf(lines, horizontals), FEWEST_LINES) : []) {
      if ((judged += gutter.to - gutter.from) > MAX.judged) break;
      const [from, to] = dividedPart(lines, gutter, rules) ?? [];
      if (from === undefined) continue;
      const parts = [lines.slice(0, from), ...sidesOf(lines.slice(from, to), gutter), lines.slice(to)];
      return parts.flatMap((part) => split(part, depth + 1));
    }
    return lines.length > 0 ? [lines] : [];
  };
  return split(all, 0);
}

function rowsOf(lines: readonly Line[], horizontals: Rules['across']): Row[] {
  let next = 0;
  return lines.map(({ cells, size, baseline, top }, index) => {
    const above = lines[index - 1]?.baseline ?? top;
    while ((horizontals[next]?.top ?? Infinity) <= above) next++;
    const from = next;
    while ((horizontals[next]?.top ?? Infinity) < baseline - 1) next++;
    return { spans: cells, size, rulesAbove: horizontals.slice(from, next) };
  });
}

function sidesOf<W extends Word>(lines: readonly Line<W>[], gutter: Span): Line<W>[][] {
  const x = centerOf(gutter);
  const cells = lines.flatMap((line) => line.cells);
  return [cells.filter(({ left }) => left < x), cells.filter(({ left }) => left >= x)].map(regroup);
}

/**
 * The range of lines in which the two sides of a gutter are unrelated. A gutter may continue between two columns of a
 * table, so each section between wide vertical gaps is judged separately.
 */
function dividedPart(lines: readonly Line[], gutter: Gutter, rules: Rules): [number, number] | undefined {
  const beside = lines.slice(gutter.from, gutter.to);
  // A separate block has words, dates or larger type. If only numbers follow the gutter, they are more columns of the same table.
  const startsBlock = ({ cells }: Line) => {
    const cell = cells.find(({ left }) => left >= gutter.right);
    return cell && (cell.kind === 'text' || cell.kind === 'date' || cell.size > (cells[0]?.size ?? 0));
  };
  if (count(beside, startsBlock) < 2) return undefined;
  const sections = cut(beside, startsSection);
  const verdicts = sections.map((section) => {
    const [first = [], second = []] = sidesOf(section, gutter);
    if (first.length === 0 || second.length === 0) return 'one-sided';
    return areUnrelated(first, second, gutter, rules) ? 'divided' : hasFigures(section) ? 'whole' : 'wordy';
  });
  let from = verdicts.indexOf('divided');
  if (from < 0) return undefined;
  let to = from;
  const linesIn = (end: number) => gutter.from + sections.slice(0, end).flat().length;
  while (from > 0 && verdicts[from - 1] !== 'whole') from--;
  // Leave out the first lines if they are nearer to what stands above them, as a table's total is.
  while (
    verdicts[from] !== 'divided' &&
    gapAbove(lines, linesIn(from)) < gapAbove(lines, linesIn(from + 1)) / 2
  )
    from++;
  while (to < verdicts.length && verdicts[to] !== 'whole') to++;
  // Leave the last lines undivided if they may be the heading of a table below.
  const [last, next] = [lines[gutter.to - 1], lines[gutter.to]];
  const isFollowed = to < verdicts.length || (last && next && next.top - last.bottom < last.size);
  while (verdicts[to - 1] === 'wordy' || (isFollowed && verdicts[to - 1] === 'one-sided')) to--;
  return [linesIn(from), withoutTitle(lines, linesIn(to), gutter)];
}

const gapAbove = (lines: readonly Line[], at: number) =>
  (lines[at]?.top ?? Infinity) - (lines[at - 1]?.bottom ?? -Infinity);

/** Where one side goes on after the other has ended, its last lines may be the title of what follows both. */
function withoutTitle(lines: readonly Line[], end: number, gutter: Span): number {
  let best = end;
  for (let at = end - 1; at >= end - LONGEST_TITLE && (lines[at]?.right ?? Infinity) < gutter.right; at--)
    if (gapAbove(lines, at) > Math.max(gapAbove(lines, best), 0.5 * (lines[at]?.size ?? 0))) best = at;
  return best;
}

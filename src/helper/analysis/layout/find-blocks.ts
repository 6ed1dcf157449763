/** Groups a page's words into blocks, lines and cells. The order comes from positions, because a PDF can draw its text in any order. */
import type { Rect } from '../../base/geometry.js';
import type { Shape, Word } from '../../document/page-layout.js';
import { boxAround, middleOf, overlap, type Box } from '../base/boxes.js';
import { findCharts } from './blocks/charts.js';
import { divide, startsSection } from './blocks/divide.js';
import { frameFor } from './lines/frame.js';
import { groupByDirection } from './lines/group-lines.js';
import { isMostlyRightToLeft, regroup, toLines, toUpright, type Line } from './lines/lines.js';
import { findRules, uprightShapes, type Rules } from './lines/rules.js';

export interface FoundBlock<W extends Word> {
  lines: Line<W>[];
  /** The page's rules, as its lines see them. */
  rules: Rules;
  chart?: Rect;
}

/** In reading order. Text in the page's main direction comes first. */
export function findBlocks<W extends Word>(words: readonly W[], shapes: readonly Shape[]): FoundBlock<W>[] {
  const groups = groupByDirection(
    words,
    (word) => word.angle,
    (word) => word.length,
  );
  return groups.flatMap(({ angle, items }, index) => {
    const direction = { angle, isRightToLeft: isMostlyRightToLeft(items) };
    const frame = frameFor(direction);
    // Stamps and notes in the margin have no rules or charts of their own.
    const upright = index < 2 ? uprightShapes(shapes, frame) : [];
    const rules = findRules(upright, []);
    let lines = toLines(items.map((word) => toUpright(word, direction)));
    const charts = findCharts(lines, upright);
    if (charts.length > 0) {
      const labels = new Set(charts.flatMap((chart) => chart.labels));
      lines = regroup(lines.flatMap(({ cells }) => cells.filter((cell) => !labels.has(cell))));
    }
    const blocks: FoundBlock<W>[] = divide(lines, rules).map((own) => ({ lines: own, rules }));
    for (const { box, labels } of charts)
      insertChart(blocks, { lines: regroup(labels), rules, chart: frame.toRect(box) }, box);
    return blocks;
  });
}

/** A chart follows the text above it or beside it. That text's block is cut at its next wide gap. */
function insertChart<W extends Word>(blocks: FoundBlock<W>[], chart: FoundBlock<W>, box: Box): void {
  const starts = blocks
    .map(({ lines }) => boxAround(lines))
    .map((own) => ({ own, isAbove: own.top < box.bottom }));
  const inColumn = starts.findLastIndex(({ own, isAbove }) => isAbove && overlap(own, box) > 0);
  const at = inColumn >= 0 ? inColumn : starts.findLastIndex(({ isAbove }) => isAbove);
  const before = blocks[at];
  if (!before || before.chart) return void blocks.splice(at + 1, 0, chart);
  const cut = before.lines.findIndex(
    (line, index) => line.top > middleOf(box) && startsSection(line, before.lines[index - 1] ?? line),
  );
  const after = cut < 0 ? [] : [{ ...before, lines: before.lines.splice(cut) }];
  blocks.splice(at + 1, 0, chart, ...after);
}

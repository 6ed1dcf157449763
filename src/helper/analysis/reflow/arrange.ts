/** Orders text into blocks by its position, and places blocks that are already built, such as tables, among them. */
import { boxOf } from '../../document/page-content.js';
import type { Block } from '../../document/page-layout.js';
import type { Box } from '../base/boxes.js';
import { frameFor } from '../layout/lines/frame.js';
import { groupByDirection } from '../layout/lines/group-lines.js';
import type { Direction } from '../layout/lines/lines.js';
import { byPageBlock } from './page-blocks.js';
import { pictureOf, type FlowBlock, type Word } from './flow.js';
import { findBands, spansOf, type Band, type Item } from './gutters.js';
import { directionOf, readLines, type Line, type Span } from './lines.js';
import { findLooseAmounts, tearsGroup } from './loose-amounts.js';
import { areLevel } from './pairs.js';
import { readProse } from './prose.js';

/** In points. A block's box is shrunk by this much, because the boxes of neighbours often touch. */
const BLOCK_INSET = 4;
/** Blocks are nested no deeper than this, which bounds the work on a crowded page. */
const MAX_DEPTH = 12;

export interface Arrangement {
  blocks: FlowBlock[];
  /** The text offsets of the words that must be read with the rest of their row, such as an amount and its label. */
  inRows: Set<number>;
}

interface Context extends Direction, Pick<Arrangement, 'inRows'> {
  bodySize: number;
  /** Rows of dots, which tie the text at their ends together. */
  leaders: Box[];
}

/** Follows the blocks of the page. What stands side by side within one is also read one after the other. */
export function arrange(
  words: readonly Word[],
  finished: readonly FlowBlock[],
  pageBlocks: readonly Block[],
  bodySize: number,
): Arrangement {
  const inRows = new Set<number>();
  const blocks = byPageBlock(pageBlocks, words, finished).flatMap((part) => {
    const [main] = groupByDirection(
      part.words,
      (word) => word.angle,
      (word) => word.length,
    );
    const direction = directionOf(part.words, main?.angle);
    const leaders = part.block.words
      .filter(({ text }) => /[.·…]{4}|^[.·…]+$/.test(text))
      .map((word) => frameFor(direction).toBox(boxOf(word)));
    const context = { ...direction, bodySize, inRows, leaders };
    const spans = readLines(part.words, context).flatMap((line) => line.spans);
    return readArea(
      [...spans.map(spanItem), ...part.finished.map((block) => blockItem(block, context))],
      context,
      0,
    );
  });
  return { blocks, inRows };
}

function spanItem(span: Span): Item {
  const { from, to, baseline, size } = span;
  return { from, to, top: baseline - 0.75 * size, bottom: baseline + 0.15 * size, span };
}

function blockItem(block: FlowBlock, direction: Direction): Item {
  const { left, right, top, bottom } = frameFor(direction).toBox(block.box);
  const inset = Math.min(BLOCK_INSET, (right - left) / 4, (bottom - top) / 4);
  return { from: left + inset, to: right - inset, top: top + inset, bottom: bottom - inset, block };
}

function linesOf(items: readonly Item[], direction: Direction): Line[] {
  return readLines(
    spansOf(items).flatMap(({ words }) => words),
    direction,
  );
}

function readArea(items: readonly Item[], context: Context, depth: number): FlowBlock[] {
  const groups = findLooseAmounts(linesOf(items, context));
  const mayDivide = ({ top, bottom, sides }: Band) =>
    sides.flat().some(({ block }) => block?.kind === 'table') ||
    !groups.some((group) => tearsGroup(group, top, bottom));
  const bands = depth < MAX_DEPTH ? findBands(items, context, mayDivide) : [];
  if (bands.length === 0) return readColumn(items, context);
  const between = (top: number, bottom: number) =>
    readArea(
      items.filter((item) => item.top >= top && item.top < bottom),
      context,
      depth + 1,
    );
  const blocks = bands.flatMap(({ top, sides }, index) => {
    const [first, second] = sides.map(spansOf) as [Span[], Span[]];
    const own = sides.flatMap((side) => readArea(side, context, depth + 1));
    const finished = sides.flat().flatMap(({ block }) => block ?? []);
    // If one side became a picture of uncertain columns, level text on the other side may be another of those columns.
    // Show both sides as one picture.
    const isTorn =
      finished.length === 0 && own.some(({ kind }) => kind === 'picture') && areLevel(first, second);
    const words = [...first, ...second].flatMap((span) => span.words);
    if (isTorn) for (const { start } of words) context.inRows.add(start);
    return [...between(bands[index - 1]?.bottom ?? -Infinity, top), ...(isTorn ? [pictureOf(words)] : own)];
  });
  return [...blocks, ...between(bands.at(-1)?.bottom ?? Infinity, Infinity)];
}

/** Reads the items of one column from top to bottom. */
function readColumn(items: readonly Item[], context: Context): FlowBlock[] {
  const column = linesOf(items, context);
  const finished = items.filter(({ block }) => block).sort((a, b) => a.top - b.top);
  const blocks: FlowBlock[] = [];
  let rest = column;
  for (const { top, block } of [...finished, { top: Infinity, block: undefined }]) {
    const above = rest.filter(({ baseline, size }) => baseline - 0.75 * size <= top);
    rest = rest.filter((line) => !above.includes(line));
    blocks.push(...readText(above, column, context), ...(block ? [block] : []));
  }
  return blocks;
}

function readText(lines: readonly Line[], column: readonly Line[], context: Context): FlowBlock[] {
  const uncertain = findLooseAmounts(lines);
  const rows = lines.filter(({ spans }) => spans.length > 1 && spans.some(({ isAmount }) => isAmount));
  for (const line of [...rows, ...uncertain.flat()])
    for (const { start } of line.words) context.inRows.add(start);

  const blocks: FlowBlock[] = [];
  let done = 0;
  for (const stretch of uncertain) {
    const start = lines.findIndex((line) => stretch.includes(line));
    blocks.push(
      ...readProse(lines.slice(done, start), column, context.bodySize),
      pictureOf(stretch.flatMap(({ words }) => words)),
    );
    done = start + stretch.length;
  }
  return [...blocks, ...readProse(lines.slice(done), column, context.bodySize)];
}

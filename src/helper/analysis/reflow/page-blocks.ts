/** Sorts words, tables and pictures into the blocks of the page's layout. */
import type { Rect } from '../../base/geometry.js';
import type { Block } from '../../document/page-layout.js';
import { least } from '../base/lists.js';
import { boxAround, type FlowBlock, type Piece, type Word } from './flow.js';

export interface Part {
  block: Block;
  words: Word[];
  finished: FlowBlock[];
}

/** A table or a picture goes where its first word is. One with no words goes to the nearest block. */
export function byPageBlock(
  blocks: readonly Block[],
  words: readonly Word[],
  finished: readonly FlowBlock[],
): Part[] {
  const parts = blocks.map((block) => ({ words: [] as Word[], finished: [] as FlowBlock[], block }));
  const owners = parts
    .flatMap((part) => part.block.words.map(({ start }) => ({ start, part })))
    .sort((a, b) => a.start - b.start);
  const exact = new Map(owners.map(({ start, part }) => [start, part]));
  /** A part of a word, cut off at a leader, starts inside it. */
  const partAt = (start: number) =>
    exact.get(start) ?? owners.findLast((owner) => owner.start <= start)?.part;
  for (const word of words) partAt(word.start)?.words.push(word);

  const upright = parts.filter(({ block }) => !block.chart && Math.abs(block.words[0]?.angle ?? 0) < 0.05);
  const boxes = new Map(upright.map((part) => [part, boxAround(part.block.words)]));
  for (const block of finished) {
    const start = piecesOf(block).reduce(
      (first, piece) => Math.min(first, piece.start ?? Infinity),
      Infinity,
    );
    const nearest = () =>
      least(upright, (part) => distance(boxes.get(part) ?? block.box, block.box)) ?? parts[0];
    (start === Infinity ? nearest() : partAt(start))?.finished.push(block);
  }
  return parts;
}

function piecesOf(block: FlowBlock): Piece[] {
  return block.kind === 'table'
    ? [block.headings ?? [], ...block.rows].flat().flatMap(({ pieces }) => pieces)
    : block.pieces;
}

/** Distance across counts for more, so that a figure stays in its column. */
function distance(a: Rect, b: Rect): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return 10 * across + down;
}

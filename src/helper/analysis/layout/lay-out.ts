/** The second half of reading a page: puts its words in reading order, and gives each its place in the page's text. */
import type { TextRun } from '../../document/page-content.js';
import type { Block, PageLayout, PageWords, PlacedWord, Word } from '../../document/page-layout.js';
import { findBlocks } from './find-blocks.js';
import type { Cell } from './lines/lines.js';
import { isRuledApart, type Rules } from './lines/rules.js';
import { splitRuns } from './runs.js';

/** The most tests against rules for one word. A cell with this many words is no part of a table. */
const MAX_RULE_TESTS = 2000;

/** Each row of a table is one line of the text. Watermarks come last, so that they do not break into the rows. */
export function layOut(
  { size, words: unordered, shapes, isScan }: PageWords,
  hasLostText = false,
): PageLayout {
  const isWatermark = ({ source }: Word) => source === 'watermark';
  const found = unordered.some(isWatermark)
    ? [
        ...findBlocks(
          unordered.filter((word) => !isWatermark(word)),
          shapes,
        ),
        ...findBlocks(unordered.filter(isWatermark), []),
      ]
    : findBlocks(unordered, shapes);
  const words: PlacedWord[] = [];
  const blocks: Block[] = [];
  let start = 0;
  for (const { lines, rules, chart } of found) {
    const printed: PlacedWord[] = [];
    for (const { cells } of lines)
      cells.forEach((cell, column) => {
        const own = cell.words;
        own.forEach((word, at) => {
          const isLast = at === own.length - 1;
          const after = isLast && column === cells.length - 1 ? '\n' : ' ';
          const placed = place(word, after, start, isLast || isRuledAfter(cell, word, own[at + 1], rules));
          start += word.text.length + 1;
          words.push(placed);
          if (word.source === 'print') printed.push(placed);
        });
      });
    if (printed.length > 0) blocks.push({ words: printed, chart });
  }
  const last = words.at(-1);
  if (last) last.after = '';
  return { size, words, blocks, shapes, isScan, hasLostText };
}

/** The layout of text that a renderer has already put in reading order. */
export function layOutRuns(
  runs: readonly TextRun[],
  { size, isScan }: Pick<PageWords, 'size' | 'isScan'>,
): PageLayout {
  const words = splitRuns(runs);
  const blocks = findBlocks(words, []).map(({ lines }) => ({
    words: lines
      .flatMap(({ cells }) => cells.flatMap((cell) => cell.words))
      .sort((a, b) => a.start - b.start),
  }));
  return { size, words, blocks, shapes: [], isScan, hasLostText: false };
}

function place(word: Word, after: PlacedWord['after'], start: number, endsCell: boolean): PlacedWord {
  const { text, x, y, length, angle, fontSize, family, isRightToLeft, isBold, tag, source } = word;
  return {
    text,
    after,
    x,
    y,
    length,
    angle,
    fontSize,
    family,
    isRightToLeft,
    isBold,
    tag,
    source,
    start,
    endsCell,
  };
}

/** Whether a rule stands between two numbers that are otherwise close enough to be one. */
function isRuledAfter(
  { items, top, bottom }: Cell,
  word: Word,
  next: Word | undefined,
  rules: Rules,
): boolean {
  if (rules.down.length === 0 || items.length * rules.down.length > MAX_RULE_TESTS) return false;
  if (!/\d$/.test(word.text) || !/^\d/.test(next?.text ?? '')) return false;
  const [first, second] = items.filter((item) => item.word === word || item.word === next);
  return Boolean(
    first && second && isRuledApart(rules, { ...first, top, bottom }, { ...second, top, bottom }),
  );
}

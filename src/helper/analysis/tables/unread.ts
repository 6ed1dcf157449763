/** Finds content that looks like part of a table but is in none, so that no row is dropped silently. */
import { containsCenterOf, grown, type Rect } from '../../base/geometry.js';
import { boxOf } from '../../document/page-content.js';
import type { PageLayout } from '../../document/page-layout.js';
import { isAmount } from '../base/amounts.js';
import { boxAround, holdsCenterOf, meets, type Box } from '../base/boxes.js';
import { isFigure, isMoney } from '../base/kinds.js';
import { count, cut } from '../base/lists.js';
import type { Draft } from './page/draft.js';
import { lineOf, partsOf, type Line, type Phrase } from './page/phrases.js';

/** An image may be a scan if it covers `area` of the page and has fewer than `words` visible words over it. */
const SCAN = { area: 0.4, words: 40 };

/** Whether an amount lies within a table and is in none of its cells. */
export function hasLostAmount({ box, headings, rows }: Draft, phrases: readonly Phrase[]): boolean {
  const placed = new Set([headings ?? [], ...rows].flat(2).map(({ words }) => words[0]));
  return phrases.some(
    (phrase) => isMoney(phrase) && !placed.has(phrase.words[0]) && holdsCenterOf(box, phrase),
  );
}

/** Images that have amounts in their OCR text or may be scans. */
export function findPicturedTables({ size, shapes, words }: PageLayout): Rect[] {
  const amounts = words
    .filter(({ text, source }) => source === 'ocr' && isAmount(text))
    .map((word) => boxOf(word));
  const mayBeScan = (image: Rect) =>
    image.width * image.height > SCAN.area * size.width * size.height &&
    count(words, (word) => word.source === 'print' && containsCenterOf(image, boxOf(word))) < SCAN.words;
  const images = shapes.filter(
    (shape) =>
      shape.kind === 'image' &&
      (mayBeScan(shape) || count(amounts, (box) => containsCenterOf(shape, box)) > 2),
  );
  return images.map((image) => grown(image, 0));
}

/** Lines outside every table that have amounts in columns, a date and an amount, or a figure in a column of amounts. */
export function findLooseRows(lines: readonly Line[], taken: readonly Box[]): Box[] {
  const rows = lines.flatMap((line, at) => {
    const free = line.phrases.filter((phrase) => !taken.some((box) => meets(box, phrase, -1)));
    const [first, last] = [free[0], free.at(-1)];
    if (!first || !last || first === last || !free.some(isFigure)) return [];
    const isDated = partsOf(first)[0]?.kind === 'date' || first.kind === 'date';
    const isUnderAmount = [lines[at - 1], lines[at + 1]].some((other) =>
      other?.phrases.some(
        (phrase) =>
          isMoney(phrase) &&
          Math.abs(phrase.right - last.right) < 1 &&
          Math.abs(phrase.baseline - last.baseline) < 2 * phrase.size,
      ),
    );
    const isRow =
      count(free, isMoney) > 1 ||
      (isMoney(last) && (isDated || free.length > 2)) ||
      (isDated && free.length > 2 && (free.some(isMoney) || /^[^\p{L}/:]*\d$/u.test(last.text))) ||
      (isFigure(last) && isUnderAmount);
    return isRow ? [lineOf(free)] : [];
  });
  return cut(rows, (line, previous) => line.top - previous.bottom > 3 * line.size).map(boxAround);
}

/** The first half of reading a page: from what it draws to the words that can be seen. `lay-out.ts` puts them in order. */
import { toPagePoint } from '../../base/geometry.js';
import type { PageWords, Shape, Word } from '../../document/page-layout.js';
import { heightOf, widthOf, type Box } from '../base/boxes.js';
import { count, type Group } from '../base/lists.js';
import { textOf, type DrawnPage, type DrawnShape, type Glyph } from './glyphs/glyph.js';
import { isCoveredByImages } from './glyphs/pictured-text.js';
import { isSlanted, sortGlyphs } from './glyphs/sort-glyphs.js';
import { joinGlyphs } from './words/join-pieces.js';
import { readSmallDigits } from './words/small-digits.js';
import { hasRightToLeft, spellLine } from './words/spelling.js';
import { joinTicks } from './words/ticked-boxes.js';
import { partCells } from './words/touching-cells.js';

/** A page with fewer `words` than this, and more `shapes` that are under `size` points, has its text drawn as outlines. */
const OUTLINED = { words: 12, shapes: 300, size: 40 };

export function readWords(page: DrawnPage): PageWords {
  const { printed, recognised, watermarks } = sortGlyphs(page);
  const shapes = page.shapes.filter(({ isOverlay }) => !isOverlay);
  const rules = shapes.filter(({ kind }) => kind === 'line');
  const isOcr =
    recognised.length > 0 && recognised.length > textOf(printed).length && isCoveredByImages(page);
  const words = toWords(printed, 'print', page.hasAccents, rules);
  const isSmall = (shape: Box) => Math.min(widthOf(shape), heightOf(shape)) < OUTLINED.size;
  const isPicture =
    words.length < OUTLINED.words && (isCoveredByImages(page) || count(shapes, isSmall) > OUTLINED.shapes);
  return {
    size: page.size,
    words: words.concat(
      toWords(recognised, 'ocr', page.hasAccents),
      toWords(watermarks, 'watermark', page.hasAccents),
    ),
    shapes: shapes.map(toShape),
    isScan: isOcr || isPicture,
  };
}

function toWords(
  glyphs: readonly Glyph[],
  source: Word['source'],
  hasAccents: boolean,
  rules: readonly Box[] = [],
): Word[] {
  const words: Word[] = [];
  for (const line of partCells(readSmallDigits(joinGlyphs(glyphs, hasAccents)), rules).map(joinTicks)) {
    const texts = line.map(textOf);
    const own = source === 'watermark' && isHeadline(line, texts) ? 'print' : source;
    const spelt = texts.some(hasRightToLeft) ? spellLine(line) : undefined;
    line.forEach((word, at) => {
      const text = (spelt ?? texts)[at] ?? '';
      words.push(toWord(word, text, spelt !== undefined && hasRightToLeft(text), own));
    });
  }
  return words;
}

/** A balance may be printed large and pale too. Level text with a figure in it is a watermark only if the file says so. */
function isHeadline(line: readonly Group<Glyph>[], texts: readonly string[]): boolean {
  const isPlain = ([{ run }]: Group<Glyph>) => !run.isWatermark && !isSlanted(run);
  return line.every(isPlain) && texts.some((text) => /\p{Nd}/u.test(text));
}

function toWord(glyphs: Group<Glyph>, text: string, isRightToLeft: boolean, source: Word['source']): Word {
  const first = glyphs[0];
  let { run, right } = first;
  for (const glyph of glyphs) {
    if (glyph.run.size > run.size) run = glyph.run;
    right = Math.max(right, glyph.right);
  }
  const { angle, baseline, size, family, isBold, tag, field } = run;
  const { x, y } = toPagePoint(first.left, baseline, angle);
  const length = right - first.left;
  return { text, x, y, length, angle, fontSize: size, family, isRightToLeft, isBold, tag, field, source };
}

function toShape({ left, right, top, bottom, kind, color }: DrawnShape): Shape {
  return { x: left, y: top, width: right - left, height: bottom - top, kind, color };
}

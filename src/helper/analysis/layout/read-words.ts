/** The first half of reading a page: from what it draws to the words that can be seen. `lay-out.ts` puts them in order. */
import { toPagePoint } from '../../base/geometry.js';
import type { PageWords, Shape, Word } from '../../document/page-layout.js';
import { widthOf, type Box } from '../base/boxes.js';
import { count, type Group } from '../base/lists.js';
import type { DrawnPage, DrawnShape, Glyph } from './glyphs/glyph.js';
import { isCoveredByImages } from './glyphs/pictured-text.js';
import { sortGlyphs } from './glyphs/sort-glyphs.js';
import { joinGlyphs } from './words/join-pieces.js';
import { readSmallDigits } from './words/small-digits.js';
import { RIGHT_TO_LEFT, spellLine } from './words/spelling.js';
import { partFigures } from './words/touching-figures.js';

/** A page with fewer `words` than this, and more `shapes` that are under `size` points, has its text drawn as outlines. */
const OUTLINED = { words: 12, shapes: 300, size: 40 };

export function readWords(page: DrawnPage): PageWords {
  const { printed, recognised, watermarks } = sortGlyphs(page);
  const shapes = page.shapes.filter(({ isOverlay }) => !isOverlay);
  const rules = shapes.filter(({ kind }) => kind === 'line');
  const isOcr = recognised.length > printed.length && isCoveredByImages(page);
  const words = toWords(printed, rules, 'print');
  const isSmall = (shape: Box) => Math.min(widthOf(shape), shape.bottom - shape.top) < OUTLINED.size;
  const isPicture =
    words.length < OUTLINED.words && (isCoveredByImages(page) || count(shapes, isSmall) > OUTLINED.shapes);
  return {
    size: page.size,
    words: words.concat(toWords(recognised, [], 'ocr'), toWords(watermarks, [], 'watermark')),
    shapes: shapes.map(toShape),
    isScan: isOcr || isPicture,
  };
}

function toWords(glyphs: readonly Glyph[], rules: readonly Box[], source: Word['source']): Word[] {
  const words: Word[] = [];
  for (const joined of readSmallDigits(joinGlyphs(glyphs))) {
    const line: Group<Glyph>[] = [];
    for (const word of joined) line.push(...partFigures(word, rules));
    const texts = spellLine(line);
    line.forEach((word, at) => words.push(toWord(word, texts[at] ?? '', source)));
  }
  return words;
}

function toWord(glyphs: Group<Glyph>, text: string, source: Word['source']): Word {
  const [first] = glyphs;
  let { run, right } = first;
  for (const glyph of glyphs) {
    if (glyph.run.size > run.size) run = glyph.run;
    right = Math.max(right, glyph.right);
  }
  const { angle, baseline, size, family, isBold, tag, field } = run;
  const { x, y } = toPagePoint(first.left, baseline, angle);
  const isRightToLeft = /[\u0590-\ufefc]/.test(text) && RIGHT_TO_LEFT.test(text);
  const length = right - first.left;
  return { text, x, y, length, angle, fontSize: size, family, isRightToLeft, isBold, tag, field, source };
}

function toShape({ left, right, top, bottom, kind, color }: DrawnShape): Shape {
  return { x: left, y: top, width: right - left, height: bottom - top, kind, color };
}

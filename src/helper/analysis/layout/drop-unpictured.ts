/** Checks invisible text against a picture of the page. OCR text lies on lettering, and a hidden marker does not. */
import { overlaps, toPagePoint, toUprightPoint, type Rect } from '../../base/geometry.js';
import { boxOf, type PageSurvey } from '../../document/page-content.js';
import type { PageWords, Word } from '../../document/page-layout.js';
import { cut } from '../base/lists.js';

/** Ink differs from its paper by at least this much, out of 255. Small print on a faded scan has little more. */
const CONTRAST = 16;
/** Along a line of lettering, ink and paper alternate at least this often for each character. */
const EDGES = 0.5;
/** In font sizes: the heights at which a word is crossed, and how far beyond its ends. OCR places words roughly. */
const RISES = [0, 0.15, 0.3, 0.45, 0.6];
const MARGIN = 0.3;

/**
 * Leaves out invisible words that lie on the page's own print, and lines of them with no lettering under any word. A line
 * stays or goes as a whole, because a sentence or an amount with a part missing would mislead.
 */
export function dropUnpictured(page: PageWords, pixels: PageSurvey['pixels']): PageWords {
  const printed = page.words.filter(({ source }) => source === 'print').map(middleStripOf);
  // An image of one colour is how lettering is stored, and its transcript may be placed anywhere on it.
  const stencils = page.shapes.filter(({ kind, color }) => kind === 'image' && color !== undefined);
  const scale = pixels.width / page.size.width;
  const isPictured = (word: Word) =>
    liesOn(word, stencils) ||
    RISES.some((rise) => countEdges(shadesAlong(word, rise, pixels, scale)) >= EDGES * word.text.length);
  const free = page.words.filter((word) => word.source === 'ocr' && !liesOn(word, printed));
  const lines = cut(free, (word, previous) => !isLevel(word, previous));
  const kept = new Set(lines.filter((line) => line.some(isPictured)).flat());
  return { ...page, words: page.words.filter((word) => word.source !== 'ocr' || kept.has(word)) };
}

function liesOn(word: Word, rects: readonly Rect[]): boolean {
  const strip = middleStripOf(word);
  return rects.some((rect) => overlaps(rect, strip));
}

/** The words of a line are listed together. */
function isLevel({ x, y, fontSize }: Word, previous: Word): boolean {
  return Math.abs(toUprightPoint(x - previous.x, y - previous.y, previous.angle).y) < fontSize / 2;
}

const middleStripOf = (word: Word): Rect =>
  boxOf({ ...word, after: '', fontSize: word.fontSize / 2 }, 0.1, 0.9);

function shadesAlong(word: Word, rise: number, { width, height, data }: PageSurvey['pixels'], scale: number) {
  const margin = MARGIN * word.fontSize;
  const steps = Math.min(scale * (word.length + 2 * margin), width + height);
  const shades: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const offset = toPagePoint(step / scale - margin, -rise * word.fontSize, word.angle);
    const [x, y] = [Math.floor(scale * (word.x + offset.x)), Math.floor(scale * (word.y + offset.y))];
    if (x < 0 || x >= width || y < 0 || y >= height) continue;
    const at = 4 * (y * width + x);
    shades.push(((data[at] ?? 0) + (data[at + 1] ?? 0) + (data[at + 2] ?? 0)) / 3);
  }
  return shades;
}

/** How many times the shade turns from light to dark or back. A gradient or the edge of a box counts once. */
function countEdges(shades: readonly number[]): number {
  let [edges, direction] = [0, 0];
  let [darkest, lightest] = [255, 0];
  for (const shade of shades) {
    [darkest, lightest] = [Math.min(darkest, shade), Math.max(lightest, shade)];
    const turn = shade - darkest >= CONTRAST ? 1 : lightest - shade >= CONTRAST ? -1 : 0;
    if (turn === 0) continue;
    if (turn !== direction) edges++;
    [direction, darkest, lightest] = [turn, shade, shade];
  }
  return edges;
}

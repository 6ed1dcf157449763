/** Checks invisible text against a picture of the page. OCR text lies on lettering, and a hidden marker does not. */
import { overlaps, toPagePoint, type Rect } from '../../base/geometry.js';
import { boxOf, type PageSurvey } from '../../document/page-content.js';
import type { PageWords, Word } from '../../document/page-layout.js';

/** Ink differs from its paper by at least this much, out of 255. Small print on a faded scan has little more. */
const CONTRAST = 16;
/** Along a line of lettering, ink and paper alternate at least this often for each character. */
const EDGES = 0.5;
/** In font sizes: the heights at which a word is crossed, and how far beyond its ends. OCR places words roughly. */
const RISES = [0, 0.15, 0.3, 0.45, 0.6];
const MARGIN = 0.3;

/** Leaves out each invisible word that has no lettering under it, or only the page's own print. */
export function dropUnpictured(page: PageWords, pixels: PageSurvey['pixels']): PageWords {
  const printed = page.words.filter(({ source }) => source === 'print').map(middleStripOf);
  const scale = pixels.width / page.size.width;
  const isPictured = (word: Word) => {
    const strip = middleStripOf(word);
    return (
      !printed.some((other) => overlaps(other, strip)) &&
      RISES.some((rise) => countEdges(shadesAlong(word, rise, pixels, scale)) >= EDGES * word.text.length)
    );
  };
  const pictured = new Set(page.words.filter((word) => word.source === 'ocr' && isPictured(word)));
  // A minus sign that stands alone is too thin to be found, so signs stay with any other OCR text.
  const isSign = ({ text }: Word) => pictured.size > 0 && !/[\p{L}\p{N}]/u.test(text);
  return {
    ...page,
    words: page.words.filter((word) => word.source !== 'ocr' || pictured.has(word) || isSign(word)),
  };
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

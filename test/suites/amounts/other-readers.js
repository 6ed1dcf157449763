// The amounts that Poppler and MuPDF read, and whether MuPDF's picture shows them.
import { spawnSync } from 'node:child_process';
import { decodeXML } from 'entities';
import { PNG } from 'pngjs';
import { amountsIn, findAmounts, withoutMarks } from '../../harness/amounts.js';

const PIXELS_PER_POINT = 2;
/** In points. Smaller type is ink that nobody can read. */
const SMALLEST_TYPE = 2;
/** Of 255, between the pixels of one row of a character's box. */
const LEAST_CONTRAST = 24;

const output = (command, ...args) => spawnSync(command, args.map(String), { maxBuffer: 1 << 28 }).stdout;
const mutool = ({ path, password }, format, pages, ...options) =>
  output('mutool', 'draw', '-q', '-p', password, '-F', format, '-o', '-', ...options, path, pages);

/** For each of the two programs, the amounts of each page. A program that refuses the file gives no pages. */
export function readAmounts(file) {
  // Without -layout, pdftotext takes a trailing minus at the end of a line for a hyphen, and drops it.
  const poppler = String(output('pdftotext', '-q', '-layout', '-upw', file.password, file.path, '-'));
  const mupdf = String(mutool(file, 'txt', '1-N'));
  return [poppler, mupdf].map((text) => text.split('\f').slice(0, -1).map(amountsIn));
}

/** The amounts of a page that have ink in the box of each digit. So OCR text over its scan is visible. */
export function visibleAmounts(file, page) {
  const picture = PNG.sync.read(mutool(file, 'png', page, '-r', 72 * PIXELS_PER_POINT));
  const isSeen = ({ text, size, quad }) =>
    !/\p{Nd}/u.test(text) || (size >= SMALLEST_TYPE && hasInk(picture, quad));
  return linesOf(String(mutool(file, 'stext', page))).flatMap((characters) =>
    findAmounts(characters.map(({ text }) => text).join(''))
      .filter(({ start, end }) => characters.slice(start, end).every(isSeen))
      .map(({ amount }) => amount),
  );
}

/** Each line of MuPDF's structured text, with one entry for each UTF-16 unit. */
function linesOf(xml) {
  return xml.split('</line>').map((line) =>
    line.split('</font>').flatMap((font) => {
      const size = Number(/<font .*size="([^"]+)"/.exec(font)?.[1]);
      return [...font.matchAll(/<char quad="([^"]+)".* c="([^"]*)"/g)].flatMap(([, quad, character]) =>
        withoutMarks(decodeXML(character))
          .split('')
          .map((text) => ({ text, size, quad: quad.split(' ').map(Number) })),
      );
    }),
  );
}

/** Rows are judged one at a time, so that a rule or the edge of a band across the box is not ink. */
function hasInk({ width, height, data }, quad) {
  const range = (axis, limit) => {
    const places = quad
      .filter((_, at) => at % 2 === axis)
      .map((place) => Math.round(place * PIXELS_PER_POINT));
    return [Math.max(0, Math.min(...places)), Math.min(limit, Math.max(...places))];
  };
  const [[left, right], [top, bottom]] = [range(0, width), range(1, height)];
  const differs = (a, b) =>
    [0, 1, 2].some((channel) => Math.abs(data[4 * a + channel] - data[4 * b + channel]) >= LEAST_CONTRAST);
  for (let y = top; y < bottom; y++)
    for (let x = left + 1; x < right; x++) if (differs(y * width + left, y * width + x)) return true;
  return false;
}

// Runs in the browser: reads the characters off a drawn page, by matching each against the browser's own drawings.

/** A glyph's width is stretched to these columns, since it may be narrowed to fit. Its height is left as it is. */
const GRID = { columns: 12, rows: 24 };

/** The share of their ink by which a glyph may differ from its match. */
const TOLERANCE = 0.25;

/** A cell is 2 em square, with the glyph's origin half an em in and 1.4 em down. */
export const CELL = { side: 96, em: 48, x: 24, y: 67 };

function shapeIn({ data, width }, left, top) {
  const ink = (x, y) => 1 - data[4 * ((top + y) * width + left + x) + 1] / 255;
  const columns = Array.from({ length: CELL.side }, (_, x) => {
    let most = 0;
    for (let y = 0; y < CELL.side; y++) most = Math.max(most, ink(x, y));
    return most > 0.25;
  });
  const [first, span] = [columns.indexOf(true), columns.lastIndexOf(true) + 1 - columns.indexOf(true)];
  if (first < 0) return undefined;
  const shape = new Float32Array(GRID.columns * GRID.rows);
  const samples = 4 * GRID.columns;
  for (let y = 0; y < CELL.side; y++)
    for (let sample = 0; sample < samples; sample++)
      shape[Math.floor((y * GRID.rows) / CELL.side) * GRID.columns + (sample >> 2)] += ink(
        first + Math.floor(((sample + 0.5) * span) / samples),
        y,
      );
  return shape;
}

function contextOf(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true });
}

const templatesByStyle = {};

/** Draws each character in each style: in the unchanged originals of our fonts, and in the device's own. */
export async function drawTemplates({ characters, styles, originals }) {
  for (const { family, url, descriptors } of originals)
    document.fonts.add(await new FontFace(family, `url(${url})`, descriptors).load());
  const families = [...new Set(originals.map(({ family }) => family)), 'sans-serif', 'serif', 'monospace'];
  const context = contextOf(CELL.side, CELL.side);
  const draw = (character, font) => {
    Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, CELL.side, CELL.side);
    Object.assign(context, { font, fillStyle: 'black' }).fillText(character, CELL.x, CELL.y);
    const shape = shapeIn(context.getImageData(0, 0, CELL.side, CELL.side), 0, 0);
    return shape ? { character, shape } : [];
  };
  for (const [style, css] of Object.entries(styles))
    templatesByStyle[style] = families.flatMap((family) =>
      characters.flatMap((character) => draw(character, `${css} ${CELL.em}px ${family}`)),
    );
}

/** What is read on each page of a document that has a page for each of `cases`. */
export async function readPages(openDocument, { base64, cases, width }) {
  const pdf = await openDocument(base64);
  const seen = [];
  for (const [index, { characters, style }] of cases.entries())
    seen.push(
      readGlyphs(await pdf.renderPage(index + 1, { width }), characters.length, templatesByStyle[style]),
    );
  pdf.close();
  return seen;
}

/** The characters in a picture's first `count` cells: a space for an empty one, and "?" for one that matches nothing. */
function readGlyphs(bitmap, count, templates) {
  const context = contextOf(bitmap.width, bitmap.height);
  context.drawImage(bitmap, 0, 0);
  const pixels = context.getImageData(0, 0, bitmap.width, bitmap.height);
  const across = Math.round(bitmap.width / CELL.side);
  return Array.from({ length: count }, (_, index) => {
    const drawn = shapeIn(pixels, (index % across) * CELL.side, Math.floor(index / across) * CELL.side);
    if (!drawn) return ' ';
    let best = { character: '?', distance: TOLERANCE };
    for (const { character, shape } of templates) {
      let [apart, together] = [0, 0];
      for (let at = 0; at < shape.length; at++) {
        apart += Math.abs(shape[at] - drawn[at]);
        together += shape[at] + drawn[at];
      }
      if (apart / together < best.distance) best = { character, distance: apart / together };
    }
    return best.character;
  }).join('');
}

/** For each page: whether it gets a notice, and which of its columns have ink. */
export async function inkOfPages(openDocument, { base64 }) {
  const pdf = await openDocument(base64);
  const pages = [];
  for (let page = 1; page <= pdf.pageCount; page++) {
    let hasNotice = false;
    const context = contextOf(200, 200);
    context.drawImage(await pdf.renderPage(page, { width: 200, onFault: () => (hasNotice = true) }), 0, 0);
    const hasInk = (x) => context.getImageData(x, 0, 1, 200).data.some((value) => value < 128);
    pages.push({ hasNotice, ink: Array.from({ length: 200 }, (_, x) => hasInk(x)) });
  }
  pdf.close();
  return pages;
}

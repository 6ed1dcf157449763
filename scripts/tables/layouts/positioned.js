// Draws text at given places in the standard fonts, as report writers and line printers do.
// Positions are in points from the top left of the page as it is shown.
import { degrees, PDFDocument, PDFName, PDFOperator, PDFString, StandardFonts } from 'pdf-lib';
import { cellsOf, parseRow } from './table.js';

/**
 * A page is `{ tables, draw(pen) }`. `font` and `bold` are keys of StandardFonts.
 * With `isTurned`, the content is drawn sideways and /Rotate puts it upright.
 */
export async function drawPositioned({
  pages,
  font,
  bold = font,
  fontSize = 9,
  size = [595, 842],
  isTurned,
}) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const fonts = [font, bold].map((name) => pdf.embedStandardFont(StandardFonts[name]));
  for (const { draw } of pages) {
    const page = pdf.addPage(isTurned ? size.toReversed() : size);
    const pen = penFor(page, fonts, fontSize, size[1]);
    if (isTurned) {
      page.setRotation(degrees(90));
      pen.raw(`0 1 -1 0 ${size[1]} 0 cm`);
    }
    draw(pen);
  }
  return pdf.save();
}

function penFor(page, fonts, fontSize, height) {
  const keys = fonts.map((font) => page.node.newFontDictionary(font.name, font.ref));
  const raw = (operators) => page.pushOperators(PDFOperator.of(operators));
  const area = (x, y, width, depth) => `${x} ${height - y - depth} ${width} ${depth} re`;

  /** `state` is operators that apply to this text alone. */
  function text(string, x, y, { align = 'l', size = fontSize, isBold = false, angle = 0, state = '' } = {}) {
    if (!string) return;
    const face = Number(isBold);
    // Measured a letter at a time, because the text is drawn without kerning.
    const width = [...string].reduce((sum, letter) => sum + fonts[face].widthOfTextAtSize(letter, size), 0);
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
    const matrix = [cos, sin, -sin, cos, x - width * { l: 0, c: 0.5, r: 1 }[align], height - y];
    const place = matrix.map((value) => Number(value.toFixed(3))).join(' ');
    raw(`q ${state} BT ${keys[face]} ${size} Tf ${place} Tm ${fonts[face].encodeText(string)} Tj ET Q`);
  }

  return {
    raw,
    area,
    text,
    lines: (strings, x, y) => strings.forEach((string, at) => text(string, x, y + at * fontSize * 1.25)),
    box: (x, y, width, depth, grey = 0) => raw(`q ${grey} g ${area(x, y, width, depth)} f Q`),
    rule: (from, to, y) => raw(`q 0.5 w ${from} ${height - y} m ${to} ${height - y} l S Q`),

    /** `edges` are where the columns align. Draws a column at a time, so the file's order is not the reading order. */
    table({ headings, align, rows }, edges, top, pitch) {
      const all = [`!${headings}`, ...rows].map(parseRow);
      edges.forEach((x, column) =>
        all.forEach(({ isBold, cells }, row) => {
          const { lines, mark } = cells[column];
          text(lines[0], x, top + row * pitch, { align: align[column], isBold });
          text(mark, x + 1, top + row * pitch - 3, { size: fontSize * 0.65 });
        }),
      );
    },

    /** Puts what `draw` draws in a layer that is off. */
    inHiddenLayer(name, draw) {
      const { context, catalog } = page.doc;
      const layer = context.register(context.obj({ Type: 'OCG', Name: PDFString.of(name) }));
      catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
      page.node.Resources().set(PDFName.of('Properties'), context.obj({ Layer: layer }));
      raw('/OC /Layer BDC');
      draw();
      raw('EMC');
    },
  };
}

/** The lines of one row, padded with spaces to `widths` characters. */
export function typed(row, align, widths, separator = ' ') {
  const cells = cellsOf(row).map((cell) => cell.split('~'));
  return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, line) =>
    cells
      .map((lines, at) => (lines[line] ?? '')[align[at] === 'r' ? 'padStart' : 'padEnd'](widths[at]))
      .join(separator),
  );
}

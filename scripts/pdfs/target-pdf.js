// Draws the document that test/fixtures/target.js describes.
import { degrees, PDFDocument, PDFName, rgb, StandardFonts } from '@cantoo/pdf-lib';
import { BAND_HEIGHT, bandColor, FINE_LINES, MARKER, pageText, TITLE } from '../../test/fixtures/target.js';
import { addOutline } from './outline.js';

export const A4 = { size: [595, 842] };

const color = (channels) => rgb(...channels.map((channel) => channel / 255));

/** Each of `pages` is `{ size, rotation }`. Resolves to a pdf-lib document. */
export async function targetPdf(pages) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const fineLines = addFineLines(pdf);
  pages.forEach(({ size: [width, height], rotation = 0 }, index) => {
    const page = pdf.addPage([width, height]);
    page.setRotation(degrees(rotation));
    const fill = (x, y, across, down, channels) =>
      page.drawRectangle({
        x: x * width,
        y: height - (y + down) * width,
        width: across * width,
        height: down * width,
        color: color(channels),
      });
    fill(0, 0, 1, BAND_HEIGHT, bandColor(index + 1));
    fill(MARKER.x - MARKER.side / 2, MARKER.y - MARKER.side / 2, MARKER.side, MARKER.side, MARKER.color);
    page.drawText(pageText(index + 1), {
      x: 0.1 * width,
      y: height - 0.25 * width,
      size: 0.06 * width,
      font,
    });
    page.node.setXObject(PDFName.of('Lines'), fineLines);
    page.node.addContentStream(
      pdf.context.register(pdf.context.stream(`q ${width} 0 0 ${-width} 0 ${height} cm /Lines Do Q`)),
    );
  });
  describe(pdf);
  return pdf;
}

function addFineLines({ context }) {
  const { x, y, side, pitch } = FINE_LINES;
  const lines = Array.from(
    { length: side / pitch },
    (_, i) => `${(x + i * pitch).toFixed(4)} ${y} ${pitch / 2} ${side} re f`,
  );
  return context.register(context.flateStream(lines.join('\n'), { Subtype: 'Form', BBox: [0, 0, 1, 1] }));
}

/** The title is in the Info dictionary and the subject only in XMP, so one tests strings and the other that stream. */
function describe(pdf) {
  const { context, catalog } = pdf;
  pdf.setTitle(TITLE);
  pdf.setCreationDate(new Date('2026-01-31T12:00:00Z'));
  const xmp =
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
    '<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:description>From XMP</dc:description>' +
    '</rdf:Description></rdf:RDF></x:xmpmeta>';
  catalog.set(
    PDFName.of('Metadata'),
    context.register(context.stream(xmp, { Type: 'Metadata', Subtype: 'XML' })),
  );

  const pages = pdf.getPages();
  addOutline(pdf, [
    {
      title: 'Start',
      destination: [pages[0].ref, 'Fit'],
      children: [{ title: '<b>Énd</b>', destination: [pages.at(-1).ref, 'Fit'] }],
    },
    { title: 'Nowhere' },
  ]);
}

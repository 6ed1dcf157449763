import { PDFDocument, rgb } from '@cantoo/pdf-lib';
import { CHEQUE, FAXES, JPEGS } from '../../test/fixtures/coded-images.js';
import { faxOf, jpegOf, mutoolDraw } from './programs.js';

/** Each image's bytes, by its file's name. */
export async function codedImages() {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage([CHEQUE.width, CHEQUE.height]);
  for (let y = 6; y < CHEQUE.height - 12; y += 18)
    page.drawText(`Pay the bearer the sum of 1,2${y}.90 only`, {
      x: 4,
      y,
      size: 15,
      color: rgb(y / 400, 0, 0.3),
    });
  const bytes = await pdf.save();
  const [colored, bilevel] = ['ppm', 'pbm'].map((format) => mutoolDraw(bytes, format, 1));
  return [
    ...Object.entries(JPEGS).map(([name, options]) => [name, jpegOf(colored, ...options)]),
    ...Object.entries(FAXES).map(([name, { compression }]) => [name, faxOf(bilevel, compression)]),
  ];
}

import type { PDFDocumentProxy } from 'pdfjs-dist';
import { drawPage } from './draw-page.js';

/** Each font is parsed anew, and it takes a few before that code is compiled for speed. */
const FONTS = ['A', 'B', 'C', 'D'];
const ROWS_A_FONT = 50;
const row = (font: string) =>
  `BT /${font} 9 Tf 4 9 Td (2026-01-31 Balance 1,234.56) Tj ET q 0.2 w 0 0 1 RG 4 6 m 140 6 l S Q 0 0 3 3 re f\n`;

/**
 * Draws a made-up page while the person types, so that the real one meets compiled code. It is set in
 * Helvetica, which also fetches the font that statements most often leave out.
 */
export async function warmUp(open: (file: Uint8Array) => Promise<PDFDocumentProxy>): Promise<void> {
  try {
    const page = await (await open(madeUpFile())).getPage(1);
    (await drawPage(page, { scale: 2, region: { x: 0, y: 0, width: 300, height: 48 } })).close();
    page.cleanup();
  } catch {
    // The real document meets any lasting fault again, and reports it.
  }
}

function madeUpFile(): Uint8Array {
  const content = FONTS.map((name) => row(name).repeat(ROWS_A_FONT)).join('');
  const fonts = FONTS.map((name, index) => `/${name} ${5 + index} 0 R`).join('');
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Count 1/Kids[3 0 R]>>',
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 150 24]/Contents 4 0 R/Resources<</Font<<${fonts}>>>>>>`,
    `<</Length ${content.length}>>stream\n${content}\nendstream`,
    ...FONTS.map(() => '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>'),
  ];
  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((body, index) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
  });
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF`;
  return new TextEncoder().encode(file + table + trailer);
}

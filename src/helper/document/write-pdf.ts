/** Writes the small PDFs that we make up for our own engine. */
import { concatBytes, type Bytes } from '../../decrypt/base/bytes.js';

type Piece = string | Uint8Array;
export type PdfObject = Piece | Piece[];

/** Text must be ASCII. */
export function streamObject(data: Piece, entries = ''): PdfObject {
  return [`<<${entries}/Length ${data.length}>>stream\n`, data, '\nendstream'];
}

/** The objects are numbered from 3, after the catalogue and the page tree. `pages` has the numbers of the pages. */
export function writePdf(pages: readonly number[], objects: readonly PdfObject[]): Bytes {
  const all = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((page) => `${page} 0 R`).join(' ')}]>>`,
    ...objects,
  ];
  const parts: Uint8Array[] = [];
  let length = 0;
  const write = (...pieces: Piece[]) => {
    for (const piece of pieces) {
      parts.push(typeof piece === 'string' ? new TextEncoder().encode(piece) : piece);
      length += piece.length;
    }
  };
  write('%PDF-1.7\n');
  let table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  all.forEach((body, index) => {
    table += `${String(length).padStart(10, '0')} 00000 n \n`;
    write(`${index + 1} 0 obj\n`, ...[body].flat(), '\nendobj\n');
  });
  write(table, `trailer\n<</Size ${all.length + 1}/Root 1 0 R>>\nstartxref\n${length}\n%%EOF`);
  return concatBytes(parts);
}

/** Writes the structure of a PDF file (ISO 32000-2, 7.5). In strings, each character is one byte. */
import { concatBytes, toBytes, type Bytes } from '../../decrypt/base/bytes.js';

type Piece = string | Uint8Array;
export type PdfObject = Piece | Piece[];

/** A file being written. Objects are numbered from 1, in the order that they are added. */
export class PdfWriter {
  readonly #parts: Uint8Array[] = [];
  readonly #offsets: number[] = [];
  #length = 0;

  constructor(version: string) {
    this.#write(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
  }

  addObject(body: PdfObject): void {
    const number = this.#offsets.push(this.#length);
    this.#write(`${number} 0 obj\n`, ...[body].flat(), '\nendobj\n');
  }

  /** Adds the cross-reference table and the trailer, which gets `entries` and its `/Size`. Returns the file. */
  finish(entries: string): Bytes {
    const size = this.#offsets.length + 1;
    const rows = this.#offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`);
    this.#write(
      `xref\n0 ${size}\n0000000000 65535 f \n${rows.join('')}` +
        `trailer\n<</Size ${size} ${entries}>>\nstartxref\n${this.#length}\n%%EOF\n`,
    );
    return concatBytes(this.#parts);
  }

  #write(...pieces: Piece[]): void {
    for (const piece of pieces) {
      this.#parts.push(typeof piece === 'string' ? toBytes(piece) : piece);
      this.#length += piece.length;
    }
  }
}

/** A stream whose `dictionary` already states its length. */
export function withStream(dictionary: string, data: Piece): PdfObject {
  return [`${dictionary}\nstream\n`, data, '\nendstream'];
}

export function streamObject(data: Piece, entries = ''): PdfObject {
  return withStream(`<<${entries}/Length ${data.length}>>`, data);
}

/**
 * A small PDF. `objects` are numbered from 3, after the catalog and the page tree. `pages` has the object numbers
 * of the pages.
 */
export function writePdf(pages: readonly number[], objects: readonly PdfObject[]): Bytes {
  const file = new PdfWriter('1.7');
  file.addObject('<</Type/Catalog/Pages 2 0 R>>');
  file.addObject(
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((page) => `${page} 0 R`).join(' ')}]>>`,
  );
  for (const object of objects) file.addObject(object);
  return file.finish('/Root 1 0 R');
}

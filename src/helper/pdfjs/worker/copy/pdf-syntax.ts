/** How values and files are written (ISO 32000-2, 7.3 and 7.5). Text holds a byte a character. */
import { seam } from '../core/seam.js';

const hex = (char: string) => char.charCodeAt(0).toString(16).padStart(2, '0');

export function writeName(name: string): string {
  return `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (char) => `#${hex(char)}`)}`;
}

export function writeString(text: string): string {
  // A reader would turn a bare carriage return into a line feed.
  return `(${text.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r')})`;
}

/** PDF has no exponents. */
export function writeNumber(value: number): string {
  const text = String(value);
  if (!/e|Infinity/.test(text)) return text;
  return Math.abs(value) < 1 ? value.toFixed(20) : String(Math.sign(value) * Number.MAX_SAFE_INTEGER);
}

/** A file being written, whose objects are numbered from 1 in the order that they are added. */
export class FileWriter {
  readonly #parts: Uint8Array[] = [];
  readonly #offsets: number[] = [];
  #length = 0;

  constructor(version: string) {
    this.#write(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
  }

  addObject(text: string, streamData?: Uint8Array): void {
    this.#write(`${this.#offsets.push(this.#length)} 0 obj\n${text}\n${streamData ? 'stream' : 'endobj'}\n`);
    if (!streamData) return;
    this.#write(streamData);
    this.#write('\nendstream\nendobj\n');
  }

  /** `entries` are those of the trailer, less its size. Returns the file in pieces. */
  finish(entries: string): Uint8Array[] {
    const size = this.#offsets.length + 1;
    const rows = this.#offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`);
    this.#write(
      `xref\n0 ${size}\n0000000000 65535 f \n${rows.join('')}` +
        `trailer\n<</Size ${size} ${entries}>>\nstartxref\n${this.#length}\n%%EOF\n`,
    );
    return this.#parts;
  }

  #write(data: string | Uint8Array): void {
    const bytes = typeof data === 'string' ? seam.stringToBytes(data) : data;
    this.#parts.push(bytes);
    this.#length += bytes.length;
  }
}

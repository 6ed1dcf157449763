import { concatBytes, toBytes, type Bytes } from '../../decrypt/base/bytes.js';
import { dictionaryOf, toBinary } from './make-values.js';
import type { XRefEntry } from './pdf-file.js';
import { serialize, type EncryptString } from './serialize.js';
import { idOf, type Dictionary, type Reference, type Value } from './values.js';

/** The data of a stream, as bytes or as a binary string. */
export type StreamData = Uint8Array | string;

export const streamBytes = (data: StreamData): Uint8Array =>
  typeof data === 'string' ? toBytes(data) : data;

/** The first row of every cross-reference table. */
const OBJECT_ZERO: XRefEntry = { offset: 0, gen: 65535, uncompressed: true, free: true };

/** Appends objects to some bytes, and then the cross-reference section that lists them (ISO 32000-2, 7.5). */
export class ObjectWriter {
  readonly #parts: Uint8Array[];
  /** A sparse array, by object number. */
  readonly #entries: XRefEntry[] = [];
  /** Where the next byte goes, counted from the header. */
  #offset: number;

  /** `start` has the header at `headerOffset`. `listed` are the objects in `start` that the section must list too. */
  constructor(start: Uint8Array[], headerOffset = 0, listed: readonly XRefEntry[] = []) {
    this.#parts = [...start];
    this.#offset = start.reduce((length, part) => length + part.length, -headerOffset);
    listed.forEach((entry, number) => {
      if (!entry.free) this.#entries[number] = entry;
    });
  }

  writeObject(reference: Reference, value: Value, encrypt?: EncryptString): void {
    this.#list(reference);
    this.#write(`${idOf(reference)} obj\n${serialize(value, encrypt)}\nendobj\n`);
  }

  /** `data` is written as it is, and `/Length` is set to match. */
  writeStream(reference: Reference, dictionary: Dictionary, data: StreamData, encrypt?: EncryptString): void {
    const head = serialize(new Map(dictionary).set('Length', data.length), encrypt);
    this.#list(reference);
    this.#write(`${idOf(reference)} obj\n${head}\nstream\n`);
    this.#write(data);
    this.#write('\nendstream\nendobj\n');
  }

  /** Ends the file with a cross-reference table (7.5.4). */
  endWithTable(trailer: Dictionary): Bytes {
    const start = this.#offset;
    this.#entries[0] = OBJECT_ZERO;
    const digits = (value: number, length: number) => String(value).padStart(length, '0');
    const row = ({ offset, gen, free }: XRefEntry) =>
      `${digits(offset, 10)} ${digits(gen, 5)} ${free ? 'f' : 'n'} \n`;
    const table = this.#subsections().map(
      ({ first, rows }) => `${first} ${rows.length}\n${rows.map(row).join('')}`,
    );
    this.#write(`xref\n${table.join('')}trailer\n${serialize(trailer)}\n`);
    return this.#end(start);
  }

  /** Ends the file with a cross-reference stream (7.5.8), which is the object `own`. It is never encrypted. */
  endWithStream(trailer: Dictionary, own: Reference): Bytes {
    const start = this.#offset;
    // The stream lists itself.
    this.#list(own);
    const subsections = this.#subsections();
    const word = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
    const row = ({ uncompressed, offset, gen }: XRefEntry) =>
      toBinary([uncompressed ? 1 : 2, ...word(offset), ...word(gen)]);
    const Index = subsections.flatMap(({ first, rows }) => [first, rows.length]);
    const dictionary = new Map([...dictionaryOf({ Type: 'XRef', W: [1, 4, 4], Index }), ...trailer]);
    this.writeStream(own, dictionary, subsections.flatMap(({ rows }) => rows.map(row)).join(''));
    return this.#end(start);
  }

  /** The entries, in runs of consecutive object numbers. */
  #subsections(): { first: number; rows: XRefEntry[] }[] {
    const subsections: { first: number; rows: XRefEntry[] }[] = [];
    // Unlike a loop over indexes, this is quick for an array that is mostly holes.
    for (const [key, entry] of Object.entries(this.#entries)) {
      const last = subsections.at(-1);
      if (last && last.first + last.rows.length === Number(key)) last.rows.push(entry);
      else subsections.push({ first: Number(key), rows: [entry] });
    }
    return subsections;
  }

  #list({ number, generation }: Reference): void {
    this.#entries[number] = { offset: this.#offset, gen: generation, uncompressed: true };
  }

  #end(sectionOffset: number): Bytes {
    this.#write(`startxref\n${sectionOffset}\n%%EOF\n`);
    return concatBytes(this.#parts);
  }

  #write(data: StreamData): void {
    this.#parts.push(streamBytes(data));
    this.#offset += data.length;
  }
}

import { concatBytes, type Bytes } from '../../../../decrypt/base/bytes.js';
import { LIMITS } from '../../../base/limits.js';
import { freshXRef, type OpenFile } from '../core/open-files.js';
import { dictOf } from '../core/pdf-objects.js';
import { seam, type Dict, type Ref, type XRef, type XRefEntry } from '../core/seam.js';
import { writeValue } from './pdf-syntax.js';

/**
 * Appends new and changed objects to a file, under its own key (ISO 32000-2, 7.5.6). The original bytes stay as they
 * are, and so its signatures still verify.
 */
export class IncrementalUpdate {
  readonly #file: OpenFile;
  readonly #xref: XRef;
  /** By object number. Values are not yet encrypted. */
  readonly #objects = new Map<number, { reference: Ref; dict: Dict; content?: string | undefined }>();
  /** The next free object number. */
  #size: number;

  constructor(file: OpenFile) {
    this.#file = file;
    this.#xref = freshXRef(file.document);
    const stated = Number(this.#xref.trailer?.getRaw('Size'));
    this.#size = Math.max(this.#xref.entries.length, stated <= LIMITS.objects ? Math.ceil(stated) : 0);
  }

  /** A new object, which is a stream if it has content. */
  add(dict: Dict, content?: string): Ref {
    const reference = seam.Ref.get(this.#size++, 0);
    this.#objects.set(reference.num, { reference, dict, content });
    return reference;
  }

  /** A dictionary of the file, which will be written again with any changes made to it. */
  edit(reference: Ref): Dict {
    const dict = this.#objects.get(reference.num)?.dict ?? this.#xref.fetch(reference);
    if (!(dict instanceof seam.Dict)) throw new Error('It is not a dictionary.');
    this.replace(reference, dict);
    return dict;
  }

  /** Writes this in place of a dictionary of the file. */
  replace(reference: Ref, dict: Dict): void {
    this.#objects.set(reference.num, { reference, dict });
  }

  write(): Bytes {
    const { bytes, start } = this.#file.document.stream;
    if (this.#objects.size === 0) return bytes.slice();
    // Offsets count from the header. A repaired file's own table is wrong, so the new one lists every object.
    const entries: XRefEntry[] = this.#file.isRepaired ? this.#xref.entries.slice() : [];
    let text = '\n';
    const offset = () => bytes.length - start + text.length;
    for (const { reference, dict, content } of this.#objects.values()) {
      entries[reference.num] = { offset: offset(), gen: reference.gen, uncompressed: true };
      text += `${reference.num} ${reference.gen} obj\n${this.#body(reference, dict, content)}\nendobj\n`;
    }
    const section = this.#needsStream(entries)
      ? this.#xrefStream(entries, offset())
      : this.#xrefTable(entries);
    return concatBytes([bytes, seam.stringToBytes(`${text}${section}\nstartxref\n${offset()}\n%%EOF\n`)]);
  }

  #body({ num, gen }: Ref, dict: Dict, content: string | undefined): string {
    const { handler } = this.#file;
    const id = { number: num, generation: gen };
    const write = () => writeValue(dict, { string: (plain) => handler?.encryptString(plain, id) ?? plain });
    if (content === undefined) return write();
    const plain = seam.stringToBytes(content);
    const data = handler?.encryptStream(plain, id) ?? plain;
    dict.set('Length', data.length);
    return `${write()}\nstream\n${seam.bytesToString(data)}\nendstream`;
  }

  /** Some programs refuse a file that mixes tables and streams. */
  #needsStream(entries: XRefEntry[]): boolean {
    const { stream, startXRef } = this.#file.document;
    if (this.#file.isRepaired) return entries.some(({ uncompressed, free }) => !uncompressed && !free);
    return !seam.bytesToString(stream.makeSubStream(stream.start + startXRef).getBytes(32)).includes('xref');
  }

  #xrefTable(entries: XRefEntry[]): string {
    const digits = (value: number, length: number) => String(value).padStart(length, '0');
    const rows = inUse(entries).map(
      ([number, { offset, gen }]) => `${number} 1\n${digits(offset, 10)} ${digits(gen, 5)} n \n`,
    );
    return `xref\n0 1\n0000000000 65535 f \n${rows.join('')}trailer\n${writeValue(this.#trailer())}`;
  }

  /** ISO 32000-2, 7.5.8. It is never encrypted. */
  #xrefStream(entries: XRefEntry[], offset: number): string {
    const own = this.#size++;
    entries[own] = { offset, gen: 0, uncompressed: true };
    const rows = inUse(entries);
    const word = (value: number) =>
      String.fromCharCode(...[24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff));
    const data = rows
      .map(([, entry]) => (entry.uncompressed ? '\x01' : '\x02') + word(entry.offset) + word(entry.gen))
      .join('');
    const dict = this.#trailer({
      Type: seam.Name.get('XRef'),
      W: [1, 4, 4],
      Index: rows.flatMap(([number]) => [number, 1]),
      Length: data.length,
    });
    return `${own} 0 obj\n${writeValue(dict)}\nstream\n${data}\nendstream\nendobj`;
  }

  #trailer(more: Record<string, unknown> = {}): Dict {
    const { document, isRepaired } = this.#file;
    const dict = dictOf({ ...more, Size: this.#size, ...(!isRepaired && { Prev: document.startXRef }) });
    for (const key of ['Root', 'Info', 'Encrypt', 'ID'])
      if (this.#xref.trailer?.has(key)) dict.set(key, this.#xref.trailer.getRaw(key));
    // The first half of the ID is a part of the key, and the second names this version.
    const id = dict.getRaw('ID');
    if (Array.isArray(id) && id.length > 0)
      dict.set('ID', [id[0], seam.bytesToString(crypto.getRandomValues(new Uint8Array(16)))]);
    return dict;
  }
}

function inUse(entries: XRefEntry[]): [number, XRefEntry][] {
  return Object.entries(entries).flatMap(([number, entry]) => (entry.free ? [] : [[Number(number), entry]]));
}

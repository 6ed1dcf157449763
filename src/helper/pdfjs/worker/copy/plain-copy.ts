import { concatBytes, type Bytes } from '../../../../decrypt/bytes.js';
import type { ObjectId, SecurityHandler } from '../../../../decrypt/index.js';
import { readName } from '../read-values.js';
import { seam, type Dict, type PdfDocument, type Ref, type Stream } from '../seam.js';
import { FileWriter, writeName, writeNumber, writeString } from './pdf-syntax.js';
import { RawObjects } from './raw-objects.js';

/** The object whose key a value is encrypted with, or `undefined` for a value in the clear. */
type Owner = ObjectId | undefined;

/**
 * Writes what can be reached from a file's trailer, decrypted. Streams keep their compression. Earlier
 * revisions, object streams and linearization are not reached, and so are left behind.
 */
export class PlainCopy {
  readonly #objects: RawObjects;
  readonly #handler: SecurityHandler;
  readonly #file: FileWriter;
  /** Each object's number in the copy. Those not yet written are at the end. */
  readonly #numbers = new Map<Ref, number>();
  /** Attached files may have a cipher of their own, and need not state their type. */
  readonly #attachments = new Set<unknown>();

  constructor(document: PdfDocument, handler: SecurityHandler) {
    this.#objects = new RawObjects(document);
    this.#handler = handler;
    const start = seam.bytesToString(document.stream.makeSubStream(document.stream.start).getBytes(8));
    this.#file = new FileWriter(/^%PDF-(\d\.\d)/.exec(start)?.[1] ?? '1.7');
  }

  async write(onObject: () => void): Promise<Bytes> {
    const trailer = ['Root', 'Info', 'ID']
      .filter((key) => this.#objects.trailer(key))
      .map((key) => `/${key} ${this.#value(this.#objects.trailer(key), undefined)}`);
    for (const reference of this.#numbers.keys()) {
      const { value, isEncrypted } = this.#objects.read(reference);
      const owner = isEncrypted ? { number: reference.num, generation: reference.gen } : undefined;
      if (value instanceof seam.BaseStream) await this.#addStream(value, reference, owner);
      else this.#file.addObject(this.#value(value, owner));
      onObject();
    }
    return concatBytes(this.#file.finish(trailer.join(' ')));
  }

  async #addStream(stream: Stream, reference: Ref, owner: Owner): Promise<void> {
    const dict = stream.dict ?? new seam.Dict();
    const traits = {
      type: this.#attachments.has(reference) ? 'EmbeddedFile' : readName(dict, 'Type'),
      cryptFilter: takeCryptFilter(dict),
    };
    const stored = stream.getBytes();
    const data = owner ? await this.#handler.decryptStreamAsync(stored, owner, traits) : stored;
    dict.set('Length', data.length);
    this.#file.addObject(this.#value(dict, owner), data);
  }

  #value(value: unknown, owner: Owner): string {
    if (value instanceof seam.Ref) {
      if (!this.#numbers.has(value)) this.#numbers.set(value, this.#numbers.size + 1);
      return `${this.#numbers.get(value) ?? 0} 0 R`;
    }
    if (value instanceof seam.Name) return writeName(value.name);
    if (value instanceof seam.Dict) return this.#dictionary(value, owner);
    if (Array.isArray(value)) return `[${value.map((item) => this.#value(item, owner)).join(' ')}]`;
    if (typeof value === 'number') return writeNumber(value);
    if (typeof value !== 'string') return typeof value === 'boolean' ? String(value) : 'null';
    return writeString(
      owner ? seam.bytesToString(this.#handler.decryptString(seam.stringToBytes(value), owner)) : value,
    );
  }

  #dictionary(dict: Dict, owner: Owner): string {
    this.#noteAttachments(dict.getRaw('EF'));
    const entries = [...dict.getKeys()].map((key) => {
      // A signature's own bytes are never encrypted (ISO 32000-2, 7.6.2).
      const isClear = key === 'Contents' && dict.has('ByteRange');
      return `${writeName(key)} ${this.#value(dict.getRaw(key), isClear ? undefined : owner)}`;
    });
    return `<<${entries.join(' ')}>>`;
  }

  #noteAttachments(entry: unknown): void {
    const files = entry instanceof seam.Ref ? this.#objects.read(entry).value : entry;
    if (files instanceof seam.Dict)
      for (const key of files.getKeys()) this.#attachments.add(files.getRaw(key));
  }
}

/** Takes /Crypt out of a stream's filters, and returns the name of the crypt filter that it chose. */
function takeCryptFilter(dict: Dict): string | undefined {
  const filters = [dict.getArray('Filter')].flat();
  const at = filters.indexOf(seam.Name.get('Crypt'));
  if (at < 0) return undefined;
  const parameters = [dict.getArray('DecodeParms') ?? []].flat();
  const [own] = parameters.splice(at, 1);
  filters.splice(at, 1);
  dict.set('Filter', filters.length > 0 ? filters : null);
  dict.set(
    'DecodeParms',
    parameters.length > 0 ? filters.map((_, index) => parameters[index] ?? null) : null,
  );
  return (own instanceof seam.Dict ? readName(own, 'Name') : undefined) ?? 'Identity';
}

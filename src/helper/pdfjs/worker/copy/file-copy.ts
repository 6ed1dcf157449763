import type { Bytes } from '../../../../decrypt/base/bytes.js';
import type { ObjectId, SecurityHandler } from '../../../../decrypt/index.js';
import { PdfWriter, withStream } from '../../../document/write-pdf.js';
import { readName, type RawObject } from '../core/pdf-objects.js';
import { seam, type Dict, type PdfDocument, type Ref, type Stream } from '../core/seam.js';
import { writeName, writeNumber, writeString } from './pdf-syntax.js';
import { isClearMetadata, RawObjects } from './raw-objects.js';

/** The object whose key a value is encrypted with, in the original and in the copy. `undefined` means not encrypted. */
interface Owners {
  from?: ObjectId | undefined;
  to?: ObjectId | undefined;
}

/**
 * Writes what can be reached from a file's trailer: decrypted, or if it is protected, under the same file key. Streams
 * keep their compression. Earlier revisions, object streams and linearization are not reached, and so are left behind.
 */
export class FileCopy {
  readonly #objects: RawObjects;
  readonly #handler: SecurityHandler | undefined;
  readonly #isProtected: boolean;
  readonly #file: PdfWriter;
  /** Each object's number in the copy. Those not yet written are at the end. */
  readonly #numbers = new Map<Ref, number>();
  /** Attached files may have a cipher of their own, and need not state their type. */
  readonly #attachments = new Set<unknown>();
  /** The encryption dictionary and the ID, and any objects that they are made of. */
  readonly #clear = new Set<Ref>();
  readonly #added = new Map<Ref, { value: Dict; content: string | undefined }>();
  readonly #annotations = new Map<Ref, unknown[]>();

  constructor(document: PdfDocument, handler: SecurityHandler | undefined, isProtected: boolean) {
    this.#objects = new RawObjects(document);
    this.#handler = handler;
    this.#isProtected = isProtected && handler !== undefined;
    const start = seam.bytesToString(document.stream.makeSubStream(document.stream.start).getBytes(8));
    this.#file = new PdfWriter(/^%PDF-(\d\.\d)/.exec(start)?.[1] ?? '1.7');
  }

  /** A new object, which is a stream if it has content. */
  add(value: Dict, content?: string): Ref {
    const reference = seam.Ref.get(-1 - this.#added.size, 0);
    this.#added.set(reference, { value, content });
    return reference;
  }

  annotate({ num, gen }: Ref, annotation: unknown): void {
    // pdf.js may have cleared its cache of references, so the page's own may no longer be the one in use.
    const page = seam.Ref.get(num, gen);
    this.#annotations.set(page, [...(this.#annotations.get(page) ?? []), annotation]);
  }

  async write(onObject: () => void): Promise<Bytes> {
    const trailer = ['Root', 'Info', 'ID', ...(this.#isProtected ? ['Encrypt'] : [])]
      .filter((key) => this.#objects.trailer(key))
      .map(
        (key) =>
          `/${key} ${this.#value(this.#objects.trailer(key), key === 'Root' || key === 'Info' ? {} : undefined)}`,
      );
    for (const [reference, number] of this.#numbers) {
      const added = this.#added.get(reference);
      const { value, isEncrypted }: RawObject = added
        ? { ...added, isEncrypted: false }
        : this.#objects.read(reference);
      const owners = {
        from: isEncrypted ? { number: reference.num, generation: reference.gen } : undefined,
        to: this.#isProtected ? { number, generation: 0 } : undefined,
      };
      if (added?.content)
        await this.#addStream(added.value, seam.stringToBytes(added.content), reference, owners);
      else if (value instanceof seam.BaseStream)
        await this.#addStream(dictOfStream(value), value.getBytes(), reference, owners);
      else
        this.#file.addObject(
          this.#value(this.#annotated(reference, value), this.#clear.has(reference) ? undefined : owners),
        );
      onObject();
    }
    return this.#file.finish(trailer.join(' '));
  }

  #annotated(reference: Ref, value: unknown): unknown {
    const more = this.#annotations.get(reference);
    if (!more || !(value instanceof seam.Dict)) return value;
    const entry = value.getRaw('Annots');
    if (!(entry instanceof seam.Ref)) value.set('Annots', [entry ?? [], more].flat());
    else {
      // The list may be shared with other pages, and its strings have its own key.
      const { value: list, isEncrypted } = this.#objects.read(entry);
      const from = isEncrypted ? { number: entry.num, generation: entry.gen } : undefined;
      value.set('Annots', [...[list ?? []].flat().map((item) => new MovedValue(item, from)), ...more]);
    }
    return value;
  }

  async #addStream(dict: Dict, stored: Uint8Array, reference: Ref, owners: Owners): Promise<void> {
    const traits = {
      type: this.#typeOf(dict, reference),
      cryptFilter: findCryptFilter(dict, !this.#isProtected),
    };
    const handler = this.#handler;
    const plain =
      handler && owners.from ? await handler.decryptStreamAsync(stored, owners.from, traits) : stored;
    const data = handler && owners.to ? handler.encryptStream(plain, owners.to, traits) : plain;
    dict.set('Length', data.length);
    this.#file.addObject(withStream(this.#value(dict, owners), data));
  }

  /** The stream's type, as far as that decides its cipher. */
  #typeOf(dict: Dict, reference: Ref): string | undefined {
    if (this.#attachments.has(reference)) return 'EmbeddedFile';
    const type = readName(dict, 'Type');
    if (this.#handler?.encryption.encryptsMetadata !== false) return type;
    if (isClearMetadata(this.#objects, reference, type)) return 'Metadata';
    return type === 'Metadata' ? undefined : type;
  }

  /** With no `owners`, it and all that it refers to are never encrypted. */
  #value(value: unknown, owners: Owners | undefined): string {
    if (value instanceof seam.Ref) {
      if (!this.#numbers.has(value)) this.#numbers.set(value, this.#numbers.size + 1);
      if (!owners) this.#clear.add(value);
      return `${this.#numbers.get(value) ?? 0} 0 R`;
    }
    if (value instanceof MovedValue) return this.#value(value.value, { ...owners, from: value.from });
    if (value instanceof seam.Name) return writeName(value.name);
    if (value instanceof seam.Dict) return this.#dictionary(value, owners);
    if (Array.isArray(value)) return `[${value.map((item) => this.#value(item, owners)).join(' ')}]`;
    if (typeof value === 'number') return writeNumber(value);
    if (typeof value !== 'string') return typeof value === 'boolean' ? String(value) : 'null';
    let bytes = seam.stringToBytes(value);
    if (this.#handler && owners?.from) bytes = this.#handler.decryptString(bytes, owners.from);
    if (this.#handler && owners?.to) bytes = this.#handler.encryptString(bytes, owners.to);
    return writeString(seam.bytesToString(bytes));
  }

  #dictionary(dict: Dict, owners: Owners | undefined): string {
    this.#noteAttachments(dict.getRaw('EF'));
    const entries = [...dict.getKeys()].map((key) => {
      // A signature's own bytes are never encrypted (ISO 32000-2, 7.6.2).
      const isClear = key === 'Contents' && dict.has('ByteRange');
      return `${writeName(key)} ${this.#value(dict.getRaw(key), isClear ? undefined : owners)}`;
    });
    return `<<${entries.join(' ')}>>`;
  }

  #noteAttachments(entry: unknown): void {
    const files = entry instanceof seam.Ref ? this.#objects.read(entry).value : entry;
    if (files instanceof seam.Dict)
      for (const key of files.getKeys()) this.#attachments.add(files.getRaw(key));
  }
}

/** A value that has moved here from another object. */
class MovedValue {
  constructor(
    readonly value: unknown,
    readonly from: ObjectId | undefined,
  ) {}
}

function dictOfStream(stream: Stream): Dict {
  return stream.dict ?? new seam.Dict();
}

/**
 * The name of the crypt filter that a stream has chosen for itself, if any. With `isRemoved`, it is also taken out
 * of `/Filter`.
 */
function findCryptFilter(dict: Dict, isRemoved: boolean): string | undefined {
  const filters = [dict.getArray('Filter')].flat();
  const at = filters.indexOf(seam.Name.get('Crypt'));
  if (at < 0) return undefined;
  const parameters = [dict.getArray('DecodeParms') ?? []].flat();
  const [own] = parameters.splice(at, 1);
  filters.splice(at, 1);
  if (isRemoved) {
    dict.set('Filter', filters.length > 0 ? filters : null);
    dict.set(
      'DecodeParms',
      parameters.length > 0 ? filters.map((_, index) => parameters[index] ?? null) : null,
    );
  }
  return (own instanceof seam.Dict ? readName(own, 'Name') : undefined) ?? 'Identity';
}

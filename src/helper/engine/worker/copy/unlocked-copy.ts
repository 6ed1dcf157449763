import type { Bytes } from '../../../../decrypt/base/bytes.js';
import type { ObjectId, SecurityHandler } from '../../../../decrypt/index.js';
import { PdfWriter, withStream } from '../../../pdf/write-pdf.js';
import type { OpenFile } from '../core/open-files.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Dict, type Ref, type Stream } from '../core/seam.js';
import { writeValue } from './pdf-syntax.js';
import { isClearMetadata, RawObjects } from './raw-objects.js';

/** What makes a widget a signed field. Without these it is only a picture. */
const SIGNED_FIELD_KEYS = ['FT', 'V', 'Lock', 'SV'];
/** The catalog's entries that rest on a signature. */
const SIGNED_CATALOG_KEYS = ['Perms', 'DSS'];

/**
 * Writes what can be reached from a file's trailer, decrypted. Streams keep their compression. Earlier revisions, object
 * streams and linearization are not reached, and so are left behind. So are signatures, which would no longer verify.
 */
export class UnlockedCopy {
  readonly #objects: RawObjects;
  readonly #handler: SecurityHandler | undefined;
  readonly #file: PdfWriter;
  /** Each object's number in the copy. Those not yet written are at the end. */
  readonly #numbers = new Map<Ref, number>();
  /** Attached files may have a cipher of their own, and need not state their type. */
  readonly #attachments = new Set<unknown>();
  /** Any objects that the ID is made of, which are never encrypted. */
  readonly #clear = new Set<Ref>();

  constructor({ document, handler }: OpenFile) {
    this.#objects = new RawObjects(document);
    this.#handler = handler;
    const start = seam.bytesToString(document.stream.makeSubStream(document.stream.start).getBytes(8));
    this.#file = new PdfWriter(/^%PDF-(\d\.\d)/.exec(start)?.[1] ?? '1.7');
  }

  async write(onObject: () => void): Promise<Bytes> {
    const trailer = ['Root', 'Info', 'ID']
      .filter((key) => this.#objects.trailer(key))
      .map((key) => `/${key} ${this.#value(this.#objects.trailer(key), undefined, key === 'ID')}`);
    for (const reference of this.#numbers.keys()) {
      const { value, isEncrypted } = this.#objects.read(reference);
      const isClear = this.#clear.has(reference);
      const owner =
        isEncrypted && !isClear ? { number: reference.num, generation: reference.gen } : undefined;
      if (value instanceof seam.BaseStream)
        await this.#addStream(dictOfStream(value), value.getBytes(), reference, owner);
      else this.#file.addObject(this.#value(value, owner, isClear));
      onObject();
    }
    return this.#file.finish(trailer.join(' '));
  }

  async #addStream(
    dict: Dict,
    stored: Uint8Array,
    reference: Ref,
    owner: ObjectId | undefined,
  ): Promise<void> {
    const traits = { type: this.#typeOf(dict, reference), cryptFilter: takeCryptFilter(dict) };
    const data =
      this.#handler && owner ? await this.#handler.decryptStreamAsync(stored, owner, traits) : stored;
    dict.set('Length', data.length);
    this.#file.addObject(withStream(this.#value(dict, owner), data));
  }

  /** The stream's type, as far as that decides its cipher. */
  #typeOf(dict: Dict, reference: Ref): string | undefined {
    if (this.#attachments.has(reference)) return 'EmbeddedFile';
    const type = readName(dict, 'Type');
    if (this.#handler?.encryption.encryptsMetadata !== false) return type;
    if (isClearMetadata(this.#objects, reference, type)) return 'Metadata';
    return type === 'Metadata' ? undefined : type;
  }

  /** `owner` is the object whose key it is encrypted with. With `isClear`, nothing that it refers to is encrypted. */
  #value(value: unknown, owner: ObjectId | undefined, isClear = false): string {
    return writeValue(value, {
      string: (stored) => (this.#handler && owner ? this.#handler.decryptString(stored, owner) : stored),
      reference: (reference) => {
        if (!this.#numbers.has(reference)) this.#numbers.set(reference, this.#numbers.size + 1);
        if (isClear) this.#clear.add(reference);
        return `${this.#numbers.get(reference) ?? 0} 0 R`;
      },
      keys: (dict) => {
        this.#noteAttachments(dict.getRaw('EF'));
        const dropped = this.#signatureKeys(dict);
        return [...dict.getKeys()].filter((key) => !dropped.includes(key));
      },
    });
  }

  #signatureKeys(dict: Dict): string[] {
    if (dict.has('Fields')) return ['SigFlags'];
    if (dict.has('Pages')) return SIGNED_CATALOG_KEYS;
    const value = this.#resolve(dict.getRaw('V'));
    return value instanceof seam.Dict && (value.has('ByteRange') || value.has('Contents'))
      ? SIGNED_FIELD_KEYS
      : [];
  }

  #noteAttachments(entry: unknown): void {
    const files = this.#resolve(entry);
    if (files instanceof seam.Dict)
      for (const key of files.getKeys()) this.#attachments.add(files.getRaw(key));
  }

  #resolve(entry: unknown): unknown {
    return entry instanceof seam.Ref ? this.#objects.read(entry).value : entry;
  }
}

function dictOfStream(stream: Stream): Dict {
  return stream.dict ?? new seam.Dict();
}

/** Removes the crypt filter that a stream has chosen for itself, if any, and returns its name. */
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

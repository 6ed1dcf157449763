import type { Bytes } from '../../decrypt/base/bytes.js';
import { byteStringOf, toBinary } from '../pdf/make-values.js';
import type { PdfFile } from '../pdf/pdf-file.js';
import { PdfWriter } from '../pdf/pdf-writer.js';
import {
  asDictionary,
  get,
  idOf,
  is,
  type Dictionary,
  type Reference,
  type Stream,
  type Value,
} from '../pdf/values.js';
import { isClearMetadata, takeCryptFilter } from './stream-ciphers.js';

/** The entries that make a widget a signed field. Without them it is only a picture. */
const SIGNED_FIELD_KEYS = ['FT', 'V', 'Lock', 'SV'];
/** The catalog's entries that depend on a signature. */
const SIGNED_CATALOG_KEYS = ['Perms', 'DSS'];

/**
 * Writes every object that the trailer leads to, decrypted and renumbered. Streams keep their compression. That leaves
 * out earlier revisions, object streams and linearization. Signatures are removed, since they would no longer verify.
 */
export function writeUnlockedCopy(file: PdfFile): Promise<Bytes> {
  return new UnlockedCopy(file).write();
}

class UnlockedCopy {
  readonly #file: PdfFile;
  readonly #writer: PdfWriter;
  /** Each object's reference in the file and in the copy, by its ID in the file. It grows as the copy is written. */
  readonly #objects = new Map<string, { original: Reference; copy: Reference }>();
  /** The IDs of attached files. They may have their own cipher, and need not state their type. */
  readonly #attachments = new Set<string>();
  /** The IDs of any objects that hold the trailer's `/ID`, which is never encrypted. */
  readonly #fileIdParts = new Set<string>();

  constructor(file: PdfFile) {
    this.#file = file;
    const header = toBinary(file.bytes.subarray(file.headerOffset, file.headerOffset + 8));
    this.#writer = new PdfWriter(/^%PDF-(\d\.\d)/.exec(header)?.[1]);
  }

  async write(): Promise<Bytes> {
    const revision = this.#file.current;
    const trailer: Dictionary = new Map();
    for (const key of ['Root', 'Info', 'ID']) {
      const value = revision.trailer.get(key);
      if (value) trailer.set(key, this.#copyValue(value, key === 'ID'));
    }
    for (const [id, { original, copy }] of this.#objects) {
      const value = revision.read(original);
      if (is('stream', value)) await this.#writeStream(value, original, copy);
      else this.#writer.writeObject(copy, this.#copyValue(value, this.#fileIdParts.has(id)));
      this.#file.keepAlive();
    }
    return this.#writer.finish(trailer);
  }

  async #writeStream(stream: Stream, original: Reference, copy: Reference): Promise<void> {
    const { current, handler } = this.#file;
    const dictionary = new Map(stream.dictionary);
    const traits = {
      type: this.#typeOf(stream, original),
      cryptFilter: takeCryptFilter(current, dictionary),
    };
    const data =
      handler && stream.owner
        ? await handler.decryptStreamAsync(stream.stored, original, traits)
        : stream.stored;
    // The old length may be a reference, whose object is not needed in the copy.
    dictionary.set('Length', data.length);
    this.#writer.writeStream(copy, this.#copyDictionary(dictionary, false), data);
  }

  /** The type that decides which cipher the stream has. It can differ from the stream's own `/Type`. */
  #typeOf(stream: Stream, reference: Reference): string | undefined {
    const { current, handler } = this.#file;
    if (this.#attachments.has(idOf(reference))) return 'EmbeddedFile';
    if (handler?.encryption.encryptsMetadata === false && isClearMetadata(current, stream)) return 'Metadata';
    const type = get(current, stream.dictionary, 'Type');
    return typeof type === 'string' && type !== 'Metadata' ? type : undefined;
  }

  /** Renumbers the references in a value, and queues their objects to be written. */
  #copyValue(value: Value, isFileId: boolean): Value {
    if (Array.isArray(value)) return value.map((item) => this.#copyValue(item, isFileId));
    if (value instanceof Map) return this.#copyDictionary(value, isFileId);
    if (isFileId && is('text', value)) return byteStringOf(value.stored);
    if (!is('reference', value)) return value;
    const id = idOf(value);
    const object = this.#objects.get(id) ?? { original: value, copy: this.#writer.reserve() };
    this.#objects.set(id, object);
    if (isFileId) this.#fileIdParts.add(id);
    return object.copy;
  }

  #copyDictionary(dictionary: Dictionary, isFileId: boolean): Dictionary {
    for (const attached of asDictionary(get(this.#file.current, dictionary, 'EF'))?.values() ?? [])
      if (is('reference', attached)) this.#attachments.add(idOf(attached));
    const dropped = this.#signatureKeys(dictionary);
    const copy: Dictionary = new Map();
    for (const [key, value] of dictionary)
      if (!dropped.includes(key)) copy.set(key, this.#copyValue(value, isFileId));
    return copy;
  }

  /** The keys to remove from the form, from the catalog or from a signed field. */
  #signatureKeys(dictionary: Dictionary): string[] {
    if (dictionary.has('Fields')) return ['SigFlags'];
    if (dictionary.has('Pages')) return SIGNED_CATALOG_KEYS;
    const value = asDictionary(get(this.#file.current, dictionary, 'V'));
    return value?.has('ByteRange') || value?.has('Contents') ? SIGNED_FIELD_KEYS : [];
  }
}

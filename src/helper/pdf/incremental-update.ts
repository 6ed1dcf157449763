import { toBytes, type Bytes } from '../../decrypt/base/bytes.js';
import { LIMITS } from '../base/limits.js';
import { byteStringOf, dictionaryOf, referenceTo, toBinary } from './make-values.js';
import { ObjectWriter, streamBytes, type StreamData } from './object-writer.js';
import type { PdfFile } from './pdf-file.js';
import { asArray, type Dictionary, type IndirectDictionary, type Reference } from './values.js';

/** The trailer's entries that every update repeats. */
const TRAILER_KEYS = ['Root', 'Info', 'Encrypt', 'ID'];

interface NewObject extends IndirectDictionary {
  data?: StreamData | undefined;
}

/**
 * Appends new and changed objects to a file, encrypted with the file's own key (ISO 32000-2, 7.5.6). The original
 * bytes stay as they are, so its signatures still verify.
 */
export class IncrementalUpdate {
  readonly #file: PdfFile;
  /** By object number. They are serialized and encrypted only in `write`. */
  readonly #objects = new Map<number, NewObject>();
  /** The next free object number. */
  #size: number;

  constructor(file: PdfFile) {
    this.#file = file;
    const stated = Number(file.current.trailer.get('Size'));
    this.#size = Math.max(file.entries.length, stated <= LIMITS.objects ? Math.ceil(stated) : 0);
  }

  /** Adds a new object, which is a stream if it has data. */
  add(dictionary: Dictionary, data?: StreamData): Reference {
    const reference = referenceTo(this.#size++);
    this.#objects.set(reference.number, { reference, dictionary, data });
    return reference;
  }

  /** Puts a dictionary in place of one of the file's objects. */
  replace(reference: Reference, dictionary: Dictionary): void {
    this.#objects.set(reference.number, { reference, dictionary });
  }

  /** Returns the whole file, with the update at its end. */
  write(): Bytes {
    const { bytes, headerOffset, entries, isRepaired } = this.#file;
    if (this.#objects.size === 0) return bytes.slice();
    // A repaired file's own table is wrong, so the new one lists every object.
    const writer = new ObjectWriter([bytes, toBytes('\n')], headerOffset, isRepaired ? entries : []);
    for (const object of this.#objects.values()) this.#writeEncrypted(writer, object);
    if (!this.#needsXRefStream()) return writer.endWithTable(this.#trailer(this.#size));
    return writer.endWithStream(this.#trailer(this.#size + 1), referenceTo(this.#size));
  }

  #writeEncrypted(writer: ObjectWriter, { reference, dictionary, data }: NewObject): void {
    const { handler } = this.#file;
    const encrypt =
      handler && ((plain: string) => toBinary(handler.encryptString(toBytes(plain), reference)));
    if (data === undefined) return writer.writeObject(reference, dictionary, encrypt);
    writer.writeStream(
      reference,
      dictionary,
      handler?.encryptStream(streamBytes(data), reference) ?? data,
      encrypt,
    );
  }

  /** A table cannot list an object that is in an object stream, and some programs refuse a file that mixes both kinds. */
  #needsXRefStream(): boolean {
    const { bytes, current, entries, isRepaired } = this.#file;
    if (isRepaired)
      return entries.some(
        ({ uncompressed, free }, number) => !uncompressed && !free && !this.#objects.has(number),
      );
    return !toBinary(bytes.subarray(current.startXRef, current.startXRef + 32)).includes('xref');
  }

  #trailer(Size: number): Dictionary {
    const { current, headerOffset, isRepaired } = this.#file;
    const trailer = dictionaryOf({ Size, ...(!isRepaired && { Prev: current.startXRef - headerOffset }) });
    for (const key of TRAILER_KEYS) {
      const value = current.trailer.get(key);
      if (value !== undefined) trailer.set(key, value);
    }
    // The first half of the ID goes into the file's key, so it stays. The second half identifies this version.
    const [permanent] = asArray(trailer.get('ID'));
    if (permanent !== undefined)
      trailer.set('ID', [permanent, byteStringOf(toBinary(crypto.getRandomValues(new Uint8Array(16))))]);
    return trailer;
  }
}

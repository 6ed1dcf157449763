import { readRaw, type RawObject } from '../core/pdf-objects.js';
import { seam, type PdfDocument, type Ref, type Stream, type XRef } from '../core/seam.js';

/**
 * A file's objects as they were written. The open document's objects cannot be used, because pdf.js edits them as
 * it draws.
 */
export class RawObjects {
  readonly #document: PdfDocument;
  readonly #xref: XRef;
  #rebuilt: XRef | undefined;

  constructor(document: PdfDocument) {
    this.#document = document;
    try {
      this.#xref = this.#readTable(false);
    } catch {
      this.#xref = this.#rebuilt = this.#readTable(true);
    }
  }

  /** An entry of the trailer. */
  trailer(key: string): unknown {
    return this.#xref.trailer?.getRaw(key);
  }

  /** An entry of the catalog. */
  catalog(key: string): unknown {
    return this.#xref.root?.getRaw(key);
  }

  /** A stream through its filters, and not decrypted. */
  decoded(reference: Ref): Stream {
    const stream = this.#xref.fetch(reference, true);
    if (!(stream instanceof seam.BaseStream)) throw new Error('It is not a stream.');
    return stream;
  }

  /** A reference to an object that is missing or unreadable stands for null (ISO 32000-2, 7.3.10). */
  read(reference: Ref): RawObject {
    try {
      return readRaw(this.#xref, reference);
    } catch {
      try {
        return readRaw((this.#rebuilt ??= this.#readTable(true)), reference);
      } catch {
        return { value: null, isEncrypted: false };
      }
    }
  }

  #readTable(recoveryMode: boolean): XRef {
    const { stream, pdfManager, startXRef } = this.#document;
    const xref = new seam.XRef(stream.makeSubStream(stream.start), pdfManager);
    xref.setStartXRef(startXRef);
    xref.parse(recoveryMode);
    return xref;
  }
}

/** Enough to tell XML from ciphertext. */
const SAMPLE_LENGTH = 32;

/**
 * Whether `EncryptMetadata false` applies to a stream. By ISO 32000-2, table 21, it covers the catalog's metadata alone.
 * Some writers leave that of pages and images clear too, so theirs counts as clear if it reads as XML.
 */
export function isClearMetadata(objects: RawObjects, reference: Ref, type: string | undefined): boolean {
  if (String(objects.catalog('Metadata')) === String(reference)) return true;
  if (type !== 'Metadata') return false;
  try {
    const sample = seam.bytesToString(objects.decoded(reference).getBytes(SAMPLE_LENGTH));
    return /^(ï»¿|þÿ|ÿþ)?\s*<(\?xpacket|\?xml|x:x|rdf:)/.test(sample.replaceAll('\0', ''));
  } catch {
    return false;
  }
}

import { seam, type PdfDocument, type Ref, type Stream, type XRef } from '../seam.js';

export interface RawObject {
  value: unknown;
  /** An object inside an object stream was decrypted with that stream. */
  isEncrypted: boolean;
}

/** A parser that leaves each stream as it is in the file. */
class RawParser extends seam.Parser {
  override filter(stream: Stream): Stream {
    return stream;
  }
}

/** A file's objects as they were written. The open document's will not do: pdf.js edits them as it draws. */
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

export function readRaw(xref: XRef, reference: Ref): RawObject {
  const entry = xref.getEntry(reference.num);
  if (!entry?.uncompressed) return { value: xref.fetch(reference), isEncrypted: false };
  const lexer = new seam.Lexer(xref.stream.makeSubStream(xref.stream.start + entry.offset));
  const parser = new RawParser({ lexer, xref, allowStreams: true });
  const [number, generation] = [parser.getObj(), parser.getObj(), parser.getObj()];
  if (number !== reference.num || generation !== reference.gen) throw new Error('The offset is wrong.');
  return { value: parser.getObj(), isEncrypted: true };
}

/** Gives pdf.js's objects to the signature code, which knows nothing of pdf.js. */
import type { SecurityHandler } from '../../../../decrypt/index.js';
import { timeSlicer } from '../../../base/time-slicing.js';
import type { Dictionary, Reference, Revision, SignedFile, Value } from '../../../pdf/values.js';
import { unpackItems } from '../../protocol/packed-text.js';
import { sendHeartbeat } from '../core/main-thread.js';
import { freshXRef, type OpenFile } from '../core/open-files.js';
import { readName, readRaw } from '../core/pdf-objects.js';
import {
  seam,
  type Dict,
  type FileStream,
  type PdfDocument,
  type Ref,
  type Stream,
  type XRef,
} from '../core/seam.js';
import { PaintRecorder } from '../layout/paint-recorder.js';
import { readText } from '../text/text-requests.js';

export function toSignedFile({ document, handler, isRepaired }: OpenFile): SignedFile {
  const { bytes } = document.stream;
  const yieldIfDue = timeSlicer();
  return {
    bytes,
    isRepaired,
    current: toRevision(document, freshXRef(document), handler),
    revisionAt(length) {
      try {
        const earlier = new seam.PDFDocument(
          document.pdfManager,
          new Prefix(bytes.subarray(0, length), 0, 0, undefined),
        );
        earlier.checkHeader();
        earlier.xref.setStartXRef(earlier.startXRef);
        earlier.xref.parse(false);
        return toRevision(earlier, earlier.xref, handler);
      } catch {
        return undefined;
      }
    },
    async contentOf(pageIndex) {
      const recorder = new PaintRecorder();
      const text = await readText(document, pageIndex + 1, {
        watchContent: (...content) => recorder.watch(...content),
      });
      return { runs: unpackItems(text), shapes: recorder.shapes };
    },
    pause() {
      sendHeartbeat();
      return yieldIfDue();
    },
  };
}

/** The start of a file. A part of one of pdf.js's own streams can reach past that stream's end. */
class Prefix extends seam.Stream {
  override makeSubStream(start: number, length = Infinity, dict?: Dict): FileStream {
    return new Prefix(this.bytes, start, Math.min(length, this.bytes.length - start), dict);
  }
}

/** While the file is still downloading, `read` throws what `pdfManager.ensure` waits on. */
export function toRevision(
  document: PdfDocument,
  xref: XRef,
  handler: SecurityHandler | undefined,
): Revision {
  const objects = new Map<number, Value>();

  /** `owner` is the object whose key encrypts the value, if any. */
  const convert = (value: unknown, owner: Ref | undefined): Value => {
    if (value instanceof seam.Name) return value.name;
    if (value instanceof seam.Ref) return { kind: 'reference', number: value.num, generation: value.gen };
    if (value instanceof seam.Dict) return convertDictionary(value, owner);
    if (Array.isArray(value)) return value.map((item) => convert(item, owner));
    if (value instanceof seam.BaseStream) return convertStream(value, owner);
    if (typeof value === 'string') return convertText(value, handler && owner);
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
    // A stray keyword, such as `nan`.
    return `keyword ${JSON.stringify(value)}`;
  };
  const convertDictionary = (dict: Dict | undefined, owner: Ref | undefined): Dictionary =>
    new Map(
      [...(dict?.getKeys() ?? [])].map((key) => {
        // A signature's own bytes are never encrypted (ISO 32000-2, 7.6.2).
        const isClear = key === 'Contents' && dict?.has('ByteRange');
        return [key, convert(dict?.getRaw(key), isClear ? undefined : owner)];
      }),
    );
  const convertText = (stored: string, owner: Ref | undefined): Value => {
    const decrypted = () =>
      handler && owner
        ? seam.bytesToString(handler.decryptString(seam.stringToBytes(stored), idOf(owner)))
        : stored;
    return {
      kind: 'text',
      stored,
      owner: String(owner ?? ''),
      decrypted,
      decoded: () => seam.stringToPDFString(decrypted()),
    };
  };
  const convertStream = (stream: Stream, owner: Ref | undefined): Value => {
    const stored = stream.getBytes();
    const traits = { type: readName(stream.dict, 'Type') };
    const open = () => (owner ? (xref.fetch(owner) as Stream) : stream);
    return {
      kind: 'stream',
      dictionary: convertDictionary(stream.dict, owner),
      stored,
      owner: String(owner ?? ''),
      decrypted: () => (handler && owner ? handler.decryptStream(stored, idOf(owner), traits) : stored),
      decoded: () => open().getBytes(),
      async drawn() {
        const opened = open();
        return (opened.isAsync ? await opened.asyncGetBytes() : null) ?? opened.getBytes();
      },
    };
  };

  const read = ({ number, generation }: Reference): Value => {
    const entry = xref.getEntry(number);
    if (!entry) return null;
    // Whether pdf.js reads an object under the wrong generation depends on what it has cached.
    if (entry.uncompressed && entry.gen !== generation) return { kind: 'unreadable', offset: NaN };
    if (!objects.has(number)) objects.set(number, parse(seam.Ref.get(number, generation), entry.offset));
    return objects.get(number) ?? null;
  };
  const parse = (reference: Ref, offset: number): Value => {
    try {
      const { value, isEncrypted } = readRaw(xref, reference);
      // Only an object stream can hide a stream, which is against the rules, and has no place in the file to compare.
      if (!isEncrypted && value instanceof seam.BaseStream) return { kind: 'unreadable', offset: NaN };
      return convert(value, isEncrypted ? reference : undefined);
    } catch (error) {
      if (error instanceof seam.MissingDataException) throw error;
      return { kind: 'unreadable', offset: xref.getEntry(reference.num)?.uncompressed ? offset : NaN };
    }
  };
  return {
    trailer: convertDictionary(xref.trailer, undefined),
    startXRef: document.stream.start + document.startXRef,
    linearization: document.linearization,
    read,
  };
}

const idOf = ({ num, gen }: Ref) => ({ number: num, generation: gen });

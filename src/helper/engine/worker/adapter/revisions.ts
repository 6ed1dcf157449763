/** Presents one of pdf.js's cross-reference tables as a `Revision`. Each object is parsed anew from the file. */
import type { SecurityHandler } from '../../../../decrypt/index.js';
import { idOf, type Revision, type Value } from '../../../pdf/values.js';
import type { OpenFile } from '../core/open-files.js';
import { readRaw } from '../core/pdf-objects.js';
import { seam, type PdfDocument, type Ref, type XRef } from '../core/seam.js';
import { toDictionary, toRef, toValue } from './values.js';

/**
 * An object that breaks the rules is `unreadable`. While the file is still downloading, `read` throws the error that
 * `pdfManager.ensure` waits on.
 */
export function toRevision(
  document: PdfDocument,
  xref: XRef,
  handler: SecurityHandler | undefined,
): Revision {
  const objects = new Map<number, Value>();
  const parse = (ref: Ref, offset: number): Value => {
    try {
      const { value, isEncrypted } = readRaw(xref, ref);
      // A stream inside an object stream is illegal, and has no position in the file to compare revisions by.
      if (!isEncrypted && value instanceof seam.BaseStream) return { kind: 'unreadable', offset: NaN };
      return toValue(value, { xref, handler, owner: isEncrypted ? ref : undefined });
    } catch (error) {
      if (error instanceof seam.MissingDataException) throw error;
      return { kind: 'unreadable', offset };
    }
  };
  return revisionOf(document, xref, (reference) => {
    const { number, generation } = reference;
    const entry = xref.getEntry(number);
    if (!entry) return null;
    // Whether pdf.js reads an object under the wrong generation depends on what it has cached.
    if (entry.uncompressed && entry.gen !== generation) return { kind: 'unreadable', offset: NaN };
    if (!objects.has(number))
      objects.set(number, parse(toRef(reference), entry.uncompressed ? entry.offset : NaN));
    return objects.get(number) ?? null;
  });
}

/**
 * For rewriting a whole file, which should lose as little as possible. An object that is not where the file's table
 * says is looked up in a rebuilt table. If it is not there either, it is `null` (ISO 32000-2, 7.3.10).
 */
export function toLenientRevision({ document, handler, isRepaired }: OpenFile): Revision {
  const readTable = (recoveryMode: boolean) => {
    const xref = new seam.XRef(document.stream.makeSubStream(document.stream.start), document.pdfManager);
    xref.setStartXRef(document.startXRef);
    xref.parse(recoveryMode);
    return xref;
  };
  let rebuilt: XRef | undefined;
  const rebuild = () => (rebuilt ??= readTable(true));
  // The copy must come from the table that the pages on the screen come from.
  const shown = isRepaired ? rebuild() : readTable(false);
  const readFrom = (xref: XRef, ref: Ref) => ({ xref, ...readRaw(xref, ref) });
  const parse = (ref: Ref): Value => {
    const found = attempt(() => readFrom(shown, ref)) ?? attempt(() => readFrom(rebuild(), ref));
    if (!found) return null;
    return toValue(found.value, { xref: found.xref, handler, owner: found.isEncrypted ? ref : undefined });
  };
  const objects = new Map<string, Value>();
  return revisionOf(document, shown, (reference) => {
    const id = idOf(reference);
    if (!objects.has(id)) objects.set(id, parse(toRef(reference)));
    return objects.get(id) ?? null;
  });
}

function revisionOf(document: PdfDocument, xref: XRef, read: Revision['read']): Revision {
  return {
    trailer: toDictionary(xref.trailer, { xref, handler: undefined, owner: undefined }),
    startXRef: document.stream.start + document.startXRef,
    linearization: document.linearization,
    read,
  };
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

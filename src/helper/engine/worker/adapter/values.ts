/** Converts between pdf.js's objects and the object model in `helper/pdf`. */
import type { SecurityHandler } from '../../../../decrypt/index.js';
import { referenceTo } from '../../../pdf/make-values.js';
import {
  is,
  isSignatureContents,
  type Dictionary,
  type Reference,
  type Stream,
  type Text,
  type Value,
} from '../../../pdf/values.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Dict, type Ref, type Stream as PdfjsStream, type XRef } from '../core/seam.js';

/** Where a value was parsed. */
export interface Origin {
  xref: XRef;
  handler: SecurityHandler | undefined;
  /** The object whose key encrypts the value. The trailer has none, and nor has an object in an object stream. */
  owner: Ref | undefined;
}

export const toReference = ({ num, gen }: Ref): Reference => referenceTo(num, gen);

export const toRef = ({ number, generation }: Reference): Ref => seam.Ref.get(number, generation);

/** `value` must have been parsed without decrypting or decoding, as `readRaw` does. */
export function toValue(value: unknown, origin: Origin): Value {
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
  if (value instanceof seam.Name) return value.name;
  if (value instanceof seam.Ref) return toReference(value);
  if (value instanceof seam.Dict) return toDictionary(value, origin);
  if (Array.isArray(value)) return value.map((item) => toValue(item, origin));
  if (value instanceof seam.BaseStream) return toStream(value, origin);
  if (typeof value === 'string') return toText(value, origin);
  return { kind: 'keyword', word: JSON.stringify(value) };
}

export function toDictionary(dict: Dict | undefined, origin: Origin): Dictionary {
  const dictionary: Dictionary = new Map();
  if (!dict) return dictionary;
  for (const key of dict.getKeys()) {
    const own = isSignatureContents(dict, key) ? { ...origin, owner: undefined } : origin;
    dictionary.set(key, toValue(dict.getRaw(key), own));
  }
  return dictionary;
}

function toText(stored: string, { handler, owner }: Origin): Text {
  const decrypted = () =>
    handler && owner
      ? seam.bytesToString(handler.decryptString(seam.stringToBytes(stored), toReference(owner)))
      : stored;
  return {
    kind: 'text',
    stored,
    owner: handler && owner ? String(owner) : '',
    decrypted,
    decoded: () => seam.stringToPDFString(decrypted()),
  };
}

function toStream(stream: PdfjsStream, origin: Origin): Stream {
  const { xref, handler, owner } = origin;
  const stored = stream.getBytes();
  const traits = { type: readName(stream.dict, 'Type') };
  const open = (skipsDecryption = false) =>
    owner ? (xref.fetch(owner, skipsDecryption) as PdfjsStream) : stream;
  return {
    kind: 'stream',
    dictionary: toDictionary(stream.dict, origin),
    stored,
    owner: String(owner ?? ''),
    decrypted: () => (handler && owner ? handler.decryptStream(stored, toReference(owner), traits) : stored),
    decoded: () => open().getBytes(),
    async drawn() {
      const opened = open();
      return (opened.isAsync ? await opened.asyncGetBytes() : null) ?? opened.getBytes();
    },
    peekUndecrypted: (length) => open(true).getBytes(length),
  };
}

/** The reverse of `toValue`, for a direct value that pdf.js must interpret, such as a font. */
export function toPdfjsValue(value: Value, xref: XRef): unknown {
  if (typeof value === 'string') return seam.Name.get(value);
  if (Array.isArray(value)) return value.map((item) => toPdfjsValue(item, xref));
  if (is('text', value)) return value.decrypted();
  if (is('reference', value)) return toRef(value);
  if (!(value instanceof Map)) return value;
  const dict = new seam.Dict(xref);
  for (const [key, item] of value) dict.set(key, toPdfjsValue(item, xref));
  return dict;
}

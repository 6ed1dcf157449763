/** Takes a file out of the rarer forms in which back ends send it. It is fetched only for a source that needs it. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { runInSlices } from '../base/time-slicing.js';
import { resolveReferences } from './base64/character-references.js';
import { decodeOnce, readText } from './base64/decode-in-steps.js';
import { unwrap } from './base64/plain-base64.js';
import { isByteList, readByteList } from './packaging/byte-values.js';
import { compressionOf, decompress } from './packaging/gzip.js';
import { isHex, readHex } from './packaging/hex.js';
import { isMultipart, readParts } from './packaging/multipart.js';
import { readStream } from './read-stream.js';
import { describeBytes } from './sniff/describe-bytes.js';
import { isBarePdf, textAt } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

export { fromByteValues } from './packaging/byte-values.js';

/** Forms within forms, as in Base64 of the hex of gzip. A gzip file can be made to contain itself. */
const MAX_LAYERS = 5;
const SAMPLE_LENGTH = 4096;

interface Unpacking extends SourceOptions {
  isKnown: (start: Uint8Array) => boolean;
  /**
   * With no renderer for text, the result is returned even if it is of an unknown kind, so that an error can
   * name it.
   */
  isPdfOnly: boolean;
}

/** Resolves to the file inside `packed`, or to `undefined` if it is in no form that we know. */
export async function unpack(
  packed: Bytes | string,
  options: Unpacking,
  layers = MAX_LAYERS,
): Promise<Bytes | undefined> {
  if (layers === 0) return undefined;
  const further = async (bytes: Bytes) => (await unpack(bytes, options, layers - 1)) ?? bytes;
  if (typeof packed === 'string') {
    if (isMultipart(packed.slice(0, SAMPLE_LENGTH)))
      return unpack(new TextEncoder().encode(packed), options, layers);
  } else {
    const format = compressionOf(packed);
    if (format) {
      const { maxBytes, signal } = options;
      const readAll = (stream: ReadableStream<Uint8Array>) => readStream(stream, null, { maxBytes, signal });
      return further(await decompress(packed, format, readAll, signal));
    }
    if (isMultipart(textAt(packed, 0, SAMPLE_LENGTH)))
      return findOnlyFile(readParts(packed), further, options);
    if (options.isKnown(packed)) return undefined;
  }
  const decoded = await decodeText(packed, options);
  const file = decoded && (await further(decoded));
  // Text can look like hex or Base64 by chance.
  return file && (options.isKnown(file) || (options.isPdfOnly && describeBytes(file))) ? file : undefined;
}

/** Its start is tried first, so that a large file in none of these forms is not read to its end. */
async function decodeText(
  packed: Bytes | string,
  { isKnown, signal }: Unpacking,
): Promise<Bytes | undefined> {
  const read = (length: number) => {
    const text = typeof packed === 'string' ? packed.slice(0, length) : readText(packed.subarray(0, length));
    return runInSlices(resolveReferences(text), signal);
  };
  const sample = await read(SAMPLE_LENGTH);
  const start = unwrap(sample).payload;
  const readAsNumbers = isByteList(start) ? readByteList : isHex(start) && readHex;
  const decode = (text: string, isWhole: boolean) =>
    runInSlices(
      readAsNumbers ? readAsNumbers(unwrap(text).payload, isWhole) : decodeOnce(text, isWhole),
      signal,
    );

  const peeked = await decode(sample, false).catch(() => new Uint8Array(0));
  if (isKnown(peeked) || compressionOf(peeked)) return decode(await read(Infinity), true);
  // It may be text in a further form. If decoding then fails, it was not, and that is no error.
  const isText = /^(ï»¿)?[\s -~]+$/.test(textAt(peeked, 0, 32));
  if (peeked.length === 0 || (!isText && !describeBytes(peeked))) return undefined;
  return decode(await read(Infinity), true).catch(() => {
    signal?.throwIfAborted();
    return undefined;
  });
}

/** Refuses several files, since showing the first of two statements would hide the second. */
async function findOnlyFile(
  parts: Bytes[],
  unpackPart: (part: Bytes) => Promise<Bytes>,
  { isKnown }: Unpacking,
): Promise<Bytes | undefined> {
  const files: Bytes[] = [];
  for (const part of parts) files.push(await unpackPart(part));
  const known = files.filter((file) => isKnown(file));
  // An image beside a PDF is a logo.
  const pdfs = known.filter(isBarePdf);
  const [only, another] = pdfs.length > 0 ? pdfs : known;
  if (another)
    throw new SecurePdfError(
      'not-a-pdf',
      'The document is a multipart message with several files. Pass one of them.',
    );
  return only;
}

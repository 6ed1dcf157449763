/** A MIME multipart body (RFC 2046, 5.1), such as form data or a SOAP response with MTOM. */
import { isomorphicDecode } from '@exodus/bytes/encoding-lite.js';
import { MultipartParser, type MultipartPart } from '@remix-run/multipart-parser';
import { toBytes, type Bytes } from '../../../decrypt/base/bytes.js';
import { requireSourceSize } from '../../base/limits.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { copySteps, runInSlices, STEP_LENGTH, type Steps } from '../../base/time-slicing.js';
import { isBarePdf } from '../sniff/pdf-structure.js';

/** The media types of a form's fields, an email's body and a SOAP envelope. */
const NOT_ATTACHED = /^$|^text\/(plain|html)|[/+](xml|json)\b/i;

interface FindOptions {
  /** Takes a part's content out of any further layers. */
  unpack: (content: Bytes) => Promise<Bytes>;
  isKnown: (bytes: Uint8Array) => boolean;
  maxBytes: number | undefined;
  signal: AbortSignal | undefined;
}

/** The message's one PDF, or else its one other file. `undefined` if it has none. */
export async function findOnlyFile(
  message: Bytes,
  boundary: string,
  { unpack, isKnown, maxBytes, signal }: FindOptions,
): Promise<{ bytes: Bytes; type: string } | undefined> {
  const parts = [];
  let length = 0;
  for (const part of await runInSlices(readParts(message, boundary), signal)) {
    const { type, isFile, isQuoted } = readHeaders(part);
    const content = await runInSlices(copySteps(part.content), signal);
    const bytes = await unpack(isQuoted ? decodeQuotedPrintable(content) : content);
    requireSourceSize((length += bytes.length), maxBytes);
    parts.push({ bytes, type, isFile });
  }
  // A PDF comes first, since an image beside it is a logo.
  const [only, another] =
    [
      parts.filter(({ bytes }) => isBarePdf(bytes) && isKnown(bytes)),
      parts.filter(({ bytes }) => isKnown(bytes)),
      parts.filter(({ isFile }) => isFile),
    ].find((found) => found.length > 0) ?? [];
  // Showing the first of two statements would hide the second.
  if (another)
    throw new SecurePdfError(
      'not-a-pdf',
      'The document is a multipart message with several files. Pass one of them.',
    );
  return only;
}

function* readParts(message: Bytes, boundary: string): Steps<MultipartPart[]> {
  // The message's own length has been checked against the limit.
  const parser = new MultipartParser(boundary, { maxFileSize: Infinity });
  const unpadded = message.subarray(0, message.findLastIndex((byte) => byte > 0x20) + 1);
  const parts: MultipartPart[] = [];
  try {
    for (let at = 0; at < unpadded.length; at += STEP_LENGTH) {
      parts.push(...parser.write(unpadded.subarray(at, at + STEP_LENGTH)));
      yield;
    }
    parser.finish();
  } catch (cause) {
    throw new SecurePdfError(
      'damaged-pdf',
      'The document is a multipart message that is cut short or malformed. Each part needs a header, and lines must end in CRLF.',
      { cause },
    );
  }
  return parts;
}

function readHeaders(part: MultipartPart): { type: string; isFile: boolean; isQuoted: boolean } {
  try {
    const { 'content-type': type = '', 'content-transfer-encoding': encoding = '' } = part.headers;
    const isFile = Boolean(part.filename) || (part.size > 0 && !NOT_ATTACHED.test(type));
    return { type, isFile, isQuoted: /quoted-printable/i.test(encoding) };
  } catch {
    // The parser reads only UTF-8 headers, and older servers write a file's name in Latin-1.
    return { type: '', isFile: true, isQuoted: false };
  }
}

/** RFC 2045, 6.7: `=` starts a byte in hex, or a line break that is not part of the content. */
function decodeQuotedPrintable(content: Bytes): Bytes {
  const unescape = (_: string, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : '');
  return toBytes(isomorphicDecode(content).replace(/=(?:([\da-f]{2})|\r?\n|$)/gi, unescape));
}

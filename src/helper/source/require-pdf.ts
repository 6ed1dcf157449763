import { SecurePdfError } from '../base/secure-pdf-error.js';
import { describeRefused } from './sniff/describe-bytes.js';
import { hasPdfHeader, offsetsAgree } from './sniff/pdf-structure.js';

const SAMPLE_LENGTH = 1 << 20;
/** More than the binary comment under a header and a few accented words can account for. */
const MANY_NON_ASCII = 48;

/** Throws for the kinds of bad input that an engine would show as blank pages or fail on obscurely. */
export function requirePdf(bytes: Uint8Array): void {
  if (!hasPdfHeader(bytes)) {
    const kind = describeRefused(bytes);
    throw new SecurePdfError('not-a-pdf', `The document is not a PDF${kind ? `: it is ${kind}` : ''}.`);
  }
  if (!offsetsAgree(bytes) && isBinaryTurnedUtf8(bytes)) {
    throw new SecurePdfError(
      'damaged-pdf',
      'The document was damaged on its way here: its binary data was read as UTF-8 text. ' +
        'The sender must encode the original bytes.',
    );
  }
}

/** Compressed and encrypted streams are never valid UTF-8 by chance. */
function isBinaryTurnedUtf8(bytes: Uint8Array): boolean {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, SAMPLE_LENGTH), {
      stream: true,
    });
    const hasBinary = /\/(Encrypt|FlateDecode|LZWDecode|DCTDecode|JPXDecode)/.test(text);
    return hasBinary && text.replace(/\p{ASCII}+/gu, '').length > MANY_NON_ASCII;
  } catch {
    return false;
  }
}

// Signs an empty signature field in an incremental update. It writes no string but the signature, so it suits an encrypted file too.
import { withRoomToSign } from '../../test/harness/signature-room.js';

/** `field` is an object number. `sign` gets the signed bytes, and returns the signature. `withRoomToSign` has the options. */
export function signPdf(pdf, field, sign, options) {
  const { bytes, gapStart, gapEnd } = withRoomToSign(pdf, field, options);
  const file = Buffer.from(bytes);
  const signature = Buffer.from(sign(Buffer.concat([file.subarray(0, gapStart), file.subarray(gapEnd)])));
  const digits = signature.toString('hex');
  if (digits.length > gapEnd - gapStart - 2) throw new Error('The signature does not fit.');
  file.write(digits, gapStart + 1);
  return file;
}

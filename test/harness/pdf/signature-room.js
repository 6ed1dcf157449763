// Adds all of a signature but its cryptography, in an incremental update.
import { fromLatin1, latin1 } from './handmade.js';
import { nextNumber, updated } from './updates.js';

const ROOM = 8000;
const RANGE_PLACEHOLDER = `[${'0'.repeat(30)}]`;

/** `field` is an object number. `entries` add to the signature's dictionary. The gap is filled with zeros. */
export function withRoomToSign(pdf, field, { format = 'adbe.pkcs7.detached', entries = '' } = {}) {
  const number = nextNumber(pdf);
  const type = format === 'ETSI.RFC3161' ? 'DocTimeStamp' : 'Sig';
  const bytes = updated(pdf, {
    [field]: [/>>$/, `/V ${number} 0 R>>`],
    [number]:
      `<</Type/${type}/Filter/Adobe.PPKLite/SubFilter/${format}${entries}` +
      `/ByteRange${RANGE_PLACEHOLDER}/Contents<${'0'.repeat(2 * ROOM)}>>>`,
  });
  const rangeStart = latin1(bytes).lastIndexOf(RANGE_PLACEHOLDER);
  const gapStart = rangeStart + RANGE_PLACEHOLDER.length + '/Contents'.length;
  const gapEnd = gapStart + 2 * ROOM + 2;
  const range = `[0 ${gapStart} ${gapEnd} ${bytes.length - gapEnd}]`;
  bytes.set(fromLatin1(range.padEnd(RANGE_PLACEHOLDER.length)), rangeStart);
  return { bytes, gapStart, gapEnd };
}

/** With a signature that is `unchecked`. The changes since it are found as for any other. */
export function mockSigned(pdf, field, options) {
  const { bytes, gapStart } = withRoomToSign(pdf, field, options);
  // No two signatures are the same.
  bytes.set(fromLatin1(`ff${gapStart}`), gapStart + 1);
  return bytes;
}

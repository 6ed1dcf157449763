import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding-browser.js';

/** UTF-8, or UTF-16 after a byte-order mark (the Encoding Standard's "decode"). */
export function decodeUnicode(bytes: Uint8Array): string {
  return legacyHookDecode(bytes);
}

/**
 * Text for people to read. A byte-order mark decides the encoding, and then the stated `charset`. UTF-8 and
 * Windows-1252 have no mark, and servers state either by default whatever they send, so there the bytes decide.
 */
export function decodeText(bytes: Uint8Array, charset = ''): string {
  const stated = normalizeEncoding(charset);
  const isTrusted = stated && stated !== 'utf-8' && stated !== 'windows-1252';
  return legacyHookDecode(bytes, isTrusted ? stated : isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

/** Not "all": one stray byte must not turn each "£" into "Â£", and in Windows-1252 "ß“" is valid UTF-8 by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const nonAscii = decodeUnicode(bytes).replace(/\p{ASCII}+/gu, '');
  return 2 * nonAscii.replaceAll('\ufffd', '').length > nonAscii.length;
}

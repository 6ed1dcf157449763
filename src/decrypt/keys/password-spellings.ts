import { toBytes, type Bytes } from '../base/bytes.js';
import { withAsciiDigits, withoutDirectionMarks } from '../base/typed-text.js';

/** How many bytes of a password are used: ISO 32000-2, algorithm 2 step a and algorithm 2.A step b. */
const LEGACY_LIMIT = 32;
const AES256_LIMIT = 127;

/** Where each single-byte encoding differs from Latin-1, as runs of characters from a first code. */
const PDF_DOC_ENCODING = singleByteEncoding([
  [0x18, '˘ˇˆ˙˝˛˚˜'],
  [0x80, '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž'],
  [0xa0, '€'],
]);
const WINDOWS_1252 = singleByteEncoding([[0x80, '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ']]);
const UTF_8 = (text: string): Bytes => new TextEncoder().encode(text);
/** iText and OpenPDF keep the low byte of each UTF-16 code unit. */
const LOW_BYTES = toBytes;

/**
 * Every byte string that a PDF writer might have made of this password, the standard's own first and
 * none twice. Keyboards add spaces and differ on accents and digits, pasted text has direction marks, and writers differ on encodings.
 */
export function passwordSpellings(typed: string, revision: number): Bytes[] {
  if (typed === '') return [new Uint8Array(0)];
  const isAes256 = revision >= 5;
  const encodings = isAes256
    ? [UTF_8, PDF_DOC_ENCODING, WINDOWS_1252]
    : [PDF_DOC_ENCODING, WINDOWS_1252, UTF_8, LOW_BYTES];
  const spellings = new Map<string, Bytes>();
  const unmarked = withoutDirectionMarks(typed);
  for (const text of new Set([
    typed,
    typed.trim(),
    unmarked,
    unmarked.trim(),
    withAsciiDigits(unmarked).trim(),
  ])) {
    for (const encode of encodings) {
      for (const form of [text, text.normalize('NFC'), text.normalize('NFD'), saslPrep(text)]) {
        const bytes = encode(form)?.slice(0, isAes256 ? AES256_LIMIT : LEGACY_LIMIT);
        // Something was typed, so it must not pass as the empty password.
        if (bytes?.length) spellings.set(bytes.join(), bytes);
      }
    }
  }
  return [...spellings.values()];
}

/** The mapping and normalising steps of RFC 4013. Its prohibitions could only refuse a password that works. */
function saslPrep(text: string): string {
  return text
    .replace(/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u1806\u200b\u2060\ufeff]|\u034f|[\u180b-\u180d]|\u200c|\u200d|[\ufe00-\ufe0f]/g, '')
    .normalize('NFKC');
}

function singleByteEncoding(runs: [number, string][]): (text: string) => Bytes | undefined {
  const codes = new Map(
    runs.flatMap(([first, run]) => Array.from(run, (char, i) => [char, first + i] as const)),
  );
  return (text) => {
    const bytes = Array.from(text, (char) => codes.get(char) ?? char.charCodeAt(0));
    return bytes.every((code) => code <= 0xff) ? Uint8Array.from(bytes) : undefined;
  };
}

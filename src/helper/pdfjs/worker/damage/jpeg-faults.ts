/** A browser's decoder fills what it cannot read of a JPEG with grey or shifted blocks, and reports nothing. ITU-T T.81, annex B. */
const [START, END, SCAN, FILL] = [0xd8, 0xd9, 0xda, 0xff];
/** Tables, the number of lines, the restart interval, application data and comments. */
const isSegment = (marker: number) =>
  [0xc4, 0xcc, 0xdb, 0xdc, 0xdd, 0xfe].includes(marker) || (marker >= 0xe0 && marker <= 0xef);
/** A stuffed byte, or a restart marker. */
const isInScan = (marker: number) => marker === 0 || (marker >= 0xd0 && marker <= 0xd7);

/** Whether it has no end marker after its first scan, or a marker in a scan that cannot be there. Garbage of a few hundred bytes makes one. */
export function isBrokenJpeg(bytes: Uint8Array): boolean {
  const afterSegment = (at: number) => at + 2 + 256 * (bytes[at + 2] ?? 0) + (bytes[at + 3] ?? 0);
  // The segments before that scan are skipped, since one of them may hold a whole thumbnail.
  let at = bytes.findIndex((byte, index) => byte === 0xff && bytes[index + 1] === START) + 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== SCAN)
    at = bytes[at + 1] === FILL ? at + 1 : afterSegment(at);
  // Decoders forgive a wrong length among those.
  if (bytes[at] !== 0xff) return !bytes.some((byte, index) => byte === END && bytes[index - 1] === 0xff);

  for (; at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END) return false;
    if (marker === FILL || isInScan(marker)) at++;
    else if (marker === SCAN || (isSegment(marker) && bytes[afterSegment(at)] === 0xff))
      at = afterSegment(at);
    else return true;
  }
  return true;
}

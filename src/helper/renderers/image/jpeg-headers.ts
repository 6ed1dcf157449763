import { textAt } from '../../base/text-at.js';

const MARKER = { fill: 0xff, exif: 0xe1, scan: 0xda };
const ORIENTATION_TAG = 0x112;

/** Where the picture's data starts, and whether its EXIF orientation swaps its width and height. */
export function readJpegHeaders(bytes: Uint8Array): { end: number; isSideways: boolean } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let orientation: number | undefined;
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== MARKER.scan) {
    if (bytes[at + 1] === MARKER.exif && textAt(bytes, at + 4, 5) === 'Exif\0')
      orientation ??= readOrientation(view, at + 10);
    at += bytes[at + 1] === MARKER.fill ? 1 : 2 + view.getUint16(at + 2);
  }
  return { end: at, isSideways: [5, 6, 7, 8].includes(orientation ?? 1) };
}

/** From the first directory of the TIFF structure at `start`. */
function readOrientation(view: DataView, start: number): number | undefined {
  try {
    const isLittle = view.getUint8(start) === 0x49;
    const directory = start + view.getUint32(start + 4, isLittle);
    for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
      const entry = directory + 2 + 12 * index;
      if (view.getUint16(entry, isLittle) === ORIENTATION_TAG) return view.getUint16(entry + 8, isLittle);
    }
  } catch {
    // A browser ignores broken EXIF data, too.
  }
  return undefined;
}

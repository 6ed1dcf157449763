import { nextTask } from '../../../base/time-slicing.js';
import { prefetchAsset } from '../core/asset-loading.js';
import { seam, type Dict } from '../core/seam.js';
import NOISE from './noise.json';

/** A browser compiles WebAssembly for speed only after it has run for a while. */
const ROUNDS = 40;
/** About a phone's screen, which is the size that a scan is first decoded at. */
const PIXELS = 2.5e6;
const LEVELS = 5;
/** Compiling it fails where WebAssembly is forbidden. */
const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Fetches OpenJPEG, gets it compiled, and has it allocate the memory that an image like this one will need. */
export async function warmUpJpx(image: Dict, hasPassword: () => boolean): Promise<void> {
  // pdf.js tries to load its decoder only once. So stop if this download fails: it may work when a page needs it.
  if (!(await prefetchAsset('wasm/openjpeg.wasm'))) return;
  await WebAssembly.compile(EMPTY_MODULE);
  const decode = async (bytes: Uint8Array) => {
    await nextTask();
    if (!hasPassword()) await seam.JpxImage.instance.decode(bytes);
  };
  const noise = seam.stringToBytes(atob(NOISE.base64));
  for (let round = 0; round < ROUNDS; round++) await decode(noise);
  const [width, height] = [Number(image.getRaw('Width')), Number(image.getRaw('Height'))];
  const shrink = 2 ** Math.max(0, Math.ceil(Math.log2((width * height) / PIXELS) / 2));
  if (width > 0 && height > 0)
    await decode(blankImage(Math.ceil(width / shrink), Math.ceil(height / shrink)));
}

/** A lossy colour codestream whose packets are all empty (ITU-T T.800, annex A). */
function blankImage(width: number, height: number): Uint8Array {
  const long = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);
  const segment = (marker: number, ...body: number[]) => [0xff, marker, 0, body.length + 2, ...body];
  const area = [width, height, 0, 0].flatMap(long);
  const packets = new Array<number>(3 * (LEVELS + 1)).fill(0);
  return Uint8Array.from([
    ...[0xff, 0x4f],
    ...segment(0x51, 0, 0, ...area, ...area, 0, 3, 7, 1, 1, 7, 1, 1, 7, 1, 1),
    ...segment(0x52, 0, 0, 0, 1, 1, LEVELS, 4, 4, 0, 0),
    ...segment(0x5c, 0x41, 0x77, 0x20),
    ...segment(0x90, 0, 0, ...long(14 + packets.length), 0, 1),
    ...[0xff, 0x93, ...packets, 0xff, 0xd9],
  ]);
}

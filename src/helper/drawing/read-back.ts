/** Whether the browser lets a script read what a canvas holds. It runs in the worker too. */

/** The test picture is this many pixels each way. */
const SIDE = 4;
/**
 * Of 255. Brave, Safari's private mode and Firefox's fingerprinting protection change a channel by about 3 at most, which no
 * one can see.
 */
const FAINT_NOISE = 12;

/**
 * False where `getImageData` and `toBlob` give made-up pixels, as in Firefox with `privacy.resistFingerprinting` and in Tor
 * Browser. Ask each time, since the user can grant or withdraw the permission while the page is open.
 *
 * @param canvas An unused canvas of the kind that will be read.
 */
export function canReadBack(
  canvas: HTMLCanvasElement | OffscreenCanvas = document.createElement('canvas'),
): boolean {
  canvas.width = canvas.height = SIDE;
  const written = new ImageData(SIDE, SIDE);
  written.data.set(written.data.map((_, at) => (at % 4 === 3 ? 255 : 60 + 2 * at)));
  try {
    const context = (canvas as OffscreenCanvas).getContext('2d', { willReadFrequently: true });
    context?.putImageData(written, 0, 0);
    const read = context?.getImageData(0, 0, SIDE, SIDE).data;
    return written.data.every((byte, at) => Math.abs(byte - (read?.[at] ?? 0)) <= FAINT_NOISE);
  } catch {
    return false;
  }
}

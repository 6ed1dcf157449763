import { prefetchAsset } from '../core/asset-loading.js';
import { seam } from '../core/seam.js';

/** Of a longer file, only the start is searched. */
const SEARCHED = 1 << 20;

/**
 * Starts the colour engine if the file seems to need it, and builds the transform for CMYK. pdf.js would stop to do both in
 * the middle of page 1. Names are not encrypted, and a profile's own dictionary is never hidden in an object stream.
 */
export async function prefetchColorEngine(file: Uint8Array, hasPassword: () => boolean): Promise<void> {
  const text = new TextDecoder('latin1').decode(file.subarray(0, SEARCHED));
  const hasCmyk = text.includes('/DeviceCMYK');
  if (!hasCmyk && !/\/(ICCBased|Alternate)\b/.test(text)) return;
  const paths = ['wasm/qcms_bg.wasm', ...(hasCmyk ? ['iccs/CGATS001Compat-v2-micro.icc'] : [])];
  // pdf.js tries to start it only once. So stop if a download fails: it may work when a page needs it.
  if (!(await Promise.all(paths.map(prefetchAsset))).every(Boolean)) return;
  // Both getters do their work on the first read.
  if (!seam.IccColorSpace.isUsable) return;
  if (hasCmyk && !hasPassword()) Reflect.get(seam.ColorSpaceUtils, 'cmyk');
}

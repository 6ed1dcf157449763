import { textAt } from '../../../base/text-at.js';
import { prefetchAsset } from '../core/asset-loading.js';

/** Of a longer file, only the start is searched. */
const SEARCHED = 1 << 20;

/**
 * Downloads the colour engine if the file seems to need it. pdf.js would stop for that in the middle of page 1. Names are
 * not encrypted, and a profile's own dictionary is never hidden in an object stream.
 */
export function prefetchColorEngine(file: Uint8Array): void {
  const text = textAt(file, 0, SEARCHED);
  const hasCmyk = text.includes('/DeviceCMYK');
  if (hasCmyk || /\/(ICCBased|Alternate)\b/.test(text)) void prefetchAsset('wasm/qcms_bg.wasm');
  if (hasCmyk) void prefetchAsset('iccs/CGATS001Compat-v2-micro.icc');
}

import { prefetchAsset } from '../core/asset-loading.js';
import { seam } from '../core/seam.js';

/**
 * Starts the colour engine if the file's text seems to need it, and builds the transform for CMYK. pdf.js would stop to do both in
 * the middle of page 1.
 */
export async function prefetchColorEngine(text: string, hasPassword: () => boolean): Promise<void> {
  const hasCmyk = text.includes('/DeviceCMYK');
  if (!hasCmyk && !/\/(ICCBased|Alternate)\b/.test(text)) return;
  // Content can use CMYK without naming it, and that profile is small.
  const paths = ['wasm/qcms_bg.wasm', 'iccs/CGATS001Compat-v2-micro.icc'];
  // pdf.js tries to start it only once. So stop if a download fails: it may work when a page needs it.
  if (!(await Promise.all(paths.map(prefetchAsset))).every(Boolean)) return;
  // Both getters do their work on the first read.
  if (!seam.IccColorSpace.isUsable) return;
  if (hasCmyk && !hasPassword()) Reflect.get(seam.ColorSpaceUtils, 'cmyk');
}

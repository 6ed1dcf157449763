/**
 * Distinguishes a scan from a full-page photo in a browser that does not let pixels be read. The test uses blend modes,
 * and its result is a "switch": a one-pixel canvas that is white for a scan and black for a photo.
 */
import { pixelRegion, type Rect } from '../../base/geometry.js';
import { planSurvey } from '../drawing.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { PAPER } from '../../analysis/survey/scans.js';
import { blend, createCanvas, gray, threshold, type Canvas } from './blending.js';

/** A power of two, so that halving it gives a true average. */
const SAMPLE_SIDE = 256;

export async function makeScanSwitch(
  document: PagedDocument,
  page: number,
  area: Rect,
  signal: AbortSignal | undefined,
): Promise<OffscreenCanvas> {
  const { scale, region } = planSurvey(await document.getPageSize(page));
  const sample = await document.renderPage(page, {
    width: region.width,
    region: pixelRegion(area, scale),
    isPreview: true,
    onFault: () => undefined,
    signal,
  });
  let context = createCanvas(SAMPLE_SIDE, SAMPLE_SIDE);
  blend(context, 'source-over', sample);
  sample.close();
  // Paper is light in all three channels.
  threshold(context, PAPER.darkest);
  blend(context, 'saturation', gray(0));
  threshold(context, 250);
  for (let side = SAMPLE_SIDE / 2; side >= 1; side /= 2) {
    const { canvas } = context;
    context = createCanvas(side, side);
    blend(context, 'source-over', canvas);
    canvas.width = 0;
  }
  threshold(context, Math.round(255 * PAPER.share));
  return context.canvas;
}

/** Puts the original back over the tinted page if the switch is black. It obeys the context's clip. */
export function restoreUnlessScan(tinted: Canvas, original: ImageBitmap, scanSwitch: OffscreenCanvas): void {
  const photo = createCanvas(original.width, original.height);
  photo.imageSmoothingEnabled = tinted.imageSmoothingEnabled = false;
  blend(photo, 'source-over', scanSwitch);
  blend(photo, 'difference', gray(255));
  blend(photo, 'multiply', original);
  blend(tinted, 'multiply', scanSwitch);
  blend(tinted, 'lighter', photo.canvas);
  photo.canvas.width = 0;
}

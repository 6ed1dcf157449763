/** Draws a page whose invisible text may not be OCR, and keeps only the words that its picture shows. */
import { dropUnpictured } from '../../../analysis/layout/drop-unpictured.js';
import { planDrawing, takePixels, type DrawingPlan } from '../../../drawing/drawing.js';
import { packPage, unpackPage, type PackedPage } from '../../protocol/packed-page.js';

/** Along the page's longer side. On A4, that is two for each point, which sets small letters apart. */
const PIXELS = 1700;

export async function checkOcr(
  packed: PackedPage,
  draw: (plan: DrawingPlan) => Promise<ImageBitmap>,
): Promise<PackedPage> {
  const { size, fields, hasLostText } = packed;
  const width = Math.ceil((PIXELS * size.width) / Math.max(size.width, size.height));
  const pixels = await draw(planDrawing(size, { width })).then(takePixels, () => undefined);
  // The text stays if the page cannot be drawn, or the browser does not let it be read back.
  if (!pixels?.data[3]) return packed;
  return packPage(dropUnpictured(unpackPage(packed), pixels), fields, hasLostText);
}

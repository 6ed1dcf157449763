import { importChunk } from '../../../helper/base/assets/missing-assets.js';
import type { PagedDocument, RenderOptions } from '../../../helper/document/paged-document.js';
import type { PageAppearance } from '../../core/viewer.js';

/** Draws a page as the screen shows it. */
export async function drawPage(
  document: PagedDocument,
  page: number,
  { pageTheme, formLook, watermark, rotation }: PageAppearance,
  own: RenderOptions,
): Promise<ImageBitmap> {
  const options = { watermark, rotation, ...own, ...(formLook && { isForScreen: true }) };
  if (pageTheme === 'original') return document.renderPage(page, options);
  const [bitmap, { tintPage }] = await Promise.all([
    document.renderPage(page, options),
    importChunk(import('../../../helper/drawing/page-colors/tint-page.js')),
  ]);
  return tintPage(document, page, bitmap, pageTheme, options);
}

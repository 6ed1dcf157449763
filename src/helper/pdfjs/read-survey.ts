import type { PDFPageProxy } from 'pdfjs-dist';
import { union } from '../geometry.js';
import type { PageSurvey, Rect } from '../page-content.js';
import { pixelHeight, type PageSize } from '../paged-document.js';
import type { PageRenderer } from './page-renderer.js';

/** Along the longer side: about two points a pixel on A4. */
const PIXELS = 420;

export async function readSurvey(
  page: PDFPageProxy,
  size: PageSize,
  renderer: PageRenderer,
): Promise<PageSurvey> {
  const width = Math.ceil((PIXELS * size.width) / Math.max(size.width, size.height));
  const region = { x: 0, y: 0, width, height: pixelHeight(size, width) };
  const bitmap = await renderer.render(page, { scale: width / size.width, region, recordImages: true });
  const context = new OffscreenCanvas(width, region.height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (!context) throw new Error('The browser has no memory left for a canvas.');

  // Three corners of each image, in shares of the page.
  const corners = Array.from((page.imageCoordinates as ArrayLike<number> | null) ?? []);
  const images: Rect[] = [];
  for (let at = 0; at < corners.length; at += 6) {
    const [x = 0, y = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = corners.slice(at, at + 6);
    const points = [
      [x, y],
      [x2, y2],
      [x3, y3],
      [x2 + x3 - x, y2 + y3 - y],
    ] as const;
    const onPage = (share: number) => Math.min(1, Math.max(0, share));
    images.push(
      union(
        points.map(([across, down]) => ({
          x: onPage(across) * size.width,
          y: onPage(down) * size.height,
          width: 0,
          height: 0,
        })),
      ),
    );
  }
  return { size, images, pixels: context.getImageData(0, 0, width, region.height) };
}

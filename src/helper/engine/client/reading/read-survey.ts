import type { PDFPageProxy } from 'pdfjs-dist';
import { union, type Rect, type Size } from '../../../base/geometry.js';
import { planSurvey, takePixels } from '../../../drawing/drawing.js';
import type { PageSurvey } from '../../../document/page-content.js';
import type { RenderOptions } from '../../../document/paged-document.js';
import type { PageRenderer } from '../drawing/page-renderer.js';

export async function readSurvey(
  page: PDFPageProxy,
  size: Size,
  renderer: PageRenderer,
  { isPreview, signal }: RenderOptions,
): Promise<PageSurvey> {
  const pixels = takePixels(
    await renderer.render(page, { ...planSurvey(size), recordImages: true, isPreview, signal }),
  );

  // Three corners of each image, in fractions of the page.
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
  return { size, images, pixels };
}

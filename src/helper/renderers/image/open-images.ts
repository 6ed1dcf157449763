import { isDamagedJpeg } from '../../base/image-checks/check-jpeg.js';
import { runInSlices } from '../../base/time-slicing.js';
import { CSS_PIXELS_PER_POINT } from '../../drawing/drawing.js';
import type { Size } from '../../base/geometry.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { createDocument } from '../create-document.js';
import type { SourceFiles } from '../renderer.js';
import { imageTypeOf } from './image-type.js';
import { inspectImage } from './inspect-image.js';
import { JpxPictures, type OpenPdf } from './jpx-pictures.js';
import { NativePictures } from './native-pictures.js';

export function openImages(files: SourceFiles, openPdf: OpenPdf): PagedDocument {
  const images = files.map(({ bytes }, index) =>
    inspectImage(bytes, files.length > 1 ? `image ${index + 1}` : 'the image'),
  );
  const native = new NativePictures();
  const jpx = new JpxPictures(
    images.filter(({ isJpx }) => isJpx),
    openPdf,
  );
  const checks: Promise<boolean>[] = [];
  const imageOn = (page: number) => images[page - 1] as (typeof images)[number];
  const getPageSize = async (page: number): Promise<Size> => {
    const image = imageOn(page);
    const { width, height } = image.mayBeTurned ? await native.sizeOf(image) : image;
    return { width: width / CSS_PIXELS_PER_POINT, height: height / CSS_PIXELS_PER_POINT };
  };

  return createDocument(files, {
    pageCount: images.length,
    getPageSize,
    getImages: async (page) => [{ x: 0, y: 0, ...(await getPageSize(page)) }],
    drawPage(page, context, view) {
      const image = imageOn(page);
      return image.isJpx ? jpx.draw(image, context, view) : native.draw(image, context, view.signal);
    },
    async isDamaged(page, signal) {
      const { bytes } = imageOn(page);
      if (imageTypeOf(bytes) !== 'image/jpeg') return false;
      return (checks[page] ??= runInSlices(isDamagedJpeg(bytes), signal));
    },
    close() {
      native.close();
      jpx.close();
    },
  });
}

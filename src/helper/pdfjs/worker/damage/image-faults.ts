/** Leaves out an image that is too large, and reports that, or one that is damaged, against its page. */
import { LIMITS } from '../../../limits.js';
import type { PageFault } from '../../protocol.js';
import { seam, type PdfImage, type Stream } from '../seam.js';
import { isDamaged } from './damaged-streams.js';
import { reportFault } from './page-faults.js';

class TooManyPixels extends Error {}

/** By reference, because pdf.js reuses an image on later pages without reading it again. */
const knownFaults = new Map<string, PageFault>();
const pageIndexes = new WeakMap<Stream, number>();

export function installImageFaults(): void {
  watchPainting();
  watchDecoding();

  // A JPEG's own header decides how much its decoder allocates, whatever the PDF says of it.
  const { prepareComponents } = seam;
  seam.prepareComponents = (frame) => {
    requirePixels(frame.samplesPerLine * frame.scanLines);
    prepareComponents(frame);
  };
}

function watchPainting(): void {
  const evaluator = seam.PartialEvaluator.prototype;
  const { buildPaintImageXObject } = evaluator;
  evaluator.buildPaintImageXObject = async function (request) {
    const { image } = request;
    pageIndexes.set(image, this.pageIndex);
    repeatFault(image.dict?.objId, this.pageIndex);
    if (Number(image.dict?.get('W', 'Width')) * Number(image.dict?.get('H', 'Height')) > LIMITS.imagePixels)
      return blame(image, 'too-large');
    await buildPaintImageXObject.call(this, request);
    // Stencils and small inline images are decoded by now.
    if (isDamaged(image)) blame(image, 'damaged');
  };

  const cache = seam.GlobalImageCache.prototype;
  const { getData } = cache;
  cache.getData = function (reference, pageIndex) {
    repeatFault(String(reference), pageIndex);
    return getData.call(this, reference, pageIndex);
  };
}

function watchDecoding(): void {
  const { buildImage } = seam.PDFImage;
  seam.PDFImage.buildImage = (request) =>
    blaming(request.image, async () => {
      const image = await buildImage(request);
      for (const { width, height, jpxDecoderOptions } of layersOf(image))
        requirePixels(width * height * 4 ** (jpxDecoderOptions?.reducePower ?? 0));
      return image;
    });

  const { createImageData } = seam.PDFImage.prototype;
  seam.PDFImage.prototype.createImageData = function (...options) {
    return blaming(this.image, async () => {
      const data = await createImageData.apply(this, options);
      if (layersOf(this).some(({ image }) => isDamaged(image) || isCutShortJpeg(image)))
        blame(this.image, 'damaged');
      return data;
    });
  };
}

function layersOf(image: PdfImage): PdfImage[] {
  return [image, image.smask, image.mask].filter((layer) => layer instanceof seam.PDFImage);
}

function requirePixels(count: number): void {
  if (count > LIMITS.imagePixels) throw new TooManyPixels();
}

/** Decoders fill the rest of such an image with grey. A whole one has the end marker, FF D9. */
function isCutShortJpeg(image: Stream): boolean {
  if (!(image instanceof seam.JpegStream)) return false;
  image.stream.reset();
  const bytes = image.stream.getBytes();
  return bytes.findLastIndex((byte, at) => byte === 0xd9 && bytes[at - 1] === 0xff) < 0;
}

async function blaming<T>(image: Stream, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    blame(image, error instanceof TooManyPixels ? 'too-large' : 'damaged');
    throw error;
  }
}

function blame(image: Stream, fault: PageFault): void {
  const pageIndex = pageIndexes.get(image);
  if (pageIndex !== undefined) reportFault(pageIndex, fault);
  if (image.dict?.objId) knownFaults.set(image.dict.objId, fault);
}

function repeatFault(reference: string | null | undefined, pageIndex: number): void {
  const fault = knownFaults.get(reference ?? '');
  if (fault) reportFault(pageIndex, fault);
}

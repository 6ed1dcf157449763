/** Leaves out images that are too large. Reports them, and damaged images, on each page that uses them. */
import { LIMITS } from '../../../base/limits.js';
import { MAX_CANVAS_PIXELS } from '../../../drawing/drawing.js';
import type { PageFault } from '../../protocol/messages.js';
import { seam, type Evaluator, type PdfImage, type Seam, type Stream, type Wrapper } from '../core/seam.js';
import { isBilevel } from '../scaling/bilevel-images.js';
import { canBeReduced } from '../scaling/image-scaling.js';
import { isDamaged } from './damaged-streams.js';
import { checkOrPostpone } from './image-checks.js';
import { reportFault } from './page-faults.js';

/** The limits that leave out an image. */
type ImageLimit = Exclude<PageFault, 'damaged' | 'font-missing'>;

class TooManyPixels extends Error {
  constructor(readonly limit: ImageLimit) {
    super();
  }
}

/** By reference, because pdf.js reuses an image on later pages without reading it again. */
const knownFaults = new Map<string, PageFault>();
/** A page may take an image from the cache while another is still decoding it. */
const pagesUsing = new Map<string, Set<number>>();
/** For each drawing of a page: the total pixels of the images that must be kept at full size. */
const keptPixels = new WeakMap<Evaluator, number>();
const pageIndexes = new WeakMap<Stream, number>();

export function installImageFaults(): void {
  watchImageCache();
  reportUnsentImages();

  // A JPEG's own header decides how much its decoder allocates, whatever the PDF says of it.
  const { prepareComponents } = seam;
  seam.prepareComponents = (frame) => {
    const pixels = frame.samplesPerLine * frame.scanLines;
    requirePixels(pixels, 'imagePixels');
    requirePixels(pixels, frame.components.length > 1 ? 'slowJpegPixels' : 'colorPixels');
    prepareComponents(frame);
  };
}

function watchImageCache(): void {
  const cache = seam.GlobalImageCache.prototype;
  const { getData } = cache;
  cache.getData = function (reference, pageIndex) {
    recordUse(referenceIn(String(reference)), pageIndex);
    return getData.call(this, reference, pageIndex);
  };
}

/** The key of a reduced copy is its reference, a slash and its reduction. */
const referenceIn = (key: string) => key.replace(/\/.*/, '');

/** The main thread waits for each image of the page, so tell it when one cannot be sent. */
function reportUnsentImages(): void {
  const evaluator = seam.PartialEvaluator.prototype;
  const { _sendImgData: send } = evaluator;
  evaluator._sendImgData = function (id, image, isShared) {
    try {
      send.call(this, id, image, isShared);
    } catch {
      reportFault(this.pageIndex, 'damaged');
      if (image?.ref) reportWhereUsed(referenceIn(image.ref), 'damaged');
      send.call(this, id, null, isShared);
    }
  };
}

/** Checks the size that the image's dictionary states, and records which page the image is on. */
export const checkPaintedImage: Wrapper<Evaluator['buildPaintImageXObject']> = (buildPaintImageXObject) =>
  async function (request) {
    const { image } = request;
    pageIndexes.set(image, this.pageIndex);
    if (image.dict?.objId) recordUse(image.dict.objId, this.pageIndex);
    const pixels = Number(image.dict?.get('W', 'Width')) * Number(image.dict?.get('H', 'Height'));
    if (pixels > LIMITS.imagePixels) return reportImageFault(image, 'imagePixels');
    if (pixels > 0 && !canBeReduced(image)) {
      const total = (keptPixels.get(this) ?? 0) + Math.min(pixels, MAX_CANVAS_PIXELS);
      if (total > LIMITS.pagePixels) return reportFault(this.pageIndex, 'pagePixels');
      keptPixels.set(this, total);
    }
    await checkOrPostpone(image);
    await buildPaintImageXObject.call(this, request);
    // Stencils and small inline images are decoded by now.
    if (isDamaged(image)) reportImageFault(image, 'damaged');
  };

/** Checks the real size of the image and of its masks. */
export const checkImageLayers: Wrapper<Seam['PDFImage']['buildImage']> = (buildImage) => (request) =>
  reportingErrors(request.image, async () => {
    const image = await buildImage(request);
    for (const { width, height, jpxDecoderOptions } of layersOf(image)) {
      const pixels = width * height * 4 ** (jpxDecoderOptions?.reducePower ?? 0);
      requirePixels(pixels, 'imagePixels');
      if (!isBilevel(image)) requirePixels(pixels, 'colorPixels');
    }
    for (const mask of layersOf(image).slice(1)) await checkOrPostpone(mask.image);
    return image;
  });

export const checkDecodedImage: Wrapper<PdfImage['createImageData']> = (createImageData) =>
  function (...options) {
    return reportingErrors(this.image, async () => {
      const data = await createImageData.apply(this, options);
      if (layersOf(this).some(({ image }) => isDamaged(image))) reportImageFault(this.image, 'damaged');
      return data;
    });
  };

function layersOf(image: PdfImage): PdfImage[] {
  return [image, image.smask, image.mask].filter((layer) => layer instanceof seam.PDFImage);
}

function requirePixels(count: number, limit: ImageLimit): void {
  if (count > LIMITS[limit]) throw new TooManyPixels(limit);
}

async function reportingErrors<T>(image: Stream, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    reportImageFault(image, error instanceof TooManyPixels ? error.limit : 'damaged');
    throw error;
  }
}

function reportImageFault(image: Stream, fault: PageFault): void {
  const pageIndex = pageIndexes.get(image);
  if (pageIndex !== undefined) reportFault(pageIndex, fault);
  if (image.dict?.objId) reportWhereUsed(image.dict.objId, fault);
}

function reportWhereUsed(reference: string, fault: PageFault): void {
  knownFaults.set(reference, fault);
  for (const other of pagesUsing.get(reference) ?? []) reportFault(other, fault);
}

function recordUse(reference: string, pageIndex: number): void {
  pagesUsing.set(reference, (pagesUsing.get(reference) ?? new Set<number>()).add(pageIndex));
  const fault = knownFaults.get(reference);
  if (fault) reportFault(pageIndex, fault);
}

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

/** What is known of one image of one document. */
interface ImageRecord {
  fault?: PageFault;
  /** A page may take an image from the cache while another is still decoding it. */
  pages: Set<number>;
}

type Cache = Evaluator['globalImageCache'];

/** By the document's image cache, then by reference, because pdf.js reuses an image on later pages without reading it again. */
const records = new WeakMap<Cache, Map<string, ImageRecord>>();
/** For each drawing of a page: the total pixels of the images that must be kept at full size. */
const keptPixels = new WeakMap<Evaluator, number>();
const painters = new WeakMap<Stream, Evaluator>();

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
    recordUse(recordOf(this, referenceIn(String(reference))), pageIndex);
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
      if (image?.ref) reportWhereUsed(recordOf(this.globalImageCache, referenceIn(image.ref)), 'damaged');
      send.call(this, id, null, isShared);
    }
  };
}

/** Checks the size that the image's dictionary states, and records which page the image is on. */
export const checkPaintedImage: Wrapper<Evaluator['buildPaintImageXObject']> = (buildPaintImageXObject) =>
  async function (request) {
    const { image } = request;
    painters.set(image, this);
    if (image.dict?.objId) recordUse(recordOf(this.globalImageCache, image.dict.objId), this.pageIndex);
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
  const painter = painters.get(image);
  if (!painter) return;
  reportFault(painter.pageIndex, fault);
  if (image.dict?.objId) reportWhereUsed(recordOf(painter.globalImageCache, image.dict.objId), fault);
}

function recordOf(cache: Cache, reference: string): ImageRecord {
  const images = records.get(cache) ?? new Map<string, ImageRecord>();
  const record = images.get(reference) ?? { pages: new Set() };
  records.set(cache, images.set(reference, record));
  return record;
}

function reportWhereUsed(record: ImageRecord, fault: PageFault): void {
  record.fault = fault;
  for (const page of record.pages) reportFault(page, fault);
}

function recordUse(record: ImageRecord, pageIndex: number): void {
  record.pages.add(pageIndex);
  if (record.fault) reportFault(pageIndex, record.fault);
}

import { chooseJpxResolution, readJpxHeader } from '../../../../decrypt/index.js';
import type { Size } from '../../../base/geometry.js';
import { lastFilterOf } from '../core/pdf-objects.js';
import { mainThread } from '../core/main-thread.js';
import { seam, type Evaluator, type PdfImage, type Seam, type Stream, type Wrapper } from '../core/seam.js';
import { installStencilShrinking, MAX_CANVAS_SIDE } from './bilevel-images.js';
import { listenForPageScales, placementIn } from './image-placement.js';
import { installJpegDecoding, jpegReductions } from './jpeg-decoding.js';

/** A smaller image decodes in a few milliseconds, and is better shared between the places it is drawn. */
const MIN_PIXELS = 512 * 512;

/** The most times that each decoder can halve an image. */
const MAX_REDUCTION: Record<string, number | undefined> = { DCTDecode: 3, JPXDecode: 5 };

/** The size to decode an image at, and how many halvings give that size. */
type Reduced = Size & { reduction: number };

const reductions = new WeakMap<Stream, Reduced>();

/** Has the decoders of JPEG and JPEG 2000 skip the detail that the screen cannot show. */
export function installImageScaling(): void {
  installJpegDecoding();
  installStencilShrinking();
  listenForPageScales();
  // pdf.js applies `/Decode` in place. An image with no filter is a view of the file, and we decode it again for each size.
  const { getImageBytes } = seam.PDFImage.prototype;
  seam.PDFImage.prototype.getImageBytes = function (length, options) {
    return getImageBytes.call(this, length, { ...options, internal: options.internal && !this.needsDecode });
  };
  // In Firefox, this would start a second copy of the image, which pdf.js cannot free under our cache key.
  seam.GlobalImageCache.prototype.startDecodedImage = () => undefined;
  // pdf.js would find the longest canvas side by making a dozen canvases.
  Object.defineProperty(seam.ImageResizer, 'MAX_DIM', { value: MAX_CANVAS_SIDE });
}

export function canBeReduced(image: Stream): boolean {
  return (lastFilterOf(image) ?? '') in MAX_REDUCTION;
}

/** Chooses how far to reduce an image, from the size that it is drawn at. */
export const chooseImageSize: Wrapper<Evaluator['buildPaintImageXObject']> = (buildPaintImageXObject) =>
  async function (request) {
    const { image, state, operatorList } = request;
    const placement = state && placementIn(state);
    const reduced = placement && chooseReduction(image, placement.drawn);
    if (!reduced) return buildPaintImageXObject.call(this, request);
    const { pageIndex } = this;
    const { scale, drawn } = placement;
    const headroom = Math.min(reduced.width / drawn.width, reduced.height / drawn.height);
    mainThread.send({ kind: 'sharp-up-to', pageIndex, scale: scale * headroom });

    // Each size is cached as an image of its own, so that a small copy is never used for a larger place.
    const key = `${image.dict?.objId ?? ''}/${reduced.reduction}`;
    const cached = this._regionalImageCache.getByRef(key) ?? this.globalImageCache.getData(key, pageIndex);
    if (cached) return seam.addCachedImageOps(operatorList, cached);
    reductions.set(image, reduced);
    return buildPaintImageXObject.call(this, { ...request, cacheKey: key, imageKey: key });
  };

/** Passes the chosen reduction to the image's decoder. */
export const applyImageSize: Wrapper<Seam['PDFImage']['buildImage']> = (buildImage) => async (request) => {
  const reduced = reductions.get(request.image);
  reductions.delete(request.image);
  const image = await buildImage(request);
  if (!reduced || !survivesAveraging(image)) return image;
  if (image.image instanceof seam.JpegStream) jpegReductions.set(image.image, reduced.reduction);
  else await reduceJpx(image, reduced);
  if (image.smask) await reduceJpx(image.smask, reduced);
  return image;
};

function chooseReduction(image: Stream, drawn: Size): Reduced | undefined {
  const width = Number(image.dict?.get('Width'));
  const height = Number(image.dict?.get('Height'));
  const reduction = Math.min(
    MAX_REDUCTION[lastFilterOf(image) ?? ''] ?? 0,
    Math.floor(Math.log2(Math.min(width / drawn.width, height / drawn.height))),
  );
  if (!(reduction > 0 && width * height >= MIN_PIXELS && image.dict?.objId)) return undefined;
  return { reduction, width: width / 2 ** reduction, height: height / 2 ** reduction };
}

/** Palette indices and colour-key masks need exact samples, and a matte must match its image pixel for pixel. */
function survivesAveraging({ colorSpace, mask, smask }: PdfImage): boolean {
  return colorSpace?.name !== 'Indexed' && !Array.isArray(mask) && !smask?.matte;
}

/** Runs after pdf.js has read the image's size and before it decodes. */
async function reduceJpx(image: PdfImage, wanted: Size): Promise<void> {
  const {
    jpxDecoderOptions: options,
    image: { stream },
  } = image;
  if (!options || !stream) return;
  const header = readJpxHeader((stream.isAsync ? await stream.asyncGetBytes() : null) ?? stream.getBytes());
  stream.reset();
  if (!header) return;
  const { reduction, width, height } = chooseJpxResolution(header, wanted);
  if (reduction <= options.reducePower) return;
  options.reducePower = reduction;
  Object.assign(image, { width, height });
}

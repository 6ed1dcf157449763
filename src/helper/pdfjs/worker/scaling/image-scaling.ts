import { chooseJpxResolution, readJpxHeader, type PixelSize } from '../../../../decrypt/index.js';
import { page } from '../page-channel.js';
import { seam, type PdfImage, type Stream } from '../seam.js';
import { trackImagePlacement, type Placement } from './image-placement.js';
import { installJpegDecoding, jpegReductions } from './jpeg-decoding.js';

/** A smaller image decodes in a few milliseconds, and is better shared between the places it is drawn. */
const MIN_PIXELS = 512 * 512;

/** A JPEG decoder can give an eighth of the size at least. */
const MAX_JPEG_REDUCTION = 3;

/** Has the decoders of JPEG and JPEG 2000 skip the detail that the screen cannot show. */
export function installImageScaling(): void {
  installJpegDecoding();
  // pdf.js would find this by making a dozen canvases. Every browser that we support can do it.
  Object.defineProperty(seam.ImageResizer, 'MAX_DIM', { value: 16384 });
  const currentPlacement = trackImagePlacement();
  const placements = new WeakMap<Stream, Placement>();

  const evaluator = seam.PartialEvaluator.prototype;
  const { buildPaintImageXObject } = evaluator;
  evaluator.buildPaintImageXObject = function (request) {
    const placement = /^(JPX|DCT)Decode$/.test(lastFilterOf(request.image) ?? '')
      ? currentPlacement()
      : undefined;
    if (!placement || !isWorthReducing(request.image, placement))
      return buildPaintImageXObject.call(this, request);
    placements.set(request.image, placement);
    // Uncached, or pdf.js would reuse this small copy wherever else the image is drawn, at any size.
    return buildPaintImageXObject.call(this, { ...request, cacheKey: null });
  };

  const { buildImage } = seam.PDFImage;
  seam.PDFImage.buildImage = async (request) => {
    const image = await buildImage(request);
    const placement = placements.get(request.image);
    if (placement && survivesAveraging(image)) {
      await reduce(image, placement);
      if (image.smask) await reduce(image.smask, placement);
    }
    return image;
  };
}

export function lastFilterOf({ dict }: Stream): string | undefined {
  const filter: unknown = [dict?.getArray('Filter')].flat().at(-1);
  return filter instanceof seam.Name ? filter.name : undefined;
}

function isWorthReducing({ dict }: Stream, { drawn }: Placement): boolean {
  const width = Number(dict?.get('Width'));
  const height = Number(dict?.get('Height'));
  return width * height >= MIN_PIXELS && width + 1 >= 2 * drawn.width && height + 1 >= 2 * drawn.height;
}

/** Palette indices and colour-key masks need exact samples, and a matte must match its image pixel for pixel. */
function survivesAveraging({ colorSpace, mask, smask }: PdfImage): boolean {
  return colorSpace?.name !== 'Indexed' && !Array.isArray(mask) && !smask?.matte;
}

/** Runs after pdf.js has read the image's size and before it decodes. */
async function reduce(image: PdfImage, { pageIndex, scale, drawn }: Placement): Promise<void> {
  const size =
    image.image instanceof seam.JpegStream ? reduceJpeg(image, drawn) : await reduceJpx(image, drawn);
  if (size)
    page.send({
      kind: 'sharp-up-to',
      pageIndex,
      scale: scale * Math.min(size.width / drawn.width, size.height / drawn.height),
    });
}

function reduceJpeg({ image, width, height }: PdfImage, drawn: PixelSize): PixelSize | undefined {
  const reduction = Math.min(
    MAX_JPEG_REDUCTION,
    Math.floor(Math.log2(Math.min(width / drawn.width, height / drawn.height))),
  );
  if (!(reduction > 0)) return undefined;
  jpegReductions.set(image, reduction);
  return { width: width / 2 ** reduction, height: height / 2 ** reduction };
}

async function reduceJpx(image: PdfImage, drawn: PixelSize): Promise<PixelSize | undefined> {
  const {
    jpxDecoderOptions: options,
    image: { stream },
  } = image;
  if (!options || !stream) return undefined;
  const header = readJpxHeader((stream.isAsync ? await stream.asyncGetBytes() : null) ?? stream.getBytes());
  stream.reset();
  if (!header) return undefined;
  const { reduction, width, height } = chooseJpxResolution(header, drawn);
  if (reduction <= options.reducePower) return undefined;
  options.reducePower = reduction;
  return Object.assign(image, { width, height });
}

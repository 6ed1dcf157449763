import { chooseJpxResolution, readJpxHeader } from '../../../decrypt/index.js';
import { trackImagePlacement, type Placement } from './image-placement.js';
import { page } from './page-channel.js';
import { seam, type PdfImage, type Stream } from './seam.js';

/** A smaller image decodes in a few milliseconds, and is better shared between the places it is drawn. */
const MIN_PIXELS = 512 * 512;

/** Has OpenJPEG skip the resolution levels of a JPEG 2000 image that the screen cannot show. */
export function installJpxScaling(): void {
  const currentPlacement = trackImagePlacement();
  const placements = new WeakMap<Stream, Placement>();

  const evaluator = seam.PartialEvaluator.prototype;
  const { buildPaintImageXObject } = evaluator;
  evaluator.buildPaintImageXObject = function (request) {
    const placement = isJpx(request.image) ? currentPlacement() : undefined;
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

function isJpx({ dict }: Stream): boolean {
  const filter: unknown = [dict?.getArray('Filter')].flat().at(-1);
  return filter instanceof seam.Name && filter.name === 'JPXDecode';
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
  const {
    jpxDecoderOptions: options,
    image: { stream },
  } = image;
  if (!options || !stream) return;
  const header = readJpxHeader((stream.isAsync ? await stream.asyncGetBytes() : null) ?? stream.getBytes());
  stream.reset();
  if (!header) return;
  const { reduction, width, height } = chooseJpxResolution(header, drawn);
  if (reduction <= options.reducePower) return;
  options.reducePower = reduction;
  Object.assign(image, { width, height });
  page.send({
    kind: 'sharp-up-to',
    pageIndex,
    scale: scale * Math.min(width / drawn.width, height / drawn.height),
  });
}

import type { JpxHeader } from './codestream.js';

/** A size at which to decode an image: `reduction` is the number of resolution levels to skip. */
export interface JpxResolution {
  width: number;
  height: number;
  reduction: number;
}

/** The smallest resolution of the image that still has a sample for each of the pixels it is drawn on. */
export function chooseJpxResolution(
  header: JpxHeader,
  drawn: { width: number; height: number },
): JpxResolution {
  // A lower resolution averages neighbouring samples. That turns palette indices into other colours and
  // erases thin lines from images of few shades. Subsampled chroma may stop lining up with its luma.
  const canAverage = !header.hasPalette && !header.isSubsampled && header.precision >= 8;
  for (let reduction = canAverage ? header.levels : 0; reduction > 0; reduction--) {
    const resolution = resolutionAt(header, reduction);
    if (resolution.width >= drawn.width && resolution.height >= drawn.height) return resolution;
  }
  return resolutionAt(header, 0);
}

/** ITU-T T.800, equation B-14. */
function resolutionAt({ left, top, right, bottom }: JpxHeader, reduction: number): JpxResolution {
  const reduce = (coordinate: number) => Math.ceil(coordinate / 2 ** reduction);
  return { reduction, width: reduce(right) - reduce(left), height: reduce(bottom) - reduce(top) };
}

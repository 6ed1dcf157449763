/** How a page that was drawn with a part missing is reported, whatever engine drew it. */
import { unlessAborted } from '../base/cancellation.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { afterNextFrame } from '../base/time-slicing.js';
import type { RenderOptions } from './paged-document.js';

type Fault = SecurePdfError | undefined;

export interface FaultFinder {
  /** What drawing has found. */
  known: Fault;
  /** Looks further, which for a scan takes about as long as drawing it. */
  check(): Promise<Fault>;
}

export function damagedPage(page: number): SecurePdfError {
  return new SecurePdfError('damaged-pdf', `Page ${page} is damaged. Parts of it may be missing or wrong.`);
}

/** A preview is too small to read, so it gets no check. Nor does the screen wait for one. */
export async function findFault(
  finder: FaultFinder,
  { isPreview, mayReportLate, onFault, signal }: RenderOptions,
): Promise<Fault> {
  if (finder.known ?? isPreview) return finder.known;
  if (!mayReportLate) return unlessAborted(finder.check(), signal);
  afterNextFrame()
    .then(() => finder.check())
    .then((fault) => fault && onFault?.(fault))
    // A document that has failed or closed says so itself.
    .catch(() => undefined);
  return undefined;
}

/** Gives any fault to `onFault`. Without that, it frees the picture and rejects. */
export async function checkPicture(
  picture: ImageBitmap,
  finder: FaultFinder,
  options: RenderOptions,
): Promise<ImageBitmap> {
  try {
    const fault = await findFault(finder, options);
    if (fault && !options.onFault) throw fault;
    if (fault) options.onFault?.(fault);
    return picture;
  } catch (error) {
    picture.close();
    throw error;
  }
}

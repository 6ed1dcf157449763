/** Reports a page that was drawn with a part missing, for any engine. */
import { unlessAborted } from '../base/cancellation.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { afterNextFrame } from '../base/time-slicing.js';
import type { RenderOptions } from './paged-document.js';

type Fault = SecurePdfError | undefined;

export interface FaultFinder {
  /** The fault that drawing the page has already found. */
  known: Fault;
  /** Runs the slower checks. For a scan, they take about as long as drawing it. */
  check(): Promise<Fault>;
}

export function damagedPage(page: number): SecurePdfError {
  return new SecurePdfError('damaged-pdf', `Page ${page} is damaged. Parts of it may be missing or wrong.`);
}

/**
 * Previews skip the slow checks, because they are too small to read. With `mayReportLate`, the checks run after the
 * picture is returned.
 */
export async function findFault(
  finder: FaultFinder,
  { isPreview, mayReportLate, onFault, signal }: RenderOptions,
): Promise<Fault> {
  if (finder.known ?? isPreview) return finder.known;
  if (!mayReportLate) return unlessAborted(finder.check(), signal);
  afterNextFrame()
    .then(() => finder.check())
    .then((fault) => fault && onFault?.(fault))
    // If the document has failed or closed, that is reported elsewhere.
    .catch(() => undefined);
  return undefined;
}

/** Passes any fault to `onFault`. If there is no `onFault`, it closes the picture and rejects. */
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

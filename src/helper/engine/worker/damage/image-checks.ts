/** Checks the image encodings that have no checksum, and whose decoders report nothing. A large image waits until its page is shown. */
import { isDamagedFax } from '../../../base/image-checks/check-fax.js';
import { isDamagedJpeg } from '../../../base/image-checks/check-jpeg.js';
import { runInSlices } from '../../../base/time-slicing.js';
import {
  seam,
  type FaxStream,
  type JpegStream,
  type PdfManager,
  type Stream,
  type XRef,
} from '../core/seam.js';
import { setDamaged } from './damaged-streams.js';

/** This many bytes take a millisecond or two. */
const CHECKED_AT_ONCE = 4096;

/** By file, then by reference. `undefined` stands for a check that has not begun. */
const checks = new WeakMap<XRef, Map<string, Promise<void> | undefined>>();

const canBeChecked = (image: unknown): image is JpegStream | FaxStream =>
  image instanceof seam.JpegStream || image instanceof seam.CCITTFaxStream;

/** Call it before the image is decoded. */
export async function checkOrPostpone(image: Stream): Promise<void> {
  if (!canBeChecked(image)) return;
  const { objId, xref } = image.dict ?? {};
  // An inline image cannot be read again.
  if (!objId || !xref || Number(image.dict?.get('Length')) <= CHECKED_AT_ONCE) return check(image);
  const known = checks.get(xref) ?? new Map<string, undefined>();
  checks.set(xref, known.set(objId, known.get(objId)));
}

export function hasPostponedChecks(xref: XRef): boolean {
  return checks.has(xref);
}

/** Makes the postponed checks of these objects, each once. They are read again, so that none is kept in memory meanwhile. */
export async function checkPostponed(
  references: Iterable<string>,
  { xref, pdfManager }: { xref: XRef; pdfManager: PdfManager },
): Promise<void> {
  const fetchAndCheck = async (name: string) => {
    const reference = seam.Ref.fromString(name);
    const image = await pdfManager.ensure({ fetch: () => reference && xref.fetch(reference) }, 'fetch');
    if (canBeChecked(image)) await check(image);
  };
  const known = checks.get(xref);
  for (const reference of references) {
    if (!known?.has(reference)) continue;
    const checking = known.get(reference) ?? fetchAndCheck(reference);
    known.set(reference, checking);
    await checking;
  }
}

async function check(image: JpegStream | FaxStream): Promise<void> {
  const { stream, dict } = image;
  // pdf.js uses one stream for all the inline images that are alike.
  stream.reset();
  const bytes = (stream.isAsync ? await stream.asyncGetBytes() : null) ?? stream.getBytes();
  stream.reset();
  const height = Number(dict?.get('H', 'Height')) || Infinity;
  const format = image instanceof seam.CCITTFaxStream && image.params;
  const steps = format
    ? isDamagedFax(bytes, {
        k: format.K,
        columns: format.Columns,
        rows: Math.min(height, format.Rows || Infinity),
        isByteAligned: format.EncodedByteAlign,
      })
    : isDamagedJpeg(bytes, height);
  if (await runInSlices(steps)) setDamaged(image);
}

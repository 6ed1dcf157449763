/** Limits on the memory and time that a document may use. `docs/security.md` compares each with real documents. */
import { SecurePdfError } from './secure-pdf-error.js';

const MIB = 2 ** 20;

export const LIMITS = {
  /** The default of `maxBytes`. */
  fileBytes: 256 * MIB,
  /** One stream, once it is decompressed. */
  streamBytes: 128 * MIB,
  /** The content streams of one page, once they are decompressed. A form counts each time that it is drawn. */
  contentBytes: 32 * MIB,
  /** One image. */
  imagePixels: 150_000_000,
  /** One image that is not plain black and white. */
  colorPixels: 70_000_000,
  /** A colour JPEG that only pdf.js can decode, such as one in CMYK or with a mask. */
  slowJpegPixels: 25_000_000,
  /** The images of one page, apart from JPEG and JPEG 2000, which are decoded at the size that they are shown. */
  pagePixels: 70_000_000,
  pages: 100_000,
  objects: 5_000_000,
  /** Drawing operators and characters on one page, those of its forms and patterns included. */
  steps: 1_000_000,
  /** Signatures beyond this count are reported as `unchecked`. */
  signatures: 100,
};

/** A smaller zoom would put too many pages in view, and a larger one would give a page too many pixels. */
export const POSSIBLE_ZOOM = { min: 0.1, max: 64 };

/** A `maxBytes` that is not a positive number means the default. */
function fileLimit(maxBytes: number | null | undefined): number {
  return Number(maxBytes) > 0 ? Number(maxBytes) : LIMITS.fileBytes;
}

export function requireFileSize(length: number, maxBytes: number | undefined): void {
  const limit = fileLimit(maxBytes);
  if (length > limit) throw tooLarge(`it is over the limit of ${describeSize(limit)}`);
}

/**
 * For a source that may be encoded or packed, and so larger than its file: indented JSON takes a dozen characters
 * per byte. The limit itself is checked once it is unpacked.
 */
export function requireSourceSize(length: number, maxBytes: number | undefined): void {
  if (length > Math.min(12 * fileLimit(maxBytes), 2 * Math.max(LIMITS.fileBytes, fileLimit(maxBytes))))
    requireFileSize(length, maxBytes);
}

export function tooLarge(cause: string): SecurePdfError {
  return new SecurePdfError('too-large', `The document is too large: ${cause}.`);
}

export function describeSize(bytes: number): string {
  return bytes < MIB ? `${describeCount(bytes)} bytes` : `${describeCount(bytes / MIB)} MiB`;
}

export function describeCount(count: number): string {
  return count.toLocaleString('en', { maximumFractionDigits: 1 });
}

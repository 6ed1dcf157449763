import { seam, type Ref } from '../seam.js';
import type { RawObjects } from './raw-objects.js';

/** Enough to tell XML from ciphertext. */
const SAMPLE_LENGTH = 32;

/**
 * Whether `EncryptMetadata false` applies to a stream. By ISO 32000-2, table 21, it covers the catalog's metadata alone.
 * Some writers leave that of pages and images clear too, which shows in its being readable.
 */
export function isClearMetadata(objects: RawObjects, reference: Ref, type: string | undefined): boolean {
  if (String(objects.catalog('Metadata')) === String(reference)) return true;
  if (type !== 'Metadata') return false;
  try {
    const sample = seam.bytesToString(objects.decoded(reference).getBytes(SAMPLE_LENGTH));
    return /^(ï»¿|þÿ|ÿþ)?\s*<(\?xpacket|\?xml|x:x|rdf:)/.test(sample.replaceAll('\0', ''));
  } catch {
    return false;
  }
}

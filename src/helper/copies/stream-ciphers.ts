/** Which streams of a file are encrypted differently from the rest. */
import { toBinary } from '../pdf/make-values.js';
import { get, resolve, type Dictionary, type Revision, type Stream } from '../pdf/values.js';

/** In bytes: enough to tell XML from ciphertext. */
const SAMPLE_LENGTH = 32;

/**
 * Whether `EncryptMetadata false` applies to a stream. By ISO 32000-2, table 21, it covers only the catalog's metadata.
 * Some writers leave the metadata of pages and images unencrypted too, so that counts if it reads as XML.
 */
export function isClearMetadata(revision: Revision, stream: Stream): boolean {
  if (get(revision, revision.trailer, 'Root', 'Metadata') === stream) return true;
  if (get(revision, stream.dictionary, 'Type') !== 'Metadata') return false;
  try {
    const sample = toBinary(stream.peekUndecrypted(SAMPLE_LENGTH));
    return /^(ï»¿|þÿ|ÿþ)?\s*<(\?xpacket|\?xml|x:x|rdf:)/.test(sample.replaceAll('\0', ''));
  } catch {
    return false;
  }
}

/** Removes the `/Crypt` filter from a stream's dictionary, and returns the name of the cipher that it chose (7.4.10). */
export function takeCryptFilter(revision: Revision, dictionary: Dictionary): string | undefined {
  const listAt = (key: string) =>
    [get(revision, dictionary, key) ?? []].flat().map((item) => resolve(revision, item) ?? null);
  const filters = listAt('Filter');
  const at = filters.indexOf('Crypt');
  if (at < 0) return undefined;
  const parameters = listAt('DecodeParms');
  const name = get(revision, parameters.splice(at, 1)[0], 'Name');
  filters.splice(at, 1);
  dictionary.set('Filter', filters.length > 0 ? filters : null);
  dictionary.set(
    'DecodeParms',
    parameters.length > 0 ? filters.map((_, index) => parameters[index] ?? null) : null,
  );
  return typeof name === 'string' ? name : 'Identity';
}

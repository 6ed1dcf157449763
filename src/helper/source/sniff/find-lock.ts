/** Tells, without the engine, that a file needs a password. If in doubt, it leaves that to the engine. */
import { refusesEmptyPassword } from '../../../decrypt/keys/empty-password.js';
import {
  readEncryptionDictionary,
  type DictionaryLookup,
} from '../../../decrypt/dictionary/encryption-dictionary.js';
import type { Encryption } from '../../../decrypt/index.js';
import { describeScheme, readScheme } from '../../../decrypt/dictionary/scheme.js';
import { textAt } from '../../base/text-at.js';
import { dictionaryAt, newestTrailer, type Dictionary, type Value } from './trailer.js';

/** Writers put the dictionary last, before a table that can be long, or else first. */
const SEARCHED = { near: 2 ** 14, far: 2 ** 19 };

/** How the file is encrypted, if its pages certainly need a password. */
export async function findLock(bytes: Uint8Array): Promise<Encryption | undefined> {
  try {
    const trailer = newestTrailer(bytes);
    const entry = trailer?.get('Encrypt');
    const dictionary =
      entry instanceof Map ? entry : isReference(entry) && findObject(bytes, entry.reference);
    const [fileId = new Uint8Array(0)] = [trailer?.get('ID') ?? []].flat();
    if (!dictionary || !(fileId instanceof Uint8Array)) return undefined;
    const scheme = readScheme(readEncryptionDictionary(lookupOf(dictionary)), fileId);
    const encryption = describeScheme(scheme);
    return !encryption.attachmentsOnly && (await refusesEmptyPassword(scheme)) ? encryption : undefined;
  } catch {
    return undefined;
  }
}

function isReference(value: Value | undefined): value is { reference: string } {
  return typeof value === 'object' && value !== null && 'reference' in value;
}

function findObject(bytes: Uint8Array, reference: string): Dictionary | undefined {
  const heading = new RegExp(`(?:^|\\D)${reference} obj`, 'g');
  const { near, far } = SEARCHED;
  for (const [from, length] of [
    [-near, near],
    [-far, far],
    [0, near],
  ] as const) {
    const start = from < 0 ? Math.max(0, bytes.length + from) : from;
    const last = [...textAt(bytes, start, length).matchAll(heading)].at(-1);
    if (last) return dictionaryAt(bytes, start + last.index + last[0].length);
  }
  return undefined;
}

function lookupOf(dictionary: Dictionary): DictionaryLookup {
  return {
    keys: () => [...dictionary.keys()],
    get(key) {
      const value = dictionary.get(key);
      if (isReference(value)) throw new Error('Only the engine follows references.');
      return value instanceof Map ? lookupOf(value) : value;
    },
  };
}

import type { DictionaryReader } from '../../../decrypt/dictionary/encryption-dictionary.js';
import { seam, type Dict } from './seam.js';

export function readName(dict: Dict | undefined, key: string): string | undefined {
  const value = dict?.get(key);
  return value instanceof seam.Name ? value.name : undefined;
}

export function toBytes(value: unknown): Uint8Array | undefined {
  return typeof value === 'string' ? seam.stringToBytes(value) : undefined;
}

/** For the encryption dictionary, which is never encrypted itself. */
export function readerOf(dict: Dict): DictionaryReader {
  dict.suppressEncryption = true;
  return {
    keys: () => [...dict.getKeys()],
    get(key) {
      const value = dict.get(key);
      return value instanceof seam.Dict ? readerOf(value) : (readName(dict, key) ?? toBytes(value) ?? value);
    },
  };
}

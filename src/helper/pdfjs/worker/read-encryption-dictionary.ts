import type { CryptFilterDictionary, EncryptionDictionary } from '../../../decrypt/index.js';
import { seam, type Dict } from './seam.js';

/** pdf.js's /Encrypt dictionary as plain data. An entry of the wrong type counts as absent. */
export function readEncryptionDictionary(dict: Dict): EncryptionDictionary {
  const filters = subdictionary(dict, 'CF');
  return {
    Filter: readName(dict, 'Filter'),
    V: readInteger(dict, 'V'),
    R: readInteger(dict, 'R'),
    Length: readInteger(dict, 'Length'),
    P: readInteger(dict, 'P'),
    O: toBytes(dict.get('O')),
    U: toBytes(dict.get('U')),
    OE: toBytes(dict.get('OE')),
    UE: toBytes(dict.get('UE')),
    Perms: toBytes(dict.get('Perms')),
    EncryptMetadata: dict.get('EncryptMetadata') !== false,
    CF:
      filters &&
      Object.fromEntries([...filters.getKeys()].map((name) => [name, readCryptFilter(filters, name)])),
    StmF: readName(dict, 'StmF'),
    StrF: readName(dict, 'StrF'),
    EFF: readName(dict, 'EFF'),
  };
}

export function readName(dict: Dict | undefined, key: string): string | undefined {
  const value = dict?.get(key);
  return value instanceof seam.Name ? value.name : undefined;
}

export function toBytes(value: unknown): Uint8Array | undefined {
  return typeof value === 'string' ? seam.stringToBytes(value) : undefined;
}

function readCryptFilter(filters: Dict, name: string): CryptFilterDictionary {
  const filter = subdictionary(filters, name);
  return { CFM: readName(filter, 'CFM'), Length: readInteger(filter, 'Length') };
}

function readInteger(dict: Dict | undefined, key: string): number | undefined {
  const value = dict?.get(key);
  return Number.isInteger(value) ? (value as number) : undefined;
}

function subdictionary(dict: Dict, key: string): Dict | undefined {
  const value = dict.get(key);
  if (!(value instanceof seam.Dict)) return undefined;
  value.suppressEncryption = true;
  return value;
}

/** An entry of /CF (ISO 32000-2, table 25). */
export interface CryptFilterDictionary {
  CFM?: string | undefined;
  Length?: number | undefined;
}

/**
 * A file's /Encrypt dictionary as plain data, under the standard's own keys (ISO 32000-2, tables 20
 * and 21). Names are strings without their slash, and strings are bytes.
 */
export interface EncryptionDictionary {
  Filter?: string | undefined;
  V?: number | undefined;
  R?: number | undefined;
  Length?: number | undefined;
  P?: number | undefined;
  O?: Uint8Array | undefined;
  U?: Uint8Array | undefined;
  OE?: Uint8Array | undefined;
  UE?: Uint8Array | undefined;
  Perms?: Uint8Array | undefined;
  EncryptMetadata?: boolean | undefined;
  CF?: Record<string, CryptFilterDictionary> | undefined;
  StmF?: string | undefined;
  StrF?: string | undefined;
  EFF?: string | undefined;
}

/**
 * A dictionary of any parser. `get` gives a name as a string, a string as bytes, and a dictionary as another
 * of these.
 */
export interface DictionaryLookup {
  keys(): string[];
  get(key: string): unknown;
}

/** An entry of the wrong type counts as absent. */
export function readEncryptionDictionary(dictionary: DictionaryLookup): EncryptionDictionary {
  const read = <T>(from: DictionaryLookup | undefined, key: string, is: (value: unknown) => value is T) => {
    const value = from?.get(key);
    return is(value) ? value : undefined;
  };
  const name = (key: string, from: DictionaryLookup | undefined) =>
    read(from, key, (value) => typeof value === 'string');
  const integer = (key: string, from: DictionaryLookup | undefined) =>
    read(from, key, (value): value is number => Number.isInteger(value));
  const bytes = (key: string) => read(dictionary, key, (value) => value instanceof Uint8Array);
  const child = (key: string, from: DictionaryLookup | undefined) =>
    read(from, key, (value): value is DictionaryLookup => value instanceof Object && 'get' in value);
  const filters = child('CF', dictionary);
  const cryptFilter = (filter: DictionaryLookup | undefined) => ({
    CFM: name('CFM', filter),
    Length: integer('Length', filter),
  });
  return {
    ...Object.fromEntries(['Filter', 'StmF', 'StrF', 'EFF'].map((key) => [key, name(key, dictionary)])),
    ...Object.fromEntries(['V', 'R', 'Length', 'P'].map((key) => [key, integer(key, dictionary)])),
    ...Object.fromEntries(['O', 'U', 'OE', 'UE', 'Perms'].map((key) => [key, bytes(key)])),
    EncryptMetadata: dictionary.get('EncryptMetadata') !== false,
    CF: filters && Object.fromEntries(filters.keys().map((key) => [key, cryptFilter(child(key, filters))])),
  };
}

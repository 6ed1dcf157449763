/**
 * The PDF object model (ISO 32000-2, 7.3). The engine parses a file into these values, and the writer turns them back
 * into bytes. They are plain data and not classes, because they pass between bundles that are built separately.
 *
 * In this folder, a "binary string" is a JavaScript string in which each character is one byte.
 */

/** A PDF name is a binary string without its slash. A PDF string is a `Text`. */
export type Value = null | boolean | number | string | Value[] | Dictionary | Tagged;
export type Dictionary = Map<string, Value>;
type Tagged = Text | Reference | Stream | Keyword | Unreadable;

export interface Text {
  kind: 'text';
  /** The bytes in the file, as a binary string. */
  stored: string;
  /** Identifies the object whose key encrypts the string. It is empty if the string is not encrypted. */
  owner: string;
  /** As a binary string. */
  decrypted(): string;
  /** As Unicode. */
  decoded(): string;
}

export interface Reference {
  kind: 'reference';
  number: number;
  generation: number;
}

export interface Stream {
  kind: 'stream';
  dictionary: Dictionary;
  /** A view of the file's bytes. */
  stored: Uint8Array;
  /** Identifies the object whose key encrypts the stream, if the file is encrypted. It is empty inside an object stream. */
  owner: string;
  /** Decrypted, and still compressed. */
  decrypted(): Uint8Array;
  /** Decrypted and decompressed. */
  decoded(): Uint8Array;
  /** As `decoded`, but by the decompressor that is used for drawing. The two can disagree about a malformed stream. */
  drawn(): Promise<Uint8Array>;
  /** The first bytes, decompressed without being decrypted. It may throw if the stream is encrypted. */
  peekUndecrypted(length: number): Uint8Array;
}

/** A stray word where a value should be, such as `nan`. */
export interface Keyword {
  kind: 'keyword';
  word: string;
}

/** An object that the cross-reference table lists, but that cannot be parsed. */
export interface Unreadable {
  kind: 'unreadable';
  /** `NaN` if the engine might still draw something from the object, so that it never compares as unchanged. */
  offset: number;
}

/** The file as it was at the end of one save. */
export interface Revision {
  trailer: Dictionary;
  /** Where its last cross-reference section starts, counted from the file's first byte. */
  startXRef: number;
  /** A linearized file repeats its page count and its first page. The engine trusts these over the page tree. */
  linearization: { numPages: number; pageFirst: number; objectNumberFirst: number } | null;
  /** Returns the identical value for each call with the same reference. A missing object is `null`. */
  read(reference: Reference): Value;
}

/** A dictionary that is an indirect object, so that an update can replace it. */
export interface IndirectDictionary {
  reference: Reference;
  dictionary: Dictionary;
}

export function is<Kind extends Tagged['kind']>(
  kind: Kind,
  value: Value | undefined,
): value is Extract<Tagged, { kind: Kind }> {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === kind;
}

export const idOf = ({ number, generation }: Reference): string => `${number} ${generation}`;

export function resolve(revision: Revision, value: Value | undefined): Value | undefined {
  return is('reference', value) ? revision.read(value) : value;
}

/** Follows keys through nested dictionaries, and resolves each reference on the way. */
export function get(revision: Revision, from: Value | undefined, ...keys: string[]): Value | undefined {
  return keys.reduce(
    (value, key) => (value instanceof Map ? resolve(revision, value.get(key)) : undefined),
    resolve(revision, from),
  );
}

export const asDictionary = (value: Value | undefined): Dictionary | undefined =>
  value instanceof Map ? value : undefined;

export const asArray = (value: Value | undefined): Value[] => (Array.isArray(value) ? value : []);

export const asText = (value: Value | undefined): string => (is('text', value) ? value.decoded() : '');

/** The items of an array, each resolved and converted with `Number`. */
export function numbersIn(revision: Revision, array: Value | undefined): number[] {
  return asArray(array).map((item) => Number(resolve(revision, item)));
}

/** `undefined` unless the value is a reference to a dictionary. */
export function dictionaryAt(revision: Revision, value: Value | undefined): IndirectDictionary | undefined {
  const dictionary = asDictionary(resolve(revision, value));
  return dictionary && is('reference', value) ? { reference: value, dictionary } : undefined;
}

/** An entry of a dictionary or of its nearest ancestor. `parents` is used for a dictionary that has no `/Parent`. */
export function inherited(
  revision: Revision,
  dictionary: Dictionary,
  key: string,
  parents?: ReadonlyMap<Dictionary, Dictionary>,
): Value | undefined {
  const chain = new Set([dictionary]);
  for (const each of chain) {
    if (each.has(key)) return get(revision, each, key);
    const parent = each.has('Parent') ? asDictionary(get(revision, each, 'Parent')) : parents?.get(each);
    if (parent) chain.add(parent);
  }
  return undefined;
}

/** Whether this entry holds the bytes of a signature, which are never encrypted (ISO 32000-2, 7.6.2). */
export function isSignatureContents(dictionary: { has(key: string): boolean }, key: string): boolean {
  return key === 'Contents' && dictionary.has('ByteRange');
}

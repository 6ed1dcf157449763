/**
 * PDF objects, apart from the engine that parses them. The worker makes them, and `signatures.js` and `forms.js` read
 * them. Those are separate bundles, so there are no classes.
 */
import type { Bytes } from '../../decrypt/base/bytes.js';
import type { Shape } from '../document/page-layout.js';

/** A name is a string, and a PDF string is a `Text`. */
export type Value = null | boolean | number | string | Value[] | Dictionary | Tagged;
export type Dictionary = Map<string, Value>;
type Tagged = Text | Reference | Stream | Unreadable;

/** Each character is one byte. */
export interface Text {
  kind: 'text';
  stored: string;
  /** The object whose key encrypts it, or empty. */
  owner: string;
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
  /** A view of the file. */
  stored: Uint8Array;
  /** The object whose key encrypts it, or empty. */
  owner: string;
  decrypted(): Uint8Array;
  /** Through its filters as well. */
  decoded(): Uint8Array;
  /** The same, by the browser's inflater where the engine would use that. */
  drawn(): Promise<Uint8Array>;
}

/** An object that is listed and cannot be parsed. `offset` is `NaN` if the engine might read something there. */
export interface Unreadable {
  kind: 'unreadable';
  offset: number;
}

/** The file as it was at the end of one save. */
export interface Revision {
  trailer: Dictionary;
  /** Where its last cross-reference section starts, in the file. */
  startXRef: number;
  /** A linearized file names its first page and its page count a second time, and the engine believes these. */
  linearization: { numPages: number; pageFirst: number; objectNumberFirst: number } | null;
  /** Gives the same value each time. A missing object is `null`. */
  read(reference: Reference): Value;
}

/** Text in a page's own coordinates. */
export interface TextRun {
  str: string;
  transform: ArrayLike<number>;
  width: number;
  height: number;
  isVertical: boolean;
}

export type Box = [left: number, bottom: number, right: number, top: number];

/** A path or a picture, in a page's own coordinates. */
export interface PrintedShape {
  kind: Shape['kind'];
  bounds: Box;
  /** `undefined` for a picture or a pattern, and wherever else it is not known. */
  color: number | undefined;
}

export interface SignedFile {
  bytes: Bytes;
  /** The revision that is shown. */
  current: Revision;
  /** Whether that was found by repairing the file. */
  isRepaired: boolean;
  /** The file's first `length` bytes, or `undefined` if they are not a PDF. */
  revisionAt(length: number): Revision | undefined;
  /** What a page of the current revision prints, without its annotations. */
  contentOf(pageIndex: number): Promise<{ runs: TextRun[]; shapes: PrintedShape[] }>;
  /** Await it in long loops, so that pages are still drawn. */
  pause(): Promise<void>;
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

/** Follows keys through nested dictionaries. */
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

/** An entry of a dictionary or of its nearest ancestor. `parents` has those that a dictionary does not name itself. */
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

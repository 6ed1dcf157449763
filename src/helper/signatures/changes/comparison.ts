/** Whether a value of the signed revision, with all that it refers to, equals one of the current revision. */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import {
  get,
  idOf,
  is,
  resolve,
  type Dictionary,
  type Revision,
  type Stream,
  type Value,
} from '../../pdf/values.js';

/**
 * How references and strings are compared.
 * - `linked` does not follow a reference to an object in `separate`, such as the page that a link leads to.
 * - `drawn` follows every reference, so that an object which is allowed to change cannot double as a font or an image.
 * - `stored` follows every reference, and compares strings without decrypting them.
 */
export type Mode = 'linked' | 'drawn' | 'stored';

/** All that is under one of these keys is compared as `drawn`. */
const DRAWN_KEYS = new Set(['Resources', 'Contents', 'Group', 'AP', 'DR', 'OC', 'OCProperties']);
/** Far more than any real file needs. A small, hostile file could otherwise take billions of steps. */
const MAX_STEPS = 20_000_000;
const STEPS_PER_PAUSE = 256;

interface Pair {
  before: Value | undefined;
  after: Value | undefined;
  mode: Mode;
  /** The dictionary key that they are under, if any. */
  key?: string;
}

export interface ComparisonOptions {
  /** The IDs of the objects that the caller compares separately, such as pages and fields. */
  separate: ReadonlySet<string>;
  /** Rewrites a pair of dictionaries, to leave out a difference that is allowed. */
  adjust(before: Dictionary, after: Dictionary, mode: Mode): [Dictionary, Dictionary];
  pause(): Promise<void>;
}

export class Comparison {
  readonly #before: Revision;
  readonly #after: Revision;
  readonly #options: ComparisonOptions;
  readonly #equal = new PairSet();
  #steps = 0;

  constructor(before: Revision, after: Revision, options: ComparisonOptions) {
    this.#before = before;
    this.#after = after;
    this.#options = options;
  }

  /** The keys whose values differ, apart from those in `skipped`. */
  async differingKeys(before: Dictionary, after: Dictionary, skipped: string[] = []): Promise<string[]> {
    const differing = [];
    for (const key of new Set([...before.keys(), ...after.keys()]))
      if (!skipped.includes(key) && !(await this.#isEqual(entryPair(before, after, key, 'linked'))))
        differing.push(key);
    return differing;
  }

  isEqual(before: Value | undefined, after: Value | undefined, mode: Mode = 'linked'): Promise<boolean> {
    return this.#isEqual({ before, after, mode, key: '' });
  }

  async #isEqual(first: Pair): Promise<boolean> {
    // To end cycles, a pair is assumed equal while it is compared. The assumptions are kept only if nothing differs.
    const assumed = new PairSet();
    const pending = [first];
    for (let pair; (pair = pending.pop());) {
      if (++this.#steps % STEPS_PER_PAUSE === 0) await this.#options.pause();
      if (this.#steps > MAX_STEPS) return false;
      const parts = this.#split(pair, assumed);
      if (typeof parts !== 'boolean') for (const part of parts) pending.push(part);
      else if (!parts) return false;
    }
    this.#equal.addAll(assumed);
    return true;
  }

  /** Returns whether a pair is equal, or else the pairs of its parts that must all be equal. */
  #split(pair: Pair, assumed: PairSet): boolean | Pair[] {
    const ids = [pair.before, pair.after].map((value) => (is('reference', value) ? idOf(value) : ''));
    if (!ids.some(Boolean)) return this.#splitDirect(pair);
    if (pair.mode === 'linked' && ids.some((id) => this.#options.separate.has(id))) return ids[0] === ids[1];
    const [before, after] = [resolve(this.#before, pair.before), resolve(this.#after, pair.after)];
    if (ids[0] !== ids[1] && !this.#mayMove(before, pair, ids.every(Boolean))) return false;
    if (is('reference', before) !== is('reference', after)) return false;
    const resolved = { before, after, mode: pair.mode };
    if (typeof before === 'object' && before !== null) {
      if (this.#equal.has(resolved) || assumed.has(resolved)) return true;
      assumed.add(resolved);
    }
    return [resolved];
  }

  /**
   * Whether a value may have a new object number, or change between direct and indirect, as writers often make it. An
   * optional content group may not, since its number identifies it. Nor does pdf.js follow a reference everywhere.
   */
  #mayMove(value: Value | undefined, { key, mode }: Pair, staysIndirect: boolean): boolean {
    if (get(this.#before, value, 'Type') === 'OCG') return false;
    if (staysIndirect || key === 'Length') return true;
    return key === undefined
      ? value instanceof Map && mode === 'linked'
      : value instanceof Map || Array.isArray(value);
  }

  #splitDirect({ before, after, mode }: Pair): boolean | Pair[] {
    if (before instanceof Map && after instanceof Map) {
      const [left, right] = this.#options.adjust(before, after, mode);
      return left.size === right.size && [...left.keys()].map((key) => entryPair(left, right, key, mode));
    }
    if (Array.isArray(before) && Array.isArray(after))
      return (
        before.length === after.length && before.map((item, at) => ({ before: item, after: after[at], mode }))
      );
    if (is('stream', before) && is('stream', after))
      return hasSameData(before, after) && [{ before: before.dictionary, after: after.dictionary, mode }];
    if (is('text', before) && is('text', after)) {
      if (mode === 'stored') return before.stored === after.stored;
      return (
        (before.stored === after.stored && before.owner === after.owner) ||
        before.decrypted() === after.decrypted()
      );
    }
    if (is('keyword', before) && is('keyword', after)) return before.word === after.word;
    if (is('unreadable', before) && is('unreadable', after)) return before.offset === after.offset;
    if (typeof before === 'number' && typeof after === 'number') return isSameNumber(before, after);
    return before === after;
  }
}

function entryPair(before: Dictionary, after: Dictionary, key: string, mode: Mode): Pair {
  const isDrawn = mode === 'linked' && DRAWN_KEYS.has(key);
  return { before: before.get(key), after: after.get(key), mode: isDrawn ? 'drawn' : mode, key };
}

function hasSameData(before: Stream, after: Stream): boolean {
  const isInPlace =
    before.stored.byteOffset === after.stored.byteOffset && before.stored.length === after.stored.length;
  return (isInPlace && before.owner === after.owner) || equalBytes(before.decrypted(), after.decrypted());
}

/** A real number has single precision (ISO 32000-2, annex C), and writers round it to that. */
function isSameNumber(before: number, after: number): boolean {
  const areReal = !Number.isInteger(before) && !Number.isInteger(after);
  return areReal ? Math.fround(before) === Math.fround(after) : before === after;
}

class PairSet {
  readonly #pairs = new Map<unknown, Pair[]>();

  has({ before, after, mode }: Pair): boolean {
    return this.#pairs.get(before)?.some((pair) => pair.after === after && pair.mode === mode) ?? false;
  }

  add(pair: Pair): void {
    this.#pairs.set(pair.before, [...(this.#pairs.get(pair.before) ?? []), pair]);
  }

  addAll(other: PairSet): void {
    for (const pairs of other.#pairs.values()) for (const pair of pairs) this.add(pair);
  }
}

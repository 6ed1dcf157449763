/**
 * Steps over BER without parsing it (X.690, 8.1). asn1js builds every node at once, which takes many seconds for a long
 * revocation list, or for a signature that holds one.
 */
import type { AsnType } from 'asn1js';
import { malformed, parseAsn1 } from './asn1.js';

/** The identifier byte of each type. For a context tag, add its number to `context`. */
export const TAGS = {
  boolean: 0x01,
  integer: 0x02,
  enumerated: 0x0a,
  utcTime: 0x17,
  generalizedTime: 0x18,
  sequence: 0x30,
  set: 0x31,
  context: 0xa0,
};

const INDEFINITE = 0x80;
const LONG_TAG = 0x1f;
const MAX_CHILDREN = 1000;

export class BerElement {
  readonly tag: number;
  readonly #source: Uint8Array;
  readonly #start: number;
  readonly #contentStart: number;
  readonly #contentEnd: number;
  readonly #end: number;

  /** Throws if it runs past `limit`. */
  constructor(source: Uint8Array, start = 0, limit = source.length) {
    this.#source = source;
    this.#start = start;
    this.tag = source[start] ?? malformed();
    if ((this.tag & LONG_TAG) === LONG_TAG) malformed();
    const form = source[start + 1] ?? malformed();
    let at = start + 2;
    let length = form < INDEFINITE ? form : 0;
    for (let left = form - INDEFINITE; left > 0; left--)
      length = length * 256 + (source[at++] ?? malformed());
    this.#contentStart = at;
    if (form === INDEFINITE) while (source[at] !== 0) at = new BerElement(source, at, limit).#end;
    this.#contentEnd = at + length;
    this.#end = this.#contentEnd + (form === INDEFINITE ? 2 : 0);
    if (this.#end > limit) malformed();
  }

  /** With its tag and length. */
  get bytes(): Uint8Array {
    return this.#source.subarray(this.#start, this.#end);
  }

  get content(): Uint8Array {
    return this.#source.subarray(this.#contentStart, this.#contentEnd);
  }

  /** All its children at once. If there may be many, iterate over the element instead. */
  get children(): BerElement[] {
    const children = [];
    for (const child of this) if (children.push(child) > MAX_CHILDREN) malformed();
    return children;
  }

  *[Symbol.iterator](): Generator<BerElement, undefined> {
    for (let at = this.#contentStart; at < this.#contentEnd;) {
      const child = new BerElement(this.#source, at, this.#contentEnd);
      yield child;
      at = child.#end;
    }
  }

  /** Its child that is constructed and has this context tag. */
  tagged(number: number): BerElement | undefined {
    return this.children.find(({ tag }) => tag === TAGS.context + number);
  }

  parse(): AsnType {
    return parseAsn1(this.bytes);
  }
}

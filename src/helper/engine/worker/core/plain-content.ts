/**
 * Reads well-formed content straight from its bytes, several times faster than pdf.js's parser. At the first thing that
 * is out of the ordinary, that parser takes over, from the start of the same operation to the end of the stream.
 */
import { hooks } from './hooks.js';
import {
  seam,
  type FileStream,
  type Operation,
  type OperatorSpec,
  type Preprocessor,
  type Wrapper,
} from './seam.js';

/** pdf.js rejects an operator with more operands than this. */
const MAX_OPERANDS = 33;
const MAX_DEPTH = 8;
/** Adding one character at a time is quickest for short text, and takes 30 times the memory. */
const LONG_TEXT = 4096;
const UNUSUAL = Symbol('unusual');

const code = (character: string) => character.charCodeAt(0);
const [SPACE, DELIMITER] = [1, 2];
/** By byte. ISO 32000-2, 7.2.3. */
const KINDS = new Uint8Array(256);
for (const character of '\0\t\n\f\r ') KINDS[code(character)] = SPACE;
for (const character of '()<>[]{}/%') KINDS[code(character)] = DELIMITER;

/** The keys of operators with one or two characters, which are nearly all, are below this. */
const SHORT_KEYS = 0x8000;

/** By the number that an operator's bytes spell. Inline images are pdf.js's to read. */
let operators: { short: (OperatorSpec | undefined)[]; long: Map<number, OperatorSpec> } | undefined;

function listOperators(): NonNullable<typeof operators> {
  const [short, long] = [
    new Array<OperatorSpec | undefined>(SHORT_KEYS).fill(undefined),
    new Map<number, OperatorSpec>(),
  ];
  for (const [name, spec] of Object.entries(seam.EvaluatorPreprocessor.opMap)) {
    if (!spec || /^(BI|ID|EI)$/.test(name)) continue;
    const key = Array.from(name, code).reduce((sum, byte) => sum * 256 + byte, 0);
    if (key < SHORT_KEYS) short[key] = spec;
    else long.set(key, spec);
  }
  return { short, long };
}

/** Gives each reader of some content a position of its own, at the start. */
export function installOwnContent(): void {
  hooks.ownContent = (stream) => {
    if (!(stream.isOnlyDecrypted ?? stream instanceof seam.Stream)) return stream;
    stream.reset();
    const bytes = stream.getBytes();
    stream.reset();
    // pdf.js cuts an inline image out of the underlying buffer, so the bytes must be at the start of that.
    return new seam.Stream(bytes.byteOffset > 0 ? bytes.slice() : bytes, 0, bytes.length, stream.dict);
  };
}

export const readPlainContent: Wrapper<Preprocessor['read']> = (read) =>
  function (operation) {
    if (this.plainReader === undefined) this.plainReader = PlainReader.of(this);
    const hasRead = this.plainReader?.read(operation);
    if (hasRead !== undefined) return hasRead;
    this.plainReader = null;
    return read.call(this, operation);
  };

class PlainReader {
  readonly #owner: Preprocessor;
  readonly #bytes: Uint8Array;
  /** Those of the operator that is being read. A copy of the right length takes less memory than an array that has grown. */
  readonly #operands: unknown[] = [];
  #at = 0;

  /** `null` unless all of the stream can be had at no risk of an error, which would lose what comes before it. */
  static of(owner: Preprocessor): PlainReader | null {
    const { stream } = owner.parser.lexer;
    return stream.constructor === seam.Stream ? new PlainReader(owner, (stream as FileStream).bytes) : null;
  }

  constructor(owner: Preprocessor, bytes: Uint8Array) {
    this.#owner = owner;
    this.#bytes = bytes;
  }

  /** As pdf.js's `read`, or `undefined` once it has handed the stream over. */
  read(operation: Operation): boolean | undefined {
    const start = this.#at;
    for (let count = 0; count <= MAX_OPERANDS; count++) {
      const byte = this.#peek();
      if (byte < 0) break;
      // An operator starts with a letter or a quotation mark.
      if ((byte > 0x40 && !KINDS[byte]) || byte === 0x22 || byte === 0x27) {
        const spec = this.#operator();
        if (!spec || !(spec.variableArgs || spec.numArgs === count)) break;
        const operands = count > 0 ? this.#operands.slice(0, count) : operation.args;
        this.#owner.preprocessCommand(spec.id, operands);
        operation.fn = spec.id;
        operation.args = operands;
        return true;
      }
      const operand = byte < 0x3a && byte > 0x2f ? this.#number(byte) : this.#operand(byte, 0);
      if (operand === UNUSUAL) break;
      this.#operands[count] = operand;
    }
    this.#seek(start);
    this.#owner.parser.refill();
    return undefined;
  }

  /** Skips white space and comments. -1 is the end. */
  #peek(): number {
    const bytes = this.#bytes;
    for (let at = this.#at; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte === 0x25)
        while (at + 1 < bytes.length && bytes[at + 1] !== 0x0a && bytes[at + 1] !== 0x0d) at++;
      else if (KINDS[byte] !== SPACE) {
        this.#at = at;
        return byte;
      }
    }
    return -1;
  }

  /** Where the run of regular characters from `at` ends. */
  #tokenEnd(at: number): number {
    const bytes = this.#bytes;
    while (at < bytes.length && !KINDS[bytes[at] as number]) at++;
    return at;
  }

  #operator(): OperatorSpec | undefined {
    const bytes = this.#bytes;
    let at = this.#at;
    let key = 0;
    for (let byte; at < bytes.length && !KINDS[(byte = bytes[at] as number)]; at++) key = key * 256 + byte;
    this.#at = at;
    const { short, long } = (operators ??= listOperators());
    return key < SHORT_KEYS ? short[key] : long.get(key);
  }

  #operand(byte: number, depth: number): unknown {
    if (depth > MAX_DEPTH) return UNUSUAL;
    switch (byte) {
      case 0x28: // (
        return this.#string();
      case 0x2f: // /
        return this.#name();
      case 0x5b: // [
        return this.#array(depth + 1);
      case 0x3c: // <
        return this.#bytes[this.#at + 1] === byte ? this.#dictionary(depth + 1) : this.#lex();
      default:
        return byte < 0 ? UNUSUAL : this.#number(byte);
    }
  }

  #number(first: number): number | typeof UNUSUAL {
    const bytes = this.#bytes;
    const isNegative = first === 0x2d;
    let at = this.#at + Number(isNegative);
    let digits = 0;
    let value = 0;
    /** 0 before the decimal point. */
    let divisor = 0;
    for (; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte >= 0x30 && byte <= 0x39) {
        value = value * 10 + (byte - 0x30);
        divisor *= 10;
        digits++;
      } else if (byte === 0x2e && divisor === 0) divisor = 1;
      else if (KINDS[byte]) break;
      else return UNUSUAL;
    }
    if (digits === 0) return UNUSUAL;
    this.#at = at;
    if (divisor > 0) value /= divisor;
    return isNegative ? -value : value;
  }

  #string(): unknown {
    const bytes = this.#bytes;
    for (let at = this.#at + 1; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === 0x28 || byte === 0x5c) break;
      if (byte !== 0x29) continue;
      const text = this.#text(this.#at + 1, at);
      this.#at = at + 1;
      return text;
    }
    return this.#lex();
  }

  #name(): unknown {
    const end = this.#tokenEnd(this.#at + 1);
    const name = this.#text(this.#at + 1, end);
    if (name.includes('#')) return this.#lex();
    this.#at = end;
    return seam.Name.get(name);
  }

  #text(start: number, end: number): string {
    if (end - start > LONG_TEXT) return seam.bytesToString(this.#bytes.subarray(start, end));
    let text = '';
    for (let at = start; at < end; at++) text += String.fromCharCode(this.#bytes[at] as number);
    return text;
  }

  #array(depth: number): unknown {
    const items: unknown[] = [];
    this.#at++;
    for (let byte; (byte = this.#peek()) !== 0x5d;) {
      const item = this.#operand(byte, depth);
      if (item === UNUSUAL) return item;
      items.push(item);
    }
    this.#at++;
    return items;
  }

  #dictionary(depth: number): unknown {
    const dict = new seam.Dict(this.#owner.parser.xref);
    this.#at += 2;
    while (this.#peek() === 0x2f) {
      const key = this.#name();
      const value = this.#operand(this.#peek(), depth);
      if (value === UNUSUAL || !(key instanceof seam.Name)) return UNUSUAL;
      dict.set(key.name, value);
    }
    if (this.#text(this.#at, this.#at + 2) !== '>>') return UNUSUAL;
    this.#at += 2;
    return dict;
  }

  /** Has pdf.js's lexer read one token: a string or a name with escapes, or a hexadecimal string. */
  #lex(): unknown {
    const { lexer } = this.#owner.parser;
    this.#seek(this.#at);
    const token = lexer.getObj();
    // It is one byte ahead.
    this.#at = lexer.stream.pos - Number(lexer.currentChar >= 0);
    return token;
  }

  #seek(position: number): void {
    const { lexer } = this.#owner.parser;
    lexer.stream.pos = position;
    lexer.nextChar();
  }
}

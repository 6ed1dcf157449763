/** Reads a short content stream (ISO 32000-2, 7.8.2). */
import type { Stream } from '../pdf/values.js';

/** A status mark takes under a kilobyte. */
const MAX_BYTES = 32_768;

/** The brackets of an array are dropped. */
export interface Operation {
  operator: string;
  numbers: number[];
  name: string;
  /** Its strings, joined. Each character is one byte. */
  text: string;
}

/** A string may have one level of brackets inside it. */
const TOKEN =
  /[\s[\]]+|<<|>>|%[^\r\n]*|\((?<literal>(?:[^\\()]|\\[^]|\([^\\()]*\))*)\)|<(?<hex>[\da-fA-F\s]*)>|(?<word>\/?[^\s%()/<>[\]]+)/gy;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '' };

/** Each character is one byte. It is `undefined` for a long stream. */
export function contentOf(stream: Stream): string | undefined {
  const bytes = stream.stored.length > MAX_BYTES ? stream.stored : stream.decoded();
  return bytes.length > MAX_BYTES ? undefined : String.fromCharCode(...bytes);
}

/** `undefined` unless all of it can be read. */
export function readOperations(content: string): Operation[] | undefined {
  const operations: Operation[] = [];
  let next: Omit<Operation, 'operator'> = { numbers: [], name: '', text: '' };
  let length = 0;
  for (const { 0: token, groups: { literal, hex, word } = {} } of content.matchAll(TOKEN)) {
    length += token.length;
    if (literal) next.text += unescaped(literal);
    else if (hex) next.text += fromHex(hex);
    else if (word?.startsWith('/')) next.name = word.slice(1);
    else if (word && NUMBER.test(word)) next.numbers.push(Number(word));
    else if (word) {
      operations.push({ operator: word, ...next });
      next = { numbers: [], name: '', text: '' };
    }
  }
  return length === content.length ? operations : undefined;
}

function fromHex(digits: string): string {
  return digits
    .replace(/\s/g, '')
    .replace(/..?/g, (pair) => String.fromCharCode(parseInt(pair.padEnd(2, '0'), 16)));
}

function unescaped(literal: string): string {
  return literal.replace(/\\(?:([0-7]{1,3})|([^]))/g, (_, octal: string | undefined, letter: string) =>
    octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
  );
}

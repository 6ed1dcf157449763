/** Helpers for code that works on pdf.js's own objects. Code outside the engine gets them through `../adapter`. */
import { seam, type Dict, type Ref, type Stream, type XRef } from './seam.js';

export function asDict(value: unknown): Dict | undefined {
  return value instanceof seam.Dict ? value : undefined;
}

export function dictOf(entries: Record<string, unknown>): Dict {
  const dict = new seam.Dict();
  for (const [key, value] of Object.entries(entries)) dict.set(key, value);
  return dict;
}

export function readName(dict: Dict | undefined, key: string): string | undefined {
  const value = dict?.get(key);
  return value instanceof seam.Name ? value.name : undefined;
}

export function lastFilterOf({ dict }: Stream): string | undefined {
  const filter: unknown = [dict?.getArray('Filter')].flat().at(-1);
  return filter instanceof seam.Name ? filter.name : undefined;
}

export interface RawObject {
  value: unknown;
  /** `false` for an object in an object stream, which was decrypted together with that stream. */
  isEncrypted: boolean;
}

/** A parser that leaves each stream as it is in the file. */
class RawParser extends seam.Parser {
  override filter(stream: Stream): Stream {
    return stream;
  }
}

/** Parses an object from the file again, without decrypting or decoding it. */
export function readRaw(xref: XRef, reference: Ref): RawObject {
  const entry = xref.getEntry(reference.num);
  if (!entry?.uncompressed) return { value: xref.fetch(reference), isEncrypted: false };
  const lexer = new seam.Lexer(xref.stream.makeSubStream(xref.stream.start + entry.offset));
  const parser = new RawParser({ lexer, xref, allowStreams: true });
  const [number, generation, keyword] = [parser.getObj(), parser.getObj(), parser.getObj()];
  if (number !== reference.num || generation !== reference.gen || !seam.isCmd(keyword, 'obj'))
    throw new Error('The offset is wrong.');
  return { value: parser.getObj(), isEncrypted: true };
}

/** Writes PDF values (ISO 32000-2, 7.3). In strings, each character is one byte. */
import { seam, type Dict, type Ref } from '../core/seam.js';

/** How to write the parts that a copy changes. By default, they are written as they are. */
export interface Rewrite {
  string?(bytes: Uint8Array): Uint8Array;
  reference?(reference: Ref): string;
  /** The keys to keep. */
  keys?(dict: Dict): string[];
}

/** Any value but a stream. */
export function writeValue(value: unknown, rewrite: Rewrite = {}): string {
  if (value instanceof seam.Ref) return rewrite.reference?.(value) ?? `${value.num} ${value.gen} R`;
  if (value instanceof seam.Name) return writeName(value.name);
  if (Array.isArray(value)) return `[${value.map((item) => writeValue(item, rewrite)).join(' ')}]`;
  if (value instanceof seam.Dict) {
    const keys = rewrite.keys?.(value) ?? [...value.getKeys()];
    return `<<${keys.map((key) => `${writeName(key)} ${writeValue(value.getRaw(key), rewrite)}`).join(' ')}>>`;
  }
  if (typeof value === 'number') return writeNumber(value);
  if (typeof value !== 'string') return typeof value === 'boolean' ? String(value) : 'null';
  return writeString(rewrite.string ? seam.bytesToString(rewrite.string(seam.stringToBytes(value))) : value);
}

const hex = (char: string) => char.charCodeAt(0).toString(16).padStart(2, '0');

function writeName(name: string): string {
  return `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (char) => `#${hex(char)}`)}`;
}

function writeString(text: string): string {
  // A PDF parser would turn a bare carriage return into a line feed.
  return `(${text.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r')})`;
}

/** PDF has no exponents. */
export function writeNumber(value: number): string {
  const text = String(value);
  if (!/e|Infinity/.test(text)) return text;
  return Math.abs(value) < 1 ? value.toFixed(20) : String(Math.sign(value) * Number.MAX_SAFE_INTEGER);
}

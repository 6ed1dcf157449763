/** Writes values in PDF syntax (ISO 32000-2, 7.3), as binary strings. */
import { toHex } from './make-values.js';
import { is, isSignatureContents, type Value } from './values.js';

/** From a binary string to a binary string. */
export type EncryptString = (plain: string) => string;

/**
 * Strings are written decrypted, or else under `encrypt`. What cannot be a direct value becomes `null`: a stream, a
 * stray keyword or an unreadable object.
 */
export function serialize(value: Value, encrypt?: EncryptString): string {
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return serializeNumber(value);
  if (typeof value === 'string') return serializeName(value);
  if (Array.isArray(value)) return `[${value.map((item) => serialize(item, encrypt)).join(' ')}]`;
  if (value instanceof Map) {
    const entries = [...value].map(
      ([key, item]) =>
        `${serializeName(key)} ${serialize(item, isSignatureContents(value, key) ? undefined : encrypt)}`,
    );
    return `<<${entries.join(' ')}>>`;
  }
  if (is('reference', value)) return `${value.number} ${value.generation} R`;
  if (!is('text', value)) return 'null';
  return serializeString(encrypt ? encrypt(value.decrypted()) : value.decrypted());
}

/** With all its digits. PDF has no exponents. */
export function serializeNumber(value: number): string {
  const text = String(value);
  if (!/e|Infinity/.test(text)) return text;
  return Math.abs(value) < 1 ? value.toFixed(20) : String(Math.sign(value) * Number.MAX_SAFE_INTEGER);
}

function serializeName(name: string): string {
  return `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (byte) => `#${toHex(byte)}`)}`;
}

function serializeString(binary: string): string {
  // A PDF parser would turn a bare carriage return into a line feed.
  return `(${binary.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r')})`;
}

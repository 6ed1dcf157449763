/** Writes PDF values (ISO 32000-2, 7.3). In strings, each character is one byte. */

const hex = (char: string) => char.charCodeAt(0).toString(16).padStart(2, '0');

export function writeName(name: string): string {
  return `/${name.replace(/[^!-~]|[#%()/<>[\]{}]/g, (char) => `#${hex(char)}`)}`;
}

export function writeString(text: string): string {
  // A PDF parser would turn a bare carriage return into a line feed.
  return `(${text.replace(/[()\\]/g, '\\$&').replaceAll('\r', '\\r')})`;
}

/** PDF has no exponents. */
export function writeNumber(value: number): string {
  const text = String(value);
  if (!/e|Infinity/.test(text)) return text;
  return Math.abs(value) < 1 ? value.toFixed(20) : String(Math.sign(value) * Number.MAX_SAFE_INTEGER);
}

/** How far into the text its wrapping can reach. */
const HEAD_LENGTH = 2048;

// A byte-order mark counts as white space, unless it was read as Latin-1 or percent-encoded.
const OPENING = /^(?:ï»¿|%EF%BB%BF|b(?=['"])|\\*["'`]|%2[27]|\s)*/i;
const CLOSING = /(?:\\*["'`]|%2[27]|\s)*$/;
const DATA_URI = /^data(?::|%3A)(?:.*?base64\s*(?:,|%2C)|.*?(?:,|%2C))\s*/is;

/** The text without its byte-order mark, quotes and data URI prefix, and where in the text it began. */
export function unwrap(text: string): { payload: string; offset: number } {
  const head = text.slice(0, HEAD_LENGTH);
  let offset = OPENING.exec(head)?.[0].length ?? 0;
  offset += DATA_URI.exec(head.slice(offset))?.[0].length ?? 0;
  const trimmed = text.trimEnd();
  const closing = CLOSING.exec(trimmed.slice(-32))?.[0].length ?? 0;
  return { payload: trimmed.slice(offset, trimmed.length - closing), offset };
}

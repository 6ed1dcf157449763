import { findCrossReference, findLast, textAt } from './landmarks.js';

/** More than any trailer dictionary needs. */
const DICTIONARY_WINDOW = 1 << 16;

/** Whether the file's trailer names an encryption dictionary. The same word in a page or an attachment does not count. */
export function hasEncryptEntry(bytes: Uint8Array): boolean {
  const section = findCrossReference(bytes);
  const newest = section === undefined ? undefined : keysOfSection(bytes, section);
  if (newest?.has('Root')) return newest.has('Encrypt');

  // The pointer is broken, so any trailer that is left counts.
  for (
    let found = findLast(bytes, ['trailer', '/XRef']);
    found;
    found = findLast(bytes, ['trailer', '/XRef'], found.at)
  ) {
    const start = found.keyword === 'trailer' ? found.at : findLast(bytes, ['obj'], found.at)?.at;
    if (start !== undefined && dictionaryKeys(bytes, start).has('Encrypt')) return true;
  }
  return false;
}

/** A cross-reference stream has its dictionary first; a table has it after the entries, which hold no `<`. */
function keysOfSection(bytes: Uint8Array, section: number): Set<string> | undefined {
  const start = bytes.indexOf(0x3c, section);
  return start < 0 ? undefined : dictionaryKeys(bytes, start);
}

/** The names directly inside the next dictionary, leaving out those whose value is `null`. */
function dictionaryKeys(bytes: Uint8Array, start: number): Set<string> {
  const text = textAt(bytes, start, DICTIONARY_WINDOW);
  const tokens = /<<|>>|<[^<>]*>|\(|%.*|\/([^\s/<>[\]()%]*)(\s+null)?/g;
  const keys = new Set<string>();
  let depth = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    const [whole, name, isNull] = token;
    if (whole === '(') tokens.lastIndex = endOfString(text, tokens.lastIndex);
    else if (whole === '<<') depth++;
    else if (whole === '>>' && --depth <= 0) break;
    else if (depth === 1 && name && !isNull) keys.add(unescapeName(name));
  }
  return keys;
}

function endOfString(text: string, at: number): number {
  for (let depth = 1; depth > 0 && at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '(') depth++;
    else if (text[at] === ')') depth--;
  }
  return at;
}

function unescapeName(name: string): string {
  return name.replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

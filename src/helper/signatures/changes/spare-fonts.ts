/**
 * LibreOffice gives a form and its pages one list of fonts. A signer who adds a font to the form then adds it to the
 * pages too. That changes nothing, unless something that was signed asks for a font by that name.
 */
import { decodeName } from '../../pdf/operations.js';
import {
  asDictionary,
  get,
  inherited,
  is,
  resolve,
  type Dictionary,
  type Revision,
  type Value,
} from '../../pdf/values.js';
import type { Parts } from './parts.js';

/** The keys of a page, an annotation or a form under which a font can be asked for. */
const CONTENT_KEYS = ['Contents', 'Resources', 'AP', 'DR', 'DA'];
/** A name with other characters can be spelled in ways that the search would miss, so it never counts as spare. */
const PLAIN_NAME = /^[\w+,.-]+$/;
const NAME = /\/[^\s\0/[\]()<>{}%]*/g;

/** The names of the fonts that the form and a page have both gained, and that nothing in `before` uses. */
export async function findSpareFonts(
  before: Parts,
  after: Parts,
  pause: () => Promise<void>,
): Promise<Set<string>> {
  const fontsOf = ({ revision, form }: Parts) => asDictionary(get(revision, form.dictionary, 'DR', 'Font'));
  const fonts = fontsOf(after);
  const isNew = (name: string) => PLAIN_NAME.test(name) && !fontsOf(before)?.has(name);
  const spare = new Set([...(fonts?.keys() ?? [])].filter(isNew));
  const sharesFonts = (page: Dictionary) =>
    get(after.revision, inherited(after.revision, page, 'Resources'), 'Font') === fonts;
  if (spare.size === 0 || ![...after.pageTree.values()].some(sharesFonts)) return new Set();
  for await (const content of contentsOf(before, pause))
    for (const { 0: token, index } of content.matchAll(NAME)) {
      spare.delete(decodeName(token));
      // A name that ends a stream may go on in the next, even in the middle of an escape.
      if (index + token.length < content.length) continue;
      const start = decodeName(token.replace(/#.?$/, ''));
      for (const name of spare) if (name.startsWith(start)) spare.delete(name);
    }
  return spare;
}

/** A resource dictionary without these fonts. Any other is returned as it is. */
export function withoutFonts(revision: Revision, dictionary: Dictionary, names: Set<string>): Dictionary {
  const fonts = names.size > 0 && asDictionary(get(revision, dictionary, 'Font'));
  if (!fonts) return dictionary;
  return new Map(dictionary).set('Font', new Map([...fonts].filter(([name]) => !names.has(name))));
}

/** All the streams and strings that may hold operators. */
async function* contentsOf(parts: Parts, pause: () => Promise<void>): AsyncGenerator<string> {
  const { revision, pageTree, pages, fields, form } = parts;
  const owners = [
    form.dictionary,
    ...pageTree.values(),
    ...[...pages.values()].flat().map(({ value }) => value),
    ...[...fields.values()].map(({ dictionary }) => dictionary),
  ];
  const isImage = (value: Value) => {
    const stream = resolve(revision, value);
    return is('stream', stream) && get(revision, stream.dictionary, 'Subtype') === 'Image';
  };
  const decoder = new TextDecoder('latin1');
  // The loop adds to this set as it goes, which visits each object once.
  const values = new Set(owners.flatMap((owner) => CONTENT_KEYS.map((key) => get(revision, owner, key))));
  for (const value of values) {
    if (is('text', value)) yield value.decrypted();
    else if (is('stream', value)) {
      yield decoder.decode(value.decoded());
      yield decoder.decode(await value.drawn());
      values.add(value.dictionary);
    } else if (Array.isArray(value)) for (const item of value) values.add(resolve(revision, item));
    else if (value instanceof Map)
      for (const key of value.keys()) {
        const entry = get(revision, value, key);
        const objects = key === 'XObject' && asDictionary(entry);
        if (!objects) values.add(entry);
        else for (const each of objects.values()) if (!isImage(each)) values.add(resolve(revision, each));
      }
    await pause();
  }
}

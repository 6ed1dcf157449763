// Takes out of pdf.js what a viewer never runs, or seldom needs. A bundler would keep it, since it has side effects.
import { BROTLI_DICTIONARY } from './changes.js';

/** In the published files, a comment names each module where it starts. */
const MODULE_START = /^(?=;\/\/ \.\/)/m;
const MODULE_NAME = /^;\/\/ \.\/(?:src\/)?(.*)/;

/** Applies one `trim` of the list of changes. `found` is how many modules it has left out. */
export function trim(source, { modules, standIns }) {
  const parts = source.split(MODULE_START);
  const kept = parts.filter((part) => !modules.test(MODULE_NAME.exec(part)?.[1] ?? ''));
  return { source: `${standIns}\n${kept.join('')}`, found: parts.length - kept.length };
}

/** The Brotli dictionary, as the JSON file that the worker fetches. */
export function brotliDictionary(source) {
  const [, , words, , sizes] = BROTLI_DICTIONARY.exec(source);
  return JSON.stringify(new Function(`return [${words}, ${sizes}]`)());
}

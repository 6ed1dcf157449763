import { extensionOf } from '../source/file-name.js';
import type { FileClues, Registry, Renderer, Verdict } from './renderer.js';

const SNIFFED_LENGTH = 2048;

/**
 * Of two renderers with one id, the later is kept.
 *
 * @throws {TypeError} For a value that is not a renderer.
 */
export function createRegistry(renderers: Iterable<Renderer>): Registry {
  const byId = new Map<string, Renderer>();
  for (const renderer of renderers) {
    requireRenderer(renderer);
    byId.delete(renderer.id);
    byId.set(renderer.id, renderer);
  }
  const all = Object.freeze([...byId.values()]);
  return Object.freeze({
    renderers: all,
    get: (id: string) => byId.get(id),
    choose: (file: FileClues) =>
      all
        .map((renderer) => ({ renderer, match: matchOf(renderer, file), priority: renderer.priority ?? 0 }))
        .filter(({ match }) => match > 0)
        .sort((a, b) => a.match - b.match || a.priority - b.priority)
        .at(-1)?.renderer,
  });
}

/** One registry of all their renderers. Of two with the same id, the later is kept. */
export function composeRegistries(...registries: Registry[]): Registry {
  return createRegistry(registries.flatMap(({ renderers }) => renderers));
}

export function sniff(renderer: Renderer, bytes: Uint8Array | undefined): Verdict {
  try {
    return (bytes && renderer.sniff?.(bytes.subarray(0, SNIFFED_LENGTH))) ?? false;
  } catch (error) {
    // An error in one renderer must not stop the others from being tried.
    reportError(error);
    return false;
  }
}

export function isSure(verdict: Verdict): boolean {
  return Boolean(verdict) && verdict !== 'maybe';
}

export function takesType({ mediaTypes }: Renderer, type: string): boolean {
  const essence = essenceOf(type);
  return mediaTypes.some((taken) => [essence, essence.replace(/\/.*/, '/*')].includes(taken.toLowerCase()));
}

export function extensionsOf({ extensions }: Renderer): string[] {
  return extensions.map((extension) => extension.replace(/^\./, '').toLowerCase());
}

/** Higher for better evidence, and 0 for none. */
function matchOf(renderer: Renderer, { bytes, type = '', name = '' }: FileClues): number {
  const verdict = sniff(renderer, bytes);
  if (isSure(verdict)) return 4;
  if (takesType(renderer, type)) return 3;
  if (extensionsOf(renderer).includes(extensionOf(name))) return 2;
  return verdict ? 1 : 0;
}

function requireRenderer(renderer: Partial<Renderer> | null | undefined): void {
  const { id, name, mediaTypes, extensions, open } = renderer ?? {};
  const isWords = (list: unknown) => Array.isArray(list) && list.every((word) => typeof word === 'string');
  const needs = {
    'an id': id && typeof id === 'string',
    'a name': name && typeof name === 'string',
    'a list of mediaTypes': isWords(mediaTypes),
    'a list of extensions': isWords(extensions),
    'an open function': typeof open === 'function',
  };
  const [lack] = Object.entries(needs).find(([, isThere]) => !isThere) ?? [];
  if (lack) throw new TypeError(`${id ? `The renderer "${id}"` : 'A renderer'} needs ${lack}.`);
}

/** A media type without its parameters, in lower case. */
export function essenceOf(type: string): string {
  return type.replace(/;.*/s, '').trim().toLowerCase();
}

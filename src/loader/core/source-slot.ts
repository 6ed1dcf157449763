import type { Sources } from '../../helper/source/source.js';
import { isList, isUrl, listOf, parseUrl } from '../../helper/source/source-kind.js';
import { nameOf } from '../../helper/source/source-name.js';

export interface SourceProperties {
  base64: string | null;
  src: string | null;
  source: Sources | null;
}

/** The element's one source, which any of three properties can set. */
export class SourceSlot {
  #held: { name: keyof SourceProperties; value: Sources } | undefined;

  get isEmpty(): boolean {
    return !this.#held;
  }

  get<Name extends keyof SourceProperties>(name: Name): SourceProperties[Name] {
    const value = this.#held?.name === name ? this.#held.value : null;
    // The list that is kept is ours alone, so that a change to the host's can be seen.
    return (isList(value) ? [...value] : value) as SourceProperties[Name];
  }

  /** Returns whether that changed the source. Frameworks set every property on each render, most to what it was. */
  set(name: keyof SourceProperties, value: Sources | null | undefined): boolean {
    const before = this.get(name);
    if (value ? isSame(value, before) : !before) return false;
    this.#held = value ? { name, value: isList(value) ? [...value] : value } : undefined;
    return true;
  }

  clear(): void {
    this.#held = undefined;
  }

  /** That of a single file or address. */
  name(baseUrl: string): string {
    const [only, ...more] = listOf(this.read(baseUrl));
    return only && more.length === 0 ? nameOf(only) : '';
  }

  read(baseUrl: string): Sources {
    const { name, value = '' } = this.#held ?? {};
    if (typeof value !== 'string') return value;
    if (name === 'src') return parseUrl(value, baseUrl);
    // The leading space keeps a URL that was put in `base64` from being fetched; it is named as a mistake.
    return name === 'base64' && isUrl(value) ? ` ${value}` : value;
  }
}

function isSame(a: Sources, b: Sources | null): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each: Sources, index) => isSame(each, b[index] as Sources));
  return a === b || (a instanceof URL && b instanceof URL && a.href === b.href);
}

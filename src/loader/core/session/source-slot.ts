import { notBase64 } from '../../../helper/source/base64/plain-base64.js';
import { isList, isUrl, listOf, parseUrl, type Sources } from '../../../helper/source/source.js';
import { nameOf } from '../../../helper/source/source-name.js';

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
    // Lists are copied both ways, so that a change to the host's list is detected.
    return (isList(value) ? [...value] : value) as SourceProperties[Name];
  }

  /** Returns whether that changed the source. Frameworks set every property on each render, usually to the same value. */
  set(name: keyof SourceProperties, value: Sources | null | undefined): boolean {
    const before = this.get(name);
    if (value ? isSame(value, before) : !before) return false;
    this.#held = value ? { name, value: isList(value) ? [...value] : value } : undefined;
    return true;
  }

  clear(): void {
    this.#held = undefined;
  }

  /** The name of a single file, or the last part of a single URL. */
  name(baseUrl: string): string {
    const [only, ...more] = this.#hasUrlInBase64() ? [] : listOf(this.read(baseUrl));
    return only && more.length === 0 ? nameOf(only) : '';
  }

  /** @throws {SecurePdfError} If `src` is not a valid URL, or if `base64` holds a URL, which is never fetched. */
  read(baseUrl: string): Sources {
    if (this.#hasUrlInBase64()) throw notBase64('it is a URL; pass it as src, or as a URL object');
    const { name, value = '' } = this.#held ?? {};
    return name === 'src' && typeof value === 'string' ? parseUrl(value, baseUrl) : value;
  }

  #hasUrlInBase64(): boolean {
    const text = this.get('base64');
    return typeof text === 'string' && isUrl(text);
  }
}

function isSame(a: Sources, b: Sources | null): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each: Sources, index) => isSame(each, b[index] as Sources));
  return a === b || (a instanceof URL && b instanceof URL && a.href === b.href);
}

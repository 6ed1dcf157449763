import { isUrl, parseUrl } from '../../helper/source/read-pdf.js';
import type { Source } from '../../helper/source/source.js';

export interface SourceProperties {
  base64: string | null;
  src: string | null;
  source: Source | null;
}

/** The element's one source, which any of three properties can set. */
export class SourceSlot {
  #held: { name: keyof SourceProperties; value: Source } | undefined;

  get isEmpty(): boolean {
    return !this.#held;
  }

  get<Name extends keyof SourceProperties>(name: Name): SourceProperties[Name] {
    return (this.#held?.name === name ? this.#held.value : null) as SourceProperties[Name];
  }

  /** Returns whether that changed the source. Frameworks set every property on each render, most to what it was. */
  set(name: keyof SourceProperties, value: Source | null | undefined): boolean {
    const before = this.get(name);
    if (value ? isSame(value, before) : !before) return false;
    this.#held = value ? { name, value } : undefined;
    return true;
  }

  clear(): void {
    this.#held = undefined;
  }

  read(baseUrl: string): Source {
    const { name, value = '' } = this.#held ?? {};
    if (typeof value !== 'string') return value;
    if (name === 'src') return parseUrl(value, baseUrl);
    // The leading space keeps a URL that was put in `base64` from being fetched; it is named as a mistake.
    return name === 'base64' && isUrl(value) ? ` ${value}` : value;
  }
}

function isSame(a: Source, b: Source | null): boolean {
  return a === b || (a instanceof URL && b instanceof URL && a.href === b.href);
}

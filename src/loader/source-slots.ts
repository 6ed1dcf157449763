import { parseUrl } from '../helper/source/read-pdf.js';
import type { Source } from '../helper/source/source.js';

export interface Slots {
  base64: string | null;
  src: string | null;
  source: Source | null;
}

/** The three ways to give the element a source. Of those that hold one, the one set last counts. */
export class SourceSlots {
  /** In the order they were set. */
  readonly #values = new Map<keyof Slots, Source>();

  get isEmpty(): boolean {
    return this.#values.size === 0;
  }

  get<Name extends keyof Slots>(name: Name): Slots[Name] {
    return (this.#values.get(name) ?? null) as Slots[Name];
  }

  /** Returns whether that changed the source. Frameworks set every property on each render, most to what it was. */
  set(name: keyof Slots, value: Source | null | undefined): boolean {
    const before = this.#latest;
    if (value === this.#values.get(name)) return false;
    this.#values.delete(name);
    if (value) this.#values.set(name, value);
    const after = this.#latest;
    return after?.[0] !== before?.[0] || after?.[1] !== before?.[1];
  }

  clear(): void {
    this.#values.clear();
  }

  read(baseUrl: string): Source {
    const [name, value = ''] = this.#latest ?? [];
    if (typeof value !== 'string') return value;
    if (name === 'src') return parseUrl(value, baseUrl);
    // The leading space keeps a URL that was put in `base64` from being fetched; it is named as a mistake.
    return name === 'base64' && /^(https?|blob):/i.test(value.slice(0, 6)) ? ` ${value}` : value;
  }

  get #latest(): [keyof Slots, Source] | undefined {
    return [...this.#values].at(-1);
  }
}

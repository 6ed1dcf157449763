/**
 * The fonts and SVG filters that drawing needs in the host's document. They are held back until `reveal`, because they would
 * show that a password is right before it has been submitted.
 */
export class HostResources {
  /** `undefined` once they are revealed. */
  #held: { fonts: Set<FontFace>; elements: Element[] } | undefined = { fonts: new Set(), elements: [] };
  readonly #filterHeld = new AbortController();

  readonly #shared: HostResources | undefined;

  /** Drawings can also use the fonts of `shared`. */
  constructor(shared?: HostResources) {
    this.#shared = shared;
  }

  readonly fonts = {
    add: (face: FontFace) => void (this.#held?.fonts ?? document.fonts).add(face),
    delete: (face: FontFace) => void (this.#held?.fonts ?? document.fonts).delete(face),
  };

  readonly #body = {
    append: (element: Element) => {
      if (!this.#held) return document.body.append(element);
      this.#held.elements.push(element);
      this.#filterHeld.abort('held');
    },
  };

  /** For pdf.js's `ownerDocument` option. */
  readonly document = new Proxy(document, {
    get: (real, key) => {
      if (key === 'fonts') return this.fonts;
      if (key === 'body') return this.#body;
      const value: unknown = Reflect.get(real, key);
      return typeof value === 'function' ? (value.bind(real) as unknown) : value;
    },
  });

  /** Aborted when a drawing needs a filter that is held back. That drawing is wrong. */
  get filterHeld(): AbortSignal {
    return this.#filterHeld.signal;
  }

  /** Runs a synchronous step of a drawing. No other script runs meanwhile, so none can see the fonts come and go. */
  withFonts<Result>(draw: () => Result): Result {
    // A font that is still loading would send events. pdf.js waits for each font before it uses it.
    const fonts = [...(this.#held?.fonts ?? [])].filter(({ status }) => status === 'loaded');
    for (const face of fonts) document.fonts.add(face);
    try {
      return this.#shared ? this.#shared.withFonts(draw) : draw();
    } finally {
      for (const face of fonts) document.fonts.delete(face);
    }
  }

  reveal(): void {
    const held = this.#held;
    this.#held = undefined;
    held?.fonts.forEach(this.fonts.add);
    held?.elements.forEach(this.#body.append);
  }
}

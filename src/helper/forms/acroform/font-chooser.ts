import type { Typeface } from '../../document/form.js';
import { substitutePath } from '../../document/substitute-fonts.js';
import type { IncrementalUpdate } from '../../pdf/incremental-update.js';
import type { Value } from '../../pdf/values.js';
import { codeOf, embedFont } from './embed-font.js';
import type { FontSubset } from './font-subset.js';
import type { Encoder, FormFile } from './form-file.js';
import type { StoredStyle } from './read-style.js';

/**
 * The scripts that read correctly when their characters are set one after another, from left to right. Arabic, Hebrew and
 * those of India need shaping or reordering, and would be wrong even in a font that has their letters.
 */
const NEEDS_NO_SHAPING =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Armn}\p{sc=Geor}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}\p{sc=Zinh}]$/u;

export interface TextFont {
  encode: Encoder;
  isOurs: boolean;
  /** For a stream's resources. The first call embeds a subset, so choose every font before it. */
  resource(): Value;
}

/** Finds a font for each value of one copy: the form's own, or else a subset of one of ours. */
export class FontChooser {
  readonly #file: FormFile;
  readonly #update: IncrementalUpdate;
  readonly #encoders = new Map<Value, Promise<Encoder>>();
  readonly #subsets = new Map<string, { subset: FontSubset; font: TextFont }>();

  constructor(file: FormFile, update: IncrementalUpdate) {
    this.#file = file;
    this.#update = update;
  }

  /** `undefined` if there is none for some character. */
  async choose({ font, face }: StoredStyle, text: string): Promise<TextFont | undefined> {
    const characters = [...new Set(text)];
    if (!characters.every((each) => NEEDS_NO_SHAPING.test(each))) return undefined;
    if (font) {
      if (!this.#encoders.has(font)) this.#encoders.set(font, this.#file.loadEncoder(font));
      const encode = await this.#encoders.get(font);
      if (encode && characters.every(encode)) return { encode, isOurs: false, resource: () => font };
    }
    // The fixed-width font has the fewest letters: no ₹, for one.
    const candidates: [Typeface, 'latin' | 'full'][] = [
      [face, 'latin'],
      [face, 'full'],
      [{ ...face, generic: 'sans-serif' }, 'full'],
    ];
    for (const candidate of candidates) {
      const own = await this.#load(substitutePath(...candidate));
      if (characters.every((each) => own.subset.has(each)) && characters.every(own.font.encode))
        return own.font;
    }
    return undefined;
  }

  async #load(path: string) {
    const known = this.#subsets.get(path);
    if (known) return known;
    const [{ FontSubset }, bytes] = await Promise.all([
      this.#file.loadSubsetter(),
      this.#file.loadAsset(path),
    ]);
    const subset = new FontSubset(bytes);
    let embedded: Value | undefined;
    const font: TextFont = {
      isOurs: true,
      encode(character) {
        const { number, width } = subset.take(character);
        return { code: codeOf(number), width: width / 1000 };
      },
      resource: () => (embedded ??= embedFont(subset, this.#update)),
    };
    this.#subsets.set(path, { subset, font });
    return { subset, font };
  }
}

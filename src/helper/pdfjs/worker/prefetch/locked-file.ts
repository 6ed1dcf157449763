import { forgetDamage } from '../damage/damaged-streams.js';
import { asDict, readName, readRaw } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Dict, type XRef } from '../core/seam.js';

const refuse = (): never => {
  throw new Error('This object needs the key.');
};

/** pdf.js keeps no stream, and no object that fails. So all that it keeps of this is what the key would not change. */
const WITHOUT_KEY: CipherTransform = {
  decryptString: refuse,
  createStream: (stream) => (readName(stream.dict, 'Subtype') === 'Image' ? stream : refuse()),
};

/** Reads the structure of a locked file, since only its strings and streams are encrypted. What needs the key is `undefined`. */
export class KeylessReader {
  readonly #xref: XRef;
  readonly #isOver: () => boolean;

  /** It reads nothing once `isOver`, which is when the real reading starts. */
  constructor(xref: XRef, isOver: () => boolean) {
    this.#xref = xref;
    this.#isOver = isOver;
  }

  get pageTree(): Dict | undefined {
    // The catalog often has a string, such as its language, so it is read as it lies and not kept.
    const root = this.#xref.trailer?.getRaw('Root');
    const catalog = this.#read(() => root instanceof seam.Ref && readRaw(this.#xref, root).value);
    return this.child(asDict(catalog), 'Pages');
  }

  get(dict: Dict | undefined, key: string): unknown {
    return this.#read(() => dict?.get(key));
  }

  child(dict: Dict | undefined, key: string): Dict | undefined {
    return asDict(this.get(dict, key));
  }

  *kids(node: Dict | undefined): Generator<Dict, undefined> {
    for (const kid of [this.get(node, 'Kids')].flat()) {
      const dict = asDict(this.#read(() => kid instanceof seam.Ref && this.#xref.fetch(kid)));
      if (!dict) return;
      yield dict;
    }
  }

  #read(reading: () => unknown): unknown {
    const xref = this.#xref;
    if (this.#isOver()) return undefined;
    const { encrypt } = xref;
    xref.encrypt = {
      filterName: 'Standard',
      encryptMetadata: true,
      createCipherTransform: () => WITHOUT_KEY,
    };
    try {
      return reading();
    } catch {
      return undefined;
    } finally {
      xref.encrypt = encrypt;
      forgetDamage();
    }
  }
}

import { forgetDamage } from '../damage/damaged-streams.js';
import { asDict, readName, readRaw } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Dict, type XRef } from '../core/seam.js';

const refuse = (): never => {
  throw new Error('This object needs the key.');
};

/**
 * Fails on anything encrypted. pdf.js caches neither streams nor objects that fail, so nothing encrypted gets into
 * its cache.
 */
const WITHOUT_KEY: CipherTransform = {
  decryptString: refuse,
  createStream: (stream) => (readName(stream.dict, 'Subtype') === 'Image' ? stream : refuse()),
};

/**
 * Reads the structure of a locked file, since only its strings and streams are encrypted. Anything that needs the
 * key reads as `undefined`.
 */
export class LockedFile {
  readonly #xref: XRef;
  readonly #hasPassword: () => boolean;

  /** It stops reading once a password is given, because pdf.js then starts to parse the file. */
  constructor(xref: XRef, hasPassword: () => boolean) {
    this.#xref = xref;
    this.#hasPassword = hasPassword;
  }

  get pageTree(): Dict | undefined {
    // The catalog often has a string, such as its language, so it is read raw and not cached.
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
    if (this.#hasPassword()) return undefined;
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

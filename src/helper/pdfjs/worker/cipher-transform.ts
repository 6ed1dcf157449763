import type { ObjectId, SecurityHandler } from '../../../decrypt/index.js';
import { readName } from './read-encryption-dictionary.js';
import { seam, type CipherTransform, type Stream } from './seam.js';

/** The first read decrypts this much, and keeps what padding at the end of it could not have touched. */
const PEEK = { read: 96, keep: 64 };

/** Decrypts the strings and streams of one object as pdf.js's parser meets them. */
export function cipherTransform(handler: SecurityHandler, object: ObjectId): CipherTransform {
  return {
    decryptString: (data) => seam.bytesToString(handler.decryptString(seam.stringToBytes(data), object)),
    createStream(stream, _length, cryptFilter) {
      const traits = { type: readName(stream.dict, 'Type'), cryptFilter: cryptFilter?.name };
      if (handler.streamCipher(traits) === 'none') return stream;
      return new LazyPlainStream(stream, (data) => handler.decryptStream(data, object, traits));
    },
  };
}

/**
 * pdf.js reads the first bytes of every compressed stream that it so much as looks up, such as each image
 * in resources that all pages share. So this decrypts a little at first, and the rest only if asked for more.
 */
class LazyPlainStream extends seam.DecodeStream {
  readonly #decrypt: (data: Uint8Array) => Uint8Array;
  #encrypted: Uint8Array | undefined;

  constructor(
    override readonly stream: Stream,
    decrypt: (data: Uint8Array) => Uint8Array,
  ) {
    super(0);
    this.dict = stream.dict;
    this.#decrypt = decrypt;
  }

  readBlock(): void {
    const isFirstRead = !this.#encrypted;
    this.#encrypted ??= this.stream.getBytes();
    const isPeek = isFirstRead && this.#encrypted.length > PEEK.read;
    this.buffer = this.#decrypt(isPeek ? this.#encrypted.subarray(0, PEEK.read) : this.#encrypted);
    this.bufferLength = isPeek ? PEEK.keep : this.buffer.length;
    this.eof = !isPeek;
  }

  /** Each read brings its own buffer. */
  ensureBuffer(): Uint8Array {
    return this.buffer;
  }
}

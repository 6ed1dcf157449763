import type { ObjectId, SecurityHandler } from '../../../../decrypt/index.js';
import { isAttachment } from './attachments.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Stream } from '../core/seam.js';

/** The first reads decrypt this much: a compression header, and then an image's. */
const PEEKS = [96, 8192];
/** What padding at the end of a peek could have touched. */
const UNSURE = 32;
/** A shorter stream is decrypted sooner than WebCrypto could answer. */
const MIN_ASYNC_LENGTH = 1024;

interface Decrypt {
  now(data: Uint8Array): Uint8Array;
  soon(data: Uint8Array): Promise<Uint8Array>;
}

/** Decrypts the strings and streams of one object as pdf.js's parser meets them. */
export function cipherTransform(handler: SecurityHandler, object: ObjectId): CipherTransform {
  return {
    decryptString: (data) => seam.bytesToString(handler.decryptString(seam.stringToBytes(data), object)),
    createStream(stream, _length, cryptFilter) {
      const type = isAttachment(object) ? 'EmbeddedFile' : readName(stream.dict, 'Type');
      const traits = { type, cryptFilter: cryptFilter?.name };
      if (handler.streamCipher(traits) === 'none') return stream;
      return new LazyPlainStream(stream, {
        now: (data) => handler.decryptStream(data, object, traits),
        soon: (data) => handler.decryptStreamAsync(data, object, traits),
      });
    },
  };
}

/**
 * pdf.js reads the first bytes of every compressed stream that it so much as looks up, such as each image
 * in resources that all pages share. So this decrypts a little at first, and the rest only if asked for more.
 */
class LazyPlainStream extends seam.DecodeStream {
  readonly #decrypt: Decrypt;
  #encrypted: Uint8Array | undefined;

  constructor(
    override readonly stream: Stream,
    decrypt: Decrypt,
  ) {
    super(0);
    this.dict = stream.dict;
    this.#decrypt = decrypt;
  }

  /** Where pdf.js can wait for a stream, it asks this and then calls `asyncGetBytes`. */
  override get isAsync(): boolean {
    return !this.eof && this.#ciphertext.length >= MIN_ASYNC_LENGTH;
  }

  override async asyncGetBytes(): Promise<Uint8Array> {
    if (!this.eof) this.#finish(await this.#decrypt.soon(this.#ciphertext));
    return this.buffer;
  }

  readBlock(): void {
    const peek = PEEKS.find((length) => length - UNSURE > this.bufferLength) ?? Infinity;
    if (peek >= this.#ciphertext.length) return this.#finish(this.#decrypt.now(this.#ciphertext));
    this.buffer = this.#decrypt.now(this.#ciphertext.subarray(0, peek));
    this.bufferLength = peek - UNSURE;
  }

  /** Each read brings its own buffer. */
  override ensureBuffer(): Uint8Array {
    return this.buffer;
  }

  get #ciphertext(): Uint8Array {
    return (this.#encrypted ??= this.stream.getBytes());
  }

  #finish(plain: Uint8Array): void {
    this.buffer = plain;
    this.bufferLength = plain.length;
    this.eof = true;
  }
}

import type { ObjectId, SecurityHandler } from '../../../../decrypt/index.js';
import { isAttachment } from './attachments.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Stream } from '../core/seam.js';

/** The first two reads decrypt this many bytes: enough for a compression header, then for an image header. */
const PEEK_LENGTHS = [96, 8192];
/** The last bytes of a partial decryption are not used, since they may have been taken for padding. */
const UNRELIABLE_BYTES = 32;
/** A shorter stream is decrypted sooner than WebCrypto could answer. */
const MIN_ASYNC_LENGTH = 8192;

interface Decrypt {
  sync(data: Uint8Array): Uint8Array;
  async(data: Uint8Array): Promise<Uint8Array>;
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
        sync: (data) => handler.decryptStream(data, object, traits),
        async: (data) => handler.decryptStreamAsync(data, object, traits),
      });
    },
  };
}

/**
 * pdf.js reads the first bytes of every compressed stream that it looks up, such as each image
 * in resources that all pages share. So this decrypts a little at first, and the rest only if asked for more.
 */
class LazyPlainStream extends seam.DecodeStream {
  override readonly isOnlyDecrypted = true;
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
    if (!this.eof) this.#finish(await this.#decrypt.async(this.#ciphertext));
    return this.buffer;
  }

  readBlock(): void {
    const peek = PEEK_LENGTHS.find((length) => length - UNRELIABLE_BYTES > this.bufferLength) ?? Infinity;
    if (peek >= this.#ciphertext.length) return this.#finish(this.#decrypt.sync(this.#ciphertext));
    this.buffer = this.#decrypt.sync(this.#ciphertext.subarray(0, peek));
    this.bufferLength = peek - UNRELIABLE_BYTES;
  }

  /** Each read replaces the buffer, so it never needs to grow. */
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

import { md5 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { decryptAes, decryptAesNatively, encryptAes } from '../ciphers/aes.js';
import { aes256Key } from '../keys/aes256-key.js';
import { concatBytes, littleEndian } from '../base/bytes.js';
import { DecryptError } from '../base/decrypt-error.js';
import type { EncryptionDictionary } from '../dictionary/encryption-dictionary.js';
import { legacyKey } from '../keys/legacy-key.js';
import { passwordSpellings } from '../keys/password-spellings.js';
import { readPermissions, UNRESTRICTED, type Permissions } from '../dictionary/permissions.js';
import { rc4 } from '../ciphers/rc4.js';
import {
  describeScheme,
  readScheme,
  type Cipher,
  type Encryption,
  type FileKey,
  type PasswordRole,
  type Scheme,
} from '../dictionary/scheme.js';

/** The indirect object that a string or stream belongs to. */
export interface ObjectId {
  number: number;
  generation: number;
}

/**
 * What decides a stream's cipher: its /Type, and the name in its own /Crypt filter if it has one. Give
 * `EmbeddedFile` for every attached file, even one with no /Type, and `Metadata` only for the catalog's metadata.
 */
export interface StreamTraits {
  type?: string | undefined;
  cryptFilter?: string | undefined;
}

const AES_SALT = [0x73, 0x41, 0x6c, 0x54]; // "sAlT"

/**
 * The standard security handler of one file (ISO 32000-2, 7.6.4), revisions 2 to 6.
 * It keeps the file key in a private field, and never keeps a password.
 */
export class SecurityHandler {
  readonly #scheme: Scheme;
  #key: FileKey | undefined;

  /**
   * @param fileId The first string of the trailer's /ID.
   * @throws {DecryptError} If the dictionary is damaged or names another kind of encryption.
   */
  constructor(dictionary: EncryptionDictionary, fileId: Uint8Array = new Uint8Array(0)) {
    this.#scheme = readScheme(dictionary, fileId);
  }

  get encryption(): Encryption {
    return describeScheme(this.#scheme, this.#key);
  }

  /** The owner password lifts every restriction. */
  get permissions(): Permissions {
    const flags = this.#key?.role === 'owner' ? UNRESTRICTED : (this.#key ?? this.#scheme).flags;
    return readPermissions(flags, this.#scheme.revision);
  }

  /**
   * Tries every usual spelling of a password, and resolves to whose it is, or to `null` if it is wrong.
   * A wrong password never takes access away, and nor does the user's after the owner's.
   *
   * The empty password is never taken as the owner's. Writers leave that one blank to mean "none", and
   * accepting it would skip a user password or lift restrictions that the author did set.
   */
  async unlock(password: string): Promise<PasswordRole | null> {
    const key = await this.#keyFor(password);
    if (key && this.#key?.role !== 'owner') this.#key = key;
    return key?.role ?? null;
  }

  /**
   * Whether `unlock` would accept this password. It changes nothing.
   * @internal
   */
  async accepts(password: string): Promise<boolean> {
    return Boolean(await this.#keyFor(password));
  }

  /** Returns `data` itself where the file leaves strings in the clear. */
  decryptString(data: Uint8Array, object: ObjectId): Uint8Array {
    return this.#decrypt(this.#scheme.strings, data, object);
  }

  /** Returns `data` itself where the file leaves this stream in the clear. */
  decryptStream(data: Uint8Array, object: ObjectId, traits: StreamTraits = {}): Uint8Array {
    return this.#decrypt(this.streamCipher(traits), data, object);
  }

  /** As `decryptStream`, and much faster for AES beyond a few kilobytes. */
  async decryptStreamAsync(
    data: Uint8Array,
    object: ObjectId,
    traits: StreamTraits = {},
  ): Promise<Uint8Array> {
    const cipher = this.streamCipher(traits);
    if (cipher === 'none' || cipher === 'RC4') return this.#decrypt(cipher, data, object);
    return decryptAesNatively(this.#objectKey(cipher, object), data);
  }

  /** For writing a copy that keeps the file's encryption dictionary. */
  encryptString(data: Uint8Array, object: ObjectId): Uint8Array {
    return this.#encrypt(this.#scheme.strings, data, object);
  }

  encryptStream(data: Uint8Array, object: ObjectId, traits: StreamTraits = {}): Uint8Array {
    return this.#encrypt(this.streamCipher(traits), data, object);
  }

  /**
   * Derives a 32-byte secret for `purpose` from the file key, which it does not reveal. `undefined` if the file is locked, or
   * if only its attachments are encrypted.
   * @internal
   */
  deriveKey(purpose: Uint8Array): Uint8Array | undefined {
    if (!this.#key || this.encryption.attachmentsOnly) return undefined;
    return sha256(concatBytes([purpose, this.#key.bytes]));
  }

  streamCipher({ type, cryptFilter }: StreamTraits): Cipher {
    const scheme = this.#scheme;
    if (type === 'XRef') return 'none';
    if (cryptFilter !== undefined) return scheme.cryptFilter(cryptFilter);
    if (type === 'Metadata' && !scheme.encryptsMetadata) return 'none';
    return type === 'EmbeddedFile' ? scheme.attachments : scheme.streams;
  }

  async #keyFor(password: string): Promise<FileKey | undefined> {
    const scheme = this.#scheme;
    const derive = scheme.revision >= 5 ? aes256Key : legacyKey;
    for (const spelling of passwordSpellings(password, scheme.revision)) {
      const key = await derive(scheme, spelling, password !== '');
      if (key) return key;
    }
    return undefined;
  }

  #decrypt(cipher: Cipher, data: Uint8Array, object: ObjectId): Uint8Array {
    if (cipher === 'none') return data;
    return (cipher === 'RC4' ? rc4 : decryptAes)(this.#objectKey(cipher, object), data);
  }

  #encrypt(cipher: Cipher, data: Uint8Array, object: ObjectId): Uint8Array {
    if (cipher === 'none') return data;
    return (cipher === 'RC4' ? rc4 : encryptAes)(this.#objectKey(cipher, object), data);
  }

  /** Algorithms 1 and 1.A. In version 4, Acrobat first pads a short file key to 128 bits with zeros. */
  #objectKey(cipher: Cipher, { number, generation }: ObjectId): Uint8Array {
    if (!this.#key) throw new DecryptError('locked', 'This part of the document needs the password.');
    const fileKey = this.#key.bytes;
    if (cipher === 'AES-256') return fileKey;
    const key = concatBytes([fileKey, new Uint8Array(this.#scheme.version === 4 ? 16 - fileKey.length : 0)]);
    const seed = concatBytes([
      key,
      littleEndian(number, 3),
      littleEndian(generation, 2),
      cipher === 'AES-128' ? AES_SALT : [],
    ]);
    return md5(seed).subarray(0, key.length + 5);
  }
}

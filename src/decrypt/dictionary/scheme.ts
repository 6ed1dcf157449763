import type { Bytes } from '../base/bytes.js';
import { DecryptError } from '../base/decrypt-error.js';
import type { EncryptionDictionary } from './encryption-dictionary.js';

export type Cipher = 'none' | 'RC4' | 'AES-128' | 'AES-256';

/** An encryption dictionary, checked and with its defaults filled in. */
export interface Scheme {
  version: number;
  revision: number;
  /** Key lengths in bytes, the likeliest first. Writers misstate /Length, so the password check decides. */
  keyLengths: number[];
  flags: number;
  ownerEntry: Uint8Array;
  userEntry: Uint8Array;
  wrappedOwnerKey: Uint8Array;
  wrappedUserKey: Uint8Array;
  sealedFlags: Uint8Array | undefined;
  fileId: Uint8Array;
  encryptsMetadata: boolean;
  strings: Cipher;
  streams: Cipher;
  attachments: Cipher;
  cryptFilter(name: string): Cipher;
}

export type PasswordRole = 'user' | 'owner';

/** What a correct password yields. */
export interface FileKey {
  bytes: Bytes;
  role: PasswordRole;
  /** The /P permission bits. */
  flags: number;
  /** /Perms is missing or spoiled, so `flags` allows nothing. */
  hasDamagedPermissions?: boolean;
}

/** How a document is encrypted. It holds no secret. */
export interface Encryption {
  /** Revision of the standard security handler, 2 to 6. */
  revision: number;
  cipher: Cipher;
  keyBits: number;
  encryptsMetadata: boolean;
  /** The pages are readable by anyone; only attached files need the password. */
  attachmentsOnly: boolean;
  /** Which password has been given, or `null` for neither. An empty user password counts as `user`. */
  unlockedAs: PasswordRole | null;
  /**
   * Set, once a password is accepted, if the file's record of its permissions is missing or damaged. Only the owner password
   * then allows anything.
   */
  hasDamagedPermissions?: boolean;
}

const VERSIONS_BY_REVISION = new Map([
  [2, [1, 2]],
  [3, [1, 2, 4]],
  [4, [1, 2, 4]],
  [5, [5]],
  [6, [5]],
]);

const CIPHERS_BY_METHOD = new Map<string, Cipher>([
  ['None', 'none'],
  ['V2', 'RC4'],
  ['AESV2', 'AES-128'],
  ['AESV3', 'AES-256'],
]);

export function readScheme(dictionary: EncryptionDictionary, fileId: Uint8Array): Scheme {
  requireStandardHandler(dictionary.Filter);
  const { V: version, R: revision, P: flags } = dictionary;
  if (version === undefined) throw damaged('V');
  if (revision === undefined) throw damaged('R');
  if (flags === undefined) throw damaged('P');
  if (!VERSIONS_BY_REVISION.get(revision)?.includes(version)) {
    throw unsupported(`version ${version}, revision ${revision}`);
  }

  const isAes256 = version === 5;
  const entry = (key: 'O' | 'U' | 'OE' | 'UE', minimum: number) => {
    const value = dictionary[key] ?? new Uint8Array(0);
    if (value.length < minimum) throw damaged(key);
    return value;
  };
  const cryptFilter = (name = 'Identity') => (version < 4 ? 'RC4' : readCryptFilter(dictionary, name));
  return {
    version,
    revision,
    keyLengths: isAes256 ? [32] : legacyKeyLengths(dictionary),
    flags: flags | 0,
    ownerEntry: entry('O', isAes256 ? 48 : 16),
    userEntry: entry('U', isAes256 ? 48 : 16),
    wrappedOwnerKey: entry('OE', isAes256 ? 32 : 0),
    wrappedUserKey: entry('UE', isAes256 ? 32 : 0),
    sealedFlags: dictionary.Perms,
    fileId,
    encryptsMetadata: version < 4 || dictionary.EncryptMetadata !== false,
    strings: cryptFilter(dictionary.StrF),
    streams: cryptFilter(dictionary.StmF),
    attachments: cryptFilter(dictionary.EFF ?? dictionary.StmF),
    cryptFilter: (name) => (name === 'Identity' ? 'none' : cryptFilter(name)),
  };
}

export function describeScheme(scheme: Scheme, key?: FileKey): Encryption {
  const { revision, strings, streams, attachments, encryptsMetadata, keyLengths } = scheme;
  return {
    revision,
    cipher: [streams, strings, attachments].find((cipher) => cipher !== 'none') ?? 'none',
    keyBits: 8 * (key?.bytes.length ?? keyLengths[0] ?? 0),
    encryptsMetadata,
    attachmentsOnly: strings === 'none' && streams === 'none',
    unlockedAs: key?.role ?? null,
    ...(key?.hasDamagedPermissions && { hasDamagedPermissions: true }),
  };
}

function requireStandardHandler(filter: string | undefined): void {
  if (filter === 'Standard') return;
  if (filter === undefined) throw damaged('Filter');
  const protection = /PubSec|PPK/.test(filter) ? 'a digital certificate' : 'a rights-management system';
  throw new DecryptError(
    'unsupported-encryption',
    `This document is protected with ${protection}, not a password, so it cannot be opened here. ` +
      'Ask the sender for a password-protected copy.',
  );
}

function readCryptFilter({ CF = {}, V }: EncryptionDictionary, name: string): Cipher {
  if (name === 'Identity') return 'none';
  if (!Object.hasOwn(CF, name)) throw damaged('CF');
  const method = CF[name]?.CFM ?? 'None';
  const cipher = CIPHERS_BY_METHOD.get(method);
  if (cipher === undefined) throw unsupported(`method ${method.slice(0, 40)}`);
  if (cipher === 'none') return cipher;
  // A version 5 key fits only AES-256, whatever the filter calls it.
  if (V === 5) return 'AES-256';
  if (cipher === 'AES-256') throw damaged('CFM');
  return cipher;
}

function legacyKeyLengths({ V, Length, CF, StmF }: EncryptionDictionary): number[] {
  const stated = [Length, CF?.[StmF ?? '']?.Length]
    .filter((length) => length !== undefined)
    // The standard gives one of these in bits and the other in bytes; writers mix them up.
    .map((length) => (length >= 40 ? length / 8 : length))
    .filter((bytes) => Number.isInteger(bytes) && bytes >= 5 && bytes <= 16);
  return [...new Set(V === 1 ? [5, ...stated] : [...stated, 16, 5])];
}

function damaged(key: string): DecryptError {
  return new DecryptError(
    'damaged-pdf',
    `This document is damaged: its encryption settings have no usable /${key} entry.`,
  );
}

function unsupported(detail: string): DecryptError {
  return new DecryptError(
    'unsupported-encryption',
    `This document uses a kind of encryption that cannot be opened here (${detail}).`,
  );
}

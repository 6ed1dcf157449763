export { DecryptError, type DecryptErrorCode } from './base/decrypt-error.js';
export type { CryptFilterDictionary, EncryptionDictionary } from './dictionary/encryption-dictionary.js';
export type { Cipher, Encryption, PasswordRole } from './dictionary/scheme.js';
export { readJpxHeader, type JpxHeader } from './jpx/codestream.js';
export { chooseJpxResolution, type JpxResolution } from './jpx/resolution.js';
export type { Permissions } from './dictionary/permissions.js';
export { SecurityHandler, type ObjectId, type StreamTraits } from './handler/security-handler.js';

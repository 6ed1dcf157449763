export { DecryptError, type DecryptErrorCode } from './decrypt-error.js';
export type { CryptFilterDictionary, EncryptionDictionary } from './encryption-dictionary.js';
export type { Cipher, Encryption, PasswordRole } from './scheme.js';
export { readJpxHeader, type JpxHeader } from './jpx/codestream.js';
export { chooseJpxResolution, type JpxResolution, type Size as PixelSize } from './jpx/resolution.js';
export type { Permissions } from './permissions.js';
export { SecurityHandler, type ObjectId, type StreamTraits } from './security-handler.js';

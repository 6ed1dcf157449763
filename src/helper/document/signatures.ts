/** What is known of a document's digital signatures. `docs/signatures.md` explains each value. */

/** A certificate, as PEM text or DER bytes. PEM text may hold several. */
export type TrustedRoot = string | ArrayBuffer | ArrayBufferView;

/** The names in the certificate. Anyone can write these, so rely on them only if `identity` is `trusted`. */
export interface Signer {
  name: string;
  organization: string | null;
  issuer: string;
}

export type SignatureChange = 'validation-data' | 'form-values' | 'signatures' | 'annotations' | 'content';

export type SignatureReason =
  | 'mismatch'
  | 'byte-range'
  | 'malformed'
  | 'no-certificate'
  | 'unsupported-format'
  | 'unsupported-algorithm'
  | 'no-webcrypto'
  | 'too-many-signatures'
  | 'forbidden-change'
  | 'unreadable-revocation-data';

export interface Signature {
  /** The full name of its form field. */
  field: string;
  kind: 'signature' | 'certification' | 'timestamp';
  /** `null` if it has no certificate. */
  signer: Signer | null;
  /** The time of signing. It is only the signer's own claim, unless it equals `timestampedAt`. */
  signedAt: Date | null;
  /** Whether the signed bytes match. */
  integrity: 'intact' | 'broken' | 'unchecked';
  /** Whether the certificate leads to one of `trustedRoots`. */
  identity: 'trusted' | 'unknown' | 'expired' | 'revoked';
  /** The most serious change since it was signed. A change that the signer forbade counts as `content`. */
  changesAfter: 'none' | 'validation-data' | 'forms-and-signatures' | 'annotations' | 'content';
  /** Why it is not `intact`, or else `forbidden-change` or `unreadable-revocation-data`, or `null`. */
  reason: SignatureReason | null;
  /** Each kind of change since it was signed. `validation-data` is listed only if there is no other, and `content` hides the rest. */
  changes: SignatureChange[];
  /** The time of the earliest trusted timestamp that covers it. */
  timestampedAt: Date | null;
  /** `checked` if the file has current revocation data for each certificate below the root, or shows one as revoked. */
  revocation: 'checked' | 'no-data';
  /** Whether it, or a certificate of its chain, relies on SHA-1 or on an RSA key of under 2048 bits. */
  isWeak: boolean;
}

/** @internal */
export interface CheckedSignature {
  signature: Signature;
  /** The length of the file when it was signed. `undefined` if the signature is broken. */
  length: number | undefined;
  /** Whether that version can be read with the open document's key. */
  canOpen: boolean;
}

/** @internal */
export interface SignatureReport {
  /** Oldest first. */
  checked: CheckedSignature[];
  /** Names the first of the roots that is not a certificate. The others were used. */
  rootProblem: string | undefined;
}

export function noSuchSignature(field: string): never {
  throw new RangeError(`The document has no signature named "${field}".`);
}

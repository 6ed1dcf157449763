export type DecryptErrorCode = 'unsupported-encryption' | 'damaged-pdf' | 'locked';

/** Why a file or one of its objects cannot be decrypted. The message is fit to show to the user. */
export class DecryptError extends Error {
  override readonly name = 'DecryptError';

  constructor(
    readonly code: DecryptErrorCode,
    message: string,
  ) {
    super(message);
  }
}

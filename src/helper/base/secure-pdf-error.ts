export type ErrorCode =
  | 'invalid-base64'
  | 'not-a-pdf'
  | 'unsupported-type'
  | 'damaged-pdf'
  | 'unsupported-encryption'
  | 'too-large'
  | 'network'
  | 'asset-missing'
  | 'unsupported-browser'
  | 'too-many-attempts'
  | 'not-permitted'
  | 'invalid-reading-state'
  | 'invalid-certificate'
  | 'invalid-form-value'
  | 'locked'
  | 'closed'
  | 'render-failed';

/** A failure with a stable `code` for programs and a `message` that names the cause for people. */
export class SecurePdfError extends Error {
  override readonly name = 'SecurePdfError';

  /** Also matches the errors of another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === SecurePdfError
      ? value instanceof Error && value.name === 'SecurePdfError'
      : super[Symbol.hasInstance](value);
  }

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Keeps a typed error as it is, and wraps any other with `code`. */
export function toSecurePdfError(cause: unknown, code: ErrorCode, message: string): SecurePdfError {
  return cause instanceof SecurePdfError ? cause : new SecurePdfError(code, message, { cause });
}

export function closedError(): SecurePdfError {
  return new SecurePdfError('closed', 'The document is closed.');
}

export function unsupportedType(cause: string): SecurePdfError {
  return new SecurePdfError('unsupported-type', `The document cannot be shown: ${cause}.`);
}

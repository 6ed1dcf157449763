import { SecurePdfError } from '../base/secure-pdf-error.js';

export const REDIRECTED = 'the server sent this page elsewhere, probably to sign in. Sign in, then try again';

export function failure(reason: string, cause?: unknown): SecurePdfError {
  return new SecurePdfError('network', `The document could not be downloaded: ${reason}.`, { cause });
}

import { SecurePdfError } from '../base/secure-pdf-error.js';

export function failure(reason: string, cause?: unknown): SecurePdfError {
  return new SecurePdfError('network', `The document could not be downloaded: ${reason}.`, { cause });
}

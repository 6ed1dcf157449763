import { unlessAborted } from '../base/cancellation.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { PagedDocument } from '../document/paged-document.js';

export interface PasswordOptions {
  /** The user password or the owner password. */
  password?: string | undefined;
  /** Asked for as long as the document stays locked, without reading the source again. `null` gives up. */
  requestPassword?:
    ((request: { wasIncorrect: boolean }) => Promise<string | null> | string | null) | undefined;
}

/** Asks for passwords until the document opens. On any failure, it closes the file. */
export async function unlockFile(
  file: LoadedFile,
  options: PasswordOptions & { signal?: AbortSignal | undefined },
): Promise<PagedDocument> {
  try {
    return await unlessAborted(tryPasswords(file, options), options.signal);
  } catch (error) {
    file.close();
    throw error;
  }
}

async function tryPasswords(
  file: LoadedFile,
  { password, requestPassword }: PasswordOptions,
): Promise<PagedDocument> {
  let wasIncorrect = password ? !(await file.unlock(password)) : false;
  while (file.isLocked) {
    const answer = await requestPassword?.({ wasIncorrect });
    if (answer === undefined || answer === null) {
      throw new SecurePdfError(
        'locked',
        wasIncorrect ? 'The password is incorrect.' : 'This document needs a password.',
      );
    }
    wasIncorrect = !(await file.unlock(answer));
  }
  return file.document;
}

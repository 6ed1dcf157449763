import { onAbort, unlessAborted } from '../base/cancellation.js';
import { loadFile, type LoadOptions } from './load-file.js';
import type { LoadedFile } from '../document/loaded-file.js';
import type { PagedDocument } from '../document/paged-document.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import { OriginalFile } from './original-file.js';
import type { Sources } from '../source/source.js';

export interface OpenOptions extends LoadOptions {
  /** The user password or the owner password. */
  password?: string | undefined;
  /** Asked for as long as the document stays locked, without reading the source again. `null` gives up. */
  requestPassword?:
    ((request: { wasIncorrect: boolean }) => Promise<string | null> | string | null) | undefined;
}

/**
 * Opens a PDF, or whatever `registry` has a renderer for. A PDF gets a worker, which lives until its `close()`.
 * `signal` cancels the opening, and has no effect after it.
 *
 * @throws {SecurePdfError} `locked` if the password is missing or wrong.
 */
export async function openDocument(source: Sources, options: OpenOptions = {}): Promise<PagedDocument> {
  // Only what reading needs, so that the password is not kept with it.
  const {
    headers,
    withCredentials,
    maxBytes,
    onProgress,
    assetsUrl,
    signal,
    registry,
    rendererId,
    filename,
  } = options;
  const original = originalOf(source, {
    headers,
    withCredentials,
    maxBytes,
    onProgress,
    registry,
    rendererId,
    filename,
  });
  const file = await loadFile(original, { assetsUrl, signal }).catch((error: unknown) => {
    original.drop();
    throw error;
  });
  onAbort(file.ended, () => original.drop());
  try {
    return await unlessAborted(unlock(file, options), signal);
  } catch (error) {
    file.close();
    throw error;
  }
}

function originalOf(source: Sources, options: LoadOptions): OriginalFile {
  return new OriginalFile(() => ({ source, options }));
}

async function unlock(file: LoadedFile, { password, requestPassword }: OpenOptions): Promise<PagedDocument> {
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

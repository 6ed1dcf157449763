import { unlessAborted } from './cancellation.js';
import { loadFile, type LoadOptions } from './load-file.js';
import type { LoadedFile, PagedDocument } from './paged-document.js';
import { SecurePdfError } from './secure-pdf-error.js';
import { readPdf } from './source/read-pdf.js';
import type { Source } from './source/source.js';

export interface OpenOptions extends LoadOptions {
  /** The user password or the owner password. */
  password?: string | undefined;
  /** Asked for as long as the document stays locked, without reading the source again. `null` gives up. */
  requestPassword?:
    ((request: { wasIncorrect: boolean }) => Promise<string | null> | string | null) | undefined;
}

/**
 * Opens a PDF in a worker of its own, which lives until the document's `close()`.
 * `signal` cancels the opening, and has no effect after it.
 *
 * @throws {SecurePdfError} `locked` if the password is missing or wrong.
 */
export async function openDocument(source: Source, options: OpenOptions = {}): Promise<PagedDocument> {
  const file = await loadFile(() => readPdf(source, options), options);
  try {
    return await unlessAborted(unlock(file, options), options.signal);
  } catch (error) {
    file.close();
    throw error;
  }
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

import { onAbort } from '../base/cancellation.js';
import type { TrustedRoot } from '../document/signatures.js';
import type { Sources } from '../source/source.js';
import { loadFile, type LoadOptions } from './load-file.js';
import { toOpenedDocument, type OpenedDocument } from './opened-document.js';
import { OriginalFile } from './original-file.js';
import { unlockFile, type PasswordOptions } from './unlock-file.js';

export interface OpenOptions extends LoadOptions, PasswordOptions {
  /** The certificates that a signer must lead to, for `getSignatures`, and for `renderPage` to leave out a signature's "not verified" mark. */
  trustedRoots?: readonly TrustedRoot[] | undefined;
}

/**
 * Opens a PDF, or whatever `registry` has a renderer for. A PDF gets a worker, which lives until its `close()`.
 * `signal` cancels the opening, and has no effect after it.
 *
 * @throws {SecurePdfError} `locked` if the password is missing or wrong.
 */
export async function openDocument(source: Sources, options: OpenOptions = {}): Promise<OpenedDocument> {
  // Only what reading needs, so that the password is not kept in memory with the file.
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
  return toOpenedDocument(await unlockFile(file, options), options.trustedRoots);
}

/** A function of its own, so that the closure cannot hold the options that have the password. */
function originalOf(source: Sources, options: LoadOptions): OriginalFile {
  return new OriginalFile(() => ({ source, options }));
}

import type { Encryption } from '../../decrypt/index.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';
import type { PagedDocument } from './paged-document.js';

/** A file that the engine has read, and that may still be waiting for its password. */
export interface LoadedFile {
  readonly isLocked: boolean;
  readonly encryption: Encryption | null;
  /** The worker script that receives the password. Not set for a file that a host's renderer opened. */
  readonly workerUrl?: string | undefined;
  /** Aborted, with the cause, once the file is closed or its engine fails. */
  readonly ended: AbortSignal;
  /** Settles once the file is no longer locked. */
  readonly document: Promise<PagedDocument>;
  /**
   * Resolves to whether the pages can be read now. A file that is already open stays open with any password, and its
   * owner password lifts its restrictions. With `isHidden`, drawing leaves no trace in the host's document or on the
   * network until `reveal`.
   */
  unlock(password: string, options?: { isHidden: boolean }): Promise<boolean>;
  /** Tests a text, and keeps no key. Only our PDF engine has this and `reveal`. */
  isPassword?(text: string): Promise<boolean>;
  /** Resolves once the worker has answered. A hidden worker ends if it needs a download that it cannot wait for. */
  reveal?(): Promise<void>;
  /** Pending calls and later ones reject with `reason`. */
  close(reason?: SecurePdfError): void;
}

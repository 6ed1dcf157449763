import type { PagedDocument, PageSize } from '../../helper/document/paged-document.js';
import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { Progress } from '../../helper/source/source.js';

export type SessionState =
  | { status: 'loading'; progress?: Progress }
  /** The `panel` leads to the `dialog`. A `cover` hides a document that is not known to need a password. */
  | { status: 'locked'; lockScreen: 'dialog' | 'panel' | 'cover' }
  | { status: 'ready'; document: PagedDocument; firstPageSize: PageSize }
  | { status: 'error'; error: SecurePdfError; isWorthRetrying: boolean };

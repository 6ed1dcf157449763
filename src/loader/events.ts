import type { ErrorCode } from '../helper/secure-pdf-error.js';
import type { Progress } from '../helper/source/source.js';

/** `lock()`, `lock-after` or `lock-on-hide`. */
export type LockReason = 'request' | 'idle' | 'hidden';

/** The `detail` of each event. */
export interface SecurePdfEventDetails {
  'pdf-progress': Progress;
  'pdf-password': null;
  'pdf-password-error': { attempts: number };
  'pdf-dismiss': null;
  'pdf-load': { pageCount: number };
  'pdf-page-render': { page: number };
  'pdf-page-change': { page: number };
  'pdf-zoom-change': { zoom: number };
  'pdf-lock': { reason: LockReason };
  /** `page` is there when only that page is at fault. */
  'pdf-error': { code: ErrorCode; message: string; page?: number };
}

export type SecurePdfEventMap = {
  [Type in keyof SecurePdfEventDetails]: CustomEvent<SecurePdfEventDetails[Type]>;
};

export type Emit = <Type extends keyof SecurePdfEventDetails>(
  type: Type,
  detail: SecurePdfEventDetails[Type],
) => void;

declare global {
  // They bubble, so any element, the document or the window can listen.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own interface
  interface GlobalEventHandlersEventMap extends SecurePdfEventMap {}
}

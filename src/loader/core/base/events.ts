import type { Rect } from '../../../helper/base/geometry.js';
import type { ReadingState } from '../../../helper/document/reading-state/format.js';
import type { Signature } from '../../../helper/document/signatures.js';
import type { ErrorCode } from '../../../helper/base/secure-pdf-error.js';
import type { Progress } from '../../../helper/source/source.js';

/** `lock()`, `lock-after` or `lock-on-hide`. */
export type LockReason = 'request' | 'idle' | 'hidden';

export interface SearchProgress {
  query: string;
  /** The matches found so far. */
  count: number;
  /** The current match, from 1, or 0 if there is none. */
  current: number;
  isDone: boolean;
}

/** The `detail` of each event. */
export interface SecurePdfEventDetails {
  /** More bytes have arrived. It is `{ loaded, total }`, and `total` is `null` if unknown. */
  'pdf-progress': Progress;
  /** The dialog is showing. After a lock, that is when the user presses the unlock button. */
  'pdf-password': null;
  /** A password was wrong. */
  'pdf-password-error': { attempts: number };
  /** The user closed the dialog. A button brings it back. */
  'pdf-dismiss': null;
  /** The document is open, for the first time or after a lock. It is also sent when the user switches to a signed version, or back. */
  'pdf-load': { pageCount: number };
  /** A page is in view at full sharpness, and again after each zoom. */
  'pdf-page-render': { page: number };
  /** The signatures have been checked. It is the list from `getSignatures()`, and is empty for an unsigned document. */
  'pdf-signatures': Signature[];
  /** Another page is being read. */
  'pdf-page-change': { page: number };
  /** The zoom has stopped at a new value. */
  'pdf-zoom-change': { zoom: number };
  /** A search has found more, moved on or ended. */
  'pdf-search': SearchProgress;
  /** A link is about to open in a new tab. `preventDefault()` stops it. */
  'pdf-link': { url: string };
  /** A file is about to be saved. `preventDefault()` stops that, so that an app can handle `blob` itself. */
  'pdf-download': { blob: Blob; filename: string };
  /** Printing is about to start. `preventDefault()` stops it, so that an app can print in its own way. */
  'pdf-print': null;
  /** Scrolling has stopped, or a bookmark or a highlight has changed. With many marks, one event can cover several changes. */
  'pdf-reading-state-change': { state: ReadingState };
  /** The value of the form field with this name has changed, by the user or by `setFormValues`. */
  'pdf-form-change': { name: string };
  /** A page was tapped or clicked, at `x` and `y` points from its top left corner. */
  'pdf-page-tap': { page: number; x: number; y: number };
  /** The user has moved an overlay, whose `data-rect` is now `rect`. */
  'pdf-overlay-move': { element: HTMLElement; page: number; rect: Rect };
  /** The document has been locked: by `request`, when `idle` or when `hidden`. */
  'pdf-lock': { reason: LockReason };
  /** The document cannot be shown. Or `status` stays `ready`, and one `page` or one action has failed. */
  'pdf-error': { code: ErrorCode; message: string; page?: number };
}

export type SecurePdfEventMap = {
  [Type in keyof SecurePdfEventDetails]: CustomEvent<SecurePdfEventDetails[Type]>;
};

export type Emit = <Type extends keyof SecurePdfEventDetails>(
  type: Type,
  detail: SecurePdfEventDetails[Type],
) => void;

/** Sends a cancelable event at once. Returns whether the action may go ahead. */
export function askHost<Type extends 'pdf-link' | 'pdf-download' | 'pdf-print'>(
  element: HTMLElement,
  type: Type,
  detail: SecurePdfEventDetails[Type],
): boolean {
  return element.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
  );
}

declare global {
  // They bubble, so any element, the document or the window can listen.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own interface
  interface GlobalEventHandlersEventMap extends SecurePdfEventMap {}
}

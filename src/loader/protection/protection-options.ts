import { property } from 'lit/decorators.js';
import { DialogOptions } from '../features/dialog/dialog-options.js';

/** The attributes of `<secure-pdf>` that guard an open document. `docs/security.md` says how far they go. */
export abstract class ProtectionOptions extends DialogOptions {
  /** This many wrong passwords in a row, for a locked document or its attachments, end in `too-many-attempts`. By default there is no limit. */
  @property({ attribute: 'max-attempts', type: Number }) maxAttempts: number | null = null;

  /** Locks after this many seconds with no touch, key, mouse or scroll on the page. */
  @property({ attribute: 'lock-after', type: Number }) lockAfter: number | null = null;

  /** Locks when the tab is hidden, as when the person turns to another app. */
  @property({ attribute: 'lock-on-hide', type: Boolean }) lockOnHide = false;

  /** Text that is drawn across every page, into its pixels, on screen and in print. */
  @property() watermark: string | null = null;

  /** Forbids printing, to the owner too. */
  @property({ attribute: 'no-print', type: Boolean }) noPrint = false;

  /** Forbids selecting and copying text, to the owner too. Screen readers still get it. */
  @property({ attribute: 'no-copy', type: Boolean }) noCopy = false;

  /** Forbids saving and sharing the file. */
  @property({ attribute: 'no-download', type: Boolean }) noDownload = false;

  /** Lifts the author's restrictions, as the owner password does. */
  @property({ attribute: 'ignore-permissions', type: Boolean }) ignorePermissions = false;
}

/** A limit that is not a positive number is no limit. */
export function positiveOrNever(limit: number | null): number {
  return Number(limit) > 0 ? Number(limit) : Infinity;
}

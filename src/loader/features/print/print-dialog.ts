import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PrintSheets } from './print-sheets.js';

/** A browser that ignores `print()` returns within `call`, and sends no `beforeprint` within `event`. */
const IGNORED_MS = { call: 200, event: 1500 };

export const isPhone = (): boolean => matchMedia('(pointer: coarse)').matches;

export const printingBlocked = (): SecurePdfError =>
  new SecurePdfError(
    'not-permitted',
    'The browser did not let the document be printed. A sandboxed frame needs allow-modals, and an app must handle pdf-print.',
  );

/** Resolves to whether the browser responded to `print()`. It aborts `job` when printing is over. */
export async function openPrintDialog(sheets: PrintSheets, job: AbortController): Promise<boolean> {
  const { signal } = job;
  // A phone fires `afterprint` while its dialog still needs the pages, so there they stay until the next tap or key.
  const signs = ['pointerdown', 'keydown', ...(isPhone() ? [] : ['afterprint'])];
  for (const type of signs) addEventListener(type, () => job.abort(), { capture: true, signal });
  sheets.present();
  const begun = new Promise<boolean>((resolve) => {
    addEventListener('beforeprint', () => resolve(true), { signal });
    setTimeout(resolve, IGNORED_MS.event, false);
  });
  const start = performance.now();
  print();
  return !mayBeIgnored() || performance.now() - start > IGNORED_MS.call || begun;
}

/**
 * Whether to check that `print()` had an effect. The check is skipped for a host's own `print`, and for the top page in
 * a phone's browser, which may be slow to send `beforeprint`.
 */
function mayBeIgnored(): boolean {
  const isPhoneBrowser =
    isPhone() &&
    window === top &&
    origin !== 'null' &&
    /^(?!.*; wv\)).*(Safari|Firefox)\//.test(navigator.userAgent);
  // A browser defers printing until the page has loaded, so no check is possible before then.
  return String(print).includes('[native code]') && document.readyState === 'complete' && !isPhoneBrowser;
}

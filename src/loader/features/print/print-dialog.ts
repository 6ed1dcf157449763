import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PrintSheets } from './print-sheets.js';

/** A browser that ignores `print()` returns sooner than this, and sends no `beforeprint` in the longer time. */
const IGNORED_MS = { call: 200, event: 1500 };

export const isPhone = (): boolean => matchMedia('(pointer: coarse)').matches;

export const printingBlocked = (): SecurePdfError =>
  new SecurePdfError(
    'not-permitted',
    'The browser did not let the document be printed. A sandboxed frame needs allow-modals, and an app must handle pdf-print.',
  );

/** Resolves to whether the browser took notice. It aborts `job` when printing is over. */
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

/** A phone's browser may be slow to send `beforeprint`, so its top page is trusted. So is a host's own `print`. */
function mayBeIgnored(): boolean {
  const isPhoneBrowser =
    isPhone() &&
    window === top &&
    origin !== 'null' &&
    /^(?!.*; wv\)).*(Safari|Firefox)\//.test(navigator.userAgent);
  // Printing waits for the page to load.
  return String(print).includes('[native code]') && document.readyState === 'complete' && !isPhoneBrowser;
}

import { SecurePdfError } from '../secure-pdf-error.js';

/**
 * Globals that cannot be polyfilled. This file, and all that the error panel imports, must still run in a browser that
 * lacks them.
 */
const NEEDED_GLOBALS = [
  'Worker',
  'OffscreenCanvas',
  'createImageBitmap',
  'DecompressionStream',
  'ResizeObserver',
  'structuredClone',
];

export function requireSupportedBrowser(): void {
  const globals: Record<string, unknown> = globalThis;
  const isSupported =
    NEEDED_GLOBALS.every((name) => globals[name]) &&
    'adoptedStyleSheets' in document &&
    // `toSorted` came with Chrome 110 and Firefox 115, so it is a proxy for features that are hard to detect, such as
    // modules in workers.
    'toSorted' in Array.prototype;
  if (!isSupported) {
    throw new SecurePdfError(
      'unsupported-browser',
      'This browser is too old to show the document. It needs Safari 16.4, Chrome 110, Firefox 115 or later.',
    );
  }
}

/**
 * Whether this page or worker lacks something in `polyfills.ts`. It checks those that browsers gained last, and Promise,
 * which libraries such as zone.js replace.
 */
export function needsPolyfills(): boolean {
  return !(
    'try' in Promise &&
    'withResolvers' in Promise &&
    'parse' in URL &&
    'getOrInsertComputed' in Map.prototype &&
    'sumPrecise' in Math
  );
}

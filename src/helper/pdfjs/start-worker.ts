import { isOnPageOrigin } from '../base/assets/locate-assets.js';
import { assetMissing } from '../base/assets/missing-assets.js';
import { trustedScriptUrl } from '../base/browser/trusted-types.js';
import { onAbort } from '../base/cancellation.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';

/**
 * Browsers refuse a worker script from another origin. In that case, this starts a blob: worker that imports the
 * script.
 */
export function startWorker(script: URL, ended: AbortSignal): Worker {
  let address = script.href;
  if (!isOnPageOrigin(script)) {
    address = URL.createObjectURL(
      new Blob([`import ${JSON.stringify(address)}`], { type: 'text/javascript' }),
    );
    onAbort(ended, () => URL.revokeObjectURL(address));
  }
  try {
    return new Worker(trustedScriptUrl(address), { type: 'module' });
  } catch (cause) {
    URL.revokeObjectURL(address);
    if (!(cause instanceof TypeError && /trusted/i.test(cause.message))) throw workerMissing(script, cause);
    throw new SecurePdfError(
      'asset-missing',
      "The viewer could not start: the site's Content Security Policy must list secure-pdf under trusted-types.",
      { cause },
    );
  }
}

export function workerMissing(script: URL, cause?: unknown): SecurePdfError {
  const remedy =
    "From another origin, it needs CORS, and a policy's worker-src must allow blob: and that origin.";
  return assetMissing(script.href, cause, isOnPageOrigin(script) ? undefined : remedy);
}

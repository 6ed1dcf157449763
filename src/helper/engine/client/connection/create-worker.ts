import { isOnPageOrigin } from '../../../base/assets/locate-assets.js';
import { assetMissing, hasOpaqueOrigin } from '../../../base/assets/missing-assets.js';
import { trustedScriptUrl } from '../../../base/browser/trusted-types.js';
import { onAbort } from '../../../base/cancellation.js';
import { SecurePdfError } from '../../../base/secure-pdf-error.js';

/** A blob: worker has the page's policy, which may require Trusted Types. */
const TRUST_URL =
  "try{url=trustedTypes.createPolicy('secure-pdf',{createScriptURL:()=>url}).createScriptURL('')}catch{}";

/**
 * Browsers refuse a worker script from another origin. In that case, this starts a blob: worker that imports the
 * script.
 */
export function startWorker(script: URL, ended: AbortSignal): Worker {
  let address = script.href;
  const isEmbedded = script.protocol === 'blob:';
  // With an opaque origin, Chromium starts no module worker.
  const isClassic = isEmbedded || hasOpaqueOrigin();
  if (!isEmbedded && (isClassic || !isOnPageOrigin(script))) {
    const url = JSON.stringify(address);
    const code = isClassic ? `let url=${url};${TRUST_URL};importScripts(url)` : `import ${url}`;
    address = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
    onAbort(ended, () => URL.revokeObjectURL(address));
  }
  try {
    return new Worker(trustedScriptUrl(address), { type: isClassic ? 'classic' : 'module' });
  } catch (cause) {
    if (!isEmbedded) URL.revokeObjectURL(address);
    if (!(cause instanceof TypeError && /trusted/i.test(cause.message))) throw workerMissing(script, cause);
    throw new SecurePdfError(
      'asset-missing',
      "The viewer could not start: the site's Content Security Policy must list secure-pdf under trusted-types.",
      { cause },
    );
  }
}

export function workerMissing(script: URL, cause?: unknown): SecurePdfError {
  if (script.protocol === 'blob:')
    return assetMissing(script.href, cause, "A policy's worker-src must allow blob:.");
  const remedy =
    "From another origin, it needs CORS, and a policy's worker-src must allow blob: and that origin.";
  return assetMissing(script.href, cause, isOnPageOrigin(script) ? undefined : remedy);
}

/** The part of Trusted Types that a worker needs, which TypeScript's DOM library leaves out. */
interface Policy {
  createScriptURL(url: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

/**
 * It vouches for one thing only: a `worker.js` in a folder. The folder can be named in markup, but a browser
 * starts no worker from another origin, and a data: or blob: URL is not a folder.
 */
const RULES: Policy = { createScriptURL: (folder) => new URL('worker.js', folder).href };

let policy: Policy | undefined;

/** The worker's address, in a form that a page which requires Trusted Types accepts. */
export function workerScriptUrl(assetsUrl: URL): string {
  return (policy ??= createPolicy()).createScriptURL(assetsUrl.href);
}

function createPolicy(): Policy {
  try {
    return (
      (globalThis as { trustedTypes?: PolicyFactory }).trustedTypes?.createPolicy('secure-pdf', RULES) ??
      RULES
    );
  } catch {
    // The page does not list our policy. Unless it also requires one, plain text will do.
    return RULES;
  }
}

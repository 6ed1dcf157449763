/** The part of Trusted Types that we need, which TypeScript's DOM library leaves out. */
interface Policy {
  createHTML(markup: string): string;
  createScriptURL(url: string): string;
}

/** Only this module holds the policy. It is given the templates in our source, and the address of the worker. */
const AS_GIVEN: Policy = { createHTML: (markup) => markup, createScriptURL: (url) => url };

const policies = new Map<string, Policy | undefined>();

/** The build hands this to Lit, in place of the policy that it would make as it loads. */
export function trustedHtml(markup: string): string {
  // If the page's policy lists only Lit's name, use that, so that the error panel can still render.
  return (policy('secure-pdf') ?? policy('lit-html') ?? AS_GIVEN).createHTML(markup);
}

export function trustedScriptUrl(url: string): string {
  return (policy('secure-pdf') ?? AS_GIVEN).createScriptURL(url);
}

/**
 * A policy name can be used only once, so the policy is made on first use. A second copy of the package never
 * makes it.
 */
function policy(name: string): Policy | undefined {
  if (policies.has(name)) return policies.get(name);
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  try {
    policies.set(name, trustedTypes?.createPolicy(name, AS_GIVEN));
  } catch {
    // The page's CSP does not allow this name. Plain strings still work, unless it also requires Trusted Types.
    policies.set(name, undefined);
  }
  return policies.get(name);
}

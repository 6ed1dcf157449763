import { SecurePdfError } from './secure-pdf-error.js';

/** Waits for code that is loaded on demand, and names the cause if it does not come. */
export function importPart<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw assetMissing(addressIn(cause) ?? `a script beside ${import.meta.url}`, cause);
  });
}

/** Some browsers say which script they could not import. */
function addressIn(error: unknown): string | undefined {
  return /https?:\S+\.js/.exec(String(error))?.[0];
}

export function assetMissing(url: string, cause?: unknown): SecurePdfError {
  return new SecurePdfError(
    'asset-missing',
    `A part of the viewer could not be loaded: ${url}. ` +
      "The site must serve the viewer's whole folder from the page's own origin, or name it in assets-url.",
    { cause },
  );
}

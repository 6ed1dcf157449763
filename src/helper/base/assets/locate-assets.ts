import { assetMissing } from './missing-assets.js';

/**
 * Gives the address of one of the viewer's files, from its path in `dist/standalone` and where the build says
 * it is.
 */
export type Locate = (path: string, bundledUrl: () => URL) => URL;

export interface Assets {
  worker: URL;
  locate: Locate;
}

let embeddedWorker: (() => URL) | undefined;

/** For the single-file build, which has the worker and its assets inside it. */
export function useEmbeddedWorker(url: () => URL): void {
  embeddedWorker = url;
}

export function locateAssets(assetsUrl: string | URL | undefined): Assets {
  if (embeddedWorker) return { worker: embeddedWorker(), locate: embeddedWorker };
  // Bundlers copy the worker only if it is named in exactly this form.
  const ownWorker = () => new URL('./worker.js', import.meta.url);
  const folder = assetsUrl ? parseFolder(assetsUrl, toAbsolute(ownWorker)?.origin) : undefined;
  const locate: Locate = (path, bundledUrl) => {
    const url = folder ? new URL(path, folder) : toAbsolute(bundledUrl);
    if (!url) throw assetMissing(path);
    return url;
  };
  return { worker: locate('worker.js', ownWorker), locate };
}

/**
 * Some bundlers give a relative path, and `import.meta.url` is missing in output that is not a module.
 * `?no-inline` is only for bundlers.
 */
function toAbsolute(bundledUrl: () => URL): URL | undefined {
  try {
    return new URL(bundledUrl().href.replace('?no-inline', ''), document.baseURI);
  } catch {
    return undefined;
  }
}

function parseFolder(assetsUrl: string | URL, ownOrigin: string | undefined): URL {
  let folder: URL;
  try {
    folder = new URL(assetsUrl, document.baseURI);
    // This throws for a data: or blob: URL, which cannot be a folder.
    folder = new URL(`${folder.pathname.replace(/\/+$/, '')}/`, folder);
  } catch (cause) {
    throw assetMissing(String(assetsUrl), cause);
  }
  // The worker is given the password, so an injected attribute must not be able to load it from another origin.
  if (typeof assetsUrl === 'string' && folder.origin !== ownOrigin && !isOnPageOrigin(folder))
    throw assetMissing(
      folder.href,
      undefined,
      'For a folder on another origin, set assetsUrl to a URL object.',
    );
  return folder;
}

/**
 * Both are needed: a page's own variable can hide `self.origin`, and an `about:blank` frame has no
 * `location.origin`.
 */
export function isOnPageOrigin(url: URL): boolean {
  return url.origin === self.origin || url.origin === location.origin;
}

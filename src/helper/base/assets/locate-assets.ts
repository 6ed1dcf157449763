import { assetMissing } from './missing-assets.js';

/** Gives the address of one of the viewer's files, from its path in `dist/standalone` and where the build says it is. */
export type Locate = (path: string, carried: () => URL) => URL;

export interface Assets {
  worker: URL;
  locate: Locate;
}

export function locateAssets(assetsUrl: string | URL | undefined): Assets {
  // Bundlers look for this very expression.
  const ownWorker = () => new URL('./worker.js', import.meta.url);
  const folder = assetsUrl ? parseFolder(assetsUrl, inFull(ownWorker)?.origin) : undefined;
  const locate: Locate = (path, carried) => {
    const url = folder ? new URL(path, folder) : inFull(carried);
    if (!url) throw assetMissing(path);
    return url;
  };
  return { worker: locate('worker.js', ownWorker), locate };
}

/** Some bundlers give a path, and one that writes no module has no address to give. The query is a hint to them alone. */
function inFull(carried: () => URL): URL | undefined {
  try {
    return new URL(carried().href.replace('?no-inline', ''), document.baseURI);
  } catch {
    return undefined;
  }
}

function parseFolder(assetsUrl: string | URL, ownOrigin: string | undefined): URL {
  let folder: URL;
  try {
    folder = new URL(assetsUrl, document.baseURI);
    // A data: or blob: URL is no folder, and throws.
    folder = new URL(`${folder.pathname.replace(/\/+$/, '')}/`, folder);
  } catch (cause) {
    throw assetMissing(String(assetsUrl), cause);
  }
  // The worker is given the password, so injected markup must not be able to say whose worker it is.
  if (typeof assetsUrl === 'string' && folder.origin !== ownOrigin && !isOnPageOrigin(folder))
    throw assetMissing(
      folder.href,
      undefined,
      'For a folder on another origin, set assetsUrl to a URL object.',
    );
  return folder;
}

/** An old page may have a variable named `origin`, and a frame with no address has none in its `location`. */
export function isOnPageOrigin(url: URL): boolean {
  return url.origin === self.origin || url.origin === location.origin;
}

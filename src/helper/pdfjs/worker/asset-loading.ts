import { assetMissing } from '../../missing-assets.js';
import { readStream } from '../../source/read-stream.js';
import { onWarning } from './damage/warnings.js';
import { page, showLife } from './page-channel.js';
import { seam } from './seam.js';

const assets = new Map<string, Promise<Uint8Array>>();

/** For one that is likely to be needed. If it is missing, that is reported when it is. */
export function prefetchAsset(path: string): Promise<boolean> {
  return load(new URL(path, import.meta.url).href).then(
    () => true,
    () => false,
  );
}

/** Fetches each font, character map and decoder once, and tells the page of one that is missing. */
export function installAssetLoading(): void {
  seam.fetchBinaryData = async (url) => {
    try {
      // pdf.js repairs fonts in place, so each caller gets its own copy.
      return (await load(url)).slice();
    } catch (error) {
      page.send({ kind: 'asset-missing', url });
      throw error;
    }
  };
  seam.loadBrotliDictionary = () => fetchJsonAtOnce(new URL('wasm/brotli.json', import.meta.url).href);
  // Where WebAssembly is forbidden, pdf.js imports a JavaScript decoder by itself.
  onWarning('decoderMissing', () =>
    page.send({ kind: 'asset-missing', url: new URL('wasm/*_nowasm_fallback.js', import.meta.url).href }),
  );
}

function load(url: string): Promise<Uint8Array> {
  const asset = assets.get(url) ?? fetchAsset(url);
  assets.set(url, asset);
  asset.catch(() => assets.delete(url));
  return asset;
}

/** For a decoder that cannot wait. Only a worker may block like this. */
function fetchJsonAtOnce(url: string): unknown {
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.send();
    return JSON.parse(request.responseText);
  } catch (error) {
    const { code, message } = assetMissing(url);
    page.send({ kind: 'failure', code, message });
    throw error;
  }
}

async function fetchAsset(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  // A single-page app's server answers any unknown path with its home page.
  if (!response.ok || !response.body || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new Error(`${url} is missing.`);
  }
  return readStream(response.body, null, { onProgress: showLife });
}

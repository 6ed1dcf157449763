import { page } from './page-channel.js';
import { seam } from './seam.js';

/** Fetches each font, character map and decoder once, and tells the page of one that is missing. */
export function installAssetLoading(): void {
  const assets = new Map<string, Promise<ArrayBuffer>>();
  seam.fetchBinaryData = async (url) => {
    const asset = assets.get(url) ?? fetchAsset(url);
    assets.set(url, asset);
    try {
      // pdf.js repairs fonts in place, so each caller gets its own copy.
      return new Uint8Array((await asset).slice(0));
    } catch (error) {
      assets.delete(url);
      page.send({ kind: 'asset-missing', url });
      throw error;
    }
  };
}

async function fetchAsset(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  // A single-page app's server answers any unknown path with its home page.
  if (!response.ok || response.headers.get('content-type')?.startsWith('text/html')) {
    throw new Error(`${url} is missing.`);
  }
  return response.arrayBuffer();
}

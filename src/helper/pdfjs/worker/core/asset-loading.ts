import { STAMP } from 'built:stamp';
import { assetMissing } from '../../../base/assets/missing-assets.js';
import { readStream } from '../../../source/read-stream.js';
import { onWarning } from './warnings.js';
import { page, showLife } from './page-channel.js';
import { seam } from './seam.js';

/** Assets go by their paths in `dist/standalone`. Where each one really is, the page says before anything else. */
let addresses: Record<string, string> = {};
const assets = new Map<string, Promise<Uint8Array>>();

const addressOf = (path: string) => addresses[path] ?? path;
const reportMissing = (path: string) => page.send({ kind: 'asset-missing', path, url: addressOf(path) });

/** For one that is likely to be needed. If it is missing, that is reported when it is. */
export function prefetchAsset(path: string): Promise<boolean> {
  return load(path).then(
    () => true,
    () => false,
  );
}

/** Fetches each font, character map and decoder once, and tells the page of one that is missing. */
export function installAssetLoading(): void {
  page.on('assets', ({ urls, stamp }) => {
    addresses = urls;
    if (stamp !== STAMP) failFor('its worker.js is from another version');
  });
  seam.fetchBinaryData = async (path) => {
    try {
      // pdf.js repairs fonts in place, so each caller gets its own copy.
      return (await load(path)).slice();
    } catch (error) {
      reportMissing(path);
      throw error;
    }
  };
  seam.fetchSync = loadAtOnce;
  seam.loadBrotliDictionary = () =>
    JSON.parse(new TextDecoder().decode(loadAtOnce('wasm/brotli.json'))) as unknown;

  // Where WebAssembly is forbidden, pdf.js imports a JavaScript decoder by itself.
  let decoder = '';
  seam.decoderAddress = (path) => addressOf((decoder = path));
  onWarning('decoderMissing', () => reportMissing(decoder));
}

function load(path: string): Promise<Uint8Array> {
  const asset = assets.get(path) ?? fetchAsset(path);
  assets.set(path, asset);
  asset.catch(() => assets.delete(path));
  return asset;
}

async function fetchAsset(path: string): Promise<Uint8Array> {
  const { status, headers, body } = await fetch(addressOf(path));
  if (!body || !isAsset(status, headers.get('content-type'))) throw new Error(`${path} is missing.`);
  return readStream(body, null, { onProgress: showLife });
}

/** For code that cannot wait. Only a worker may block like this. */
function loadAtOnce(path: string): ArrayBuffer {
  try {
    const request = new XMLHttpRequest();
    request.open('GET', addressOf(path), false);
    request.responseType = 'arraybuffer';
    request.send();
    if (!isAsset(request.status, request.getResponseHeader('content-type')))
      throw new Error(`${path} is missing.`);
    return request.response as ArrayBuffer;
  } catch (error) {
    failFor(addressOf(path));
    throw error;
  }
}

/** A single-page app's server answers any unknown path with its home page. */
function isAsset(status: number, type: string | null): boolean {
  return status === 200 && !type?.startsWith('text/html');
}

function failFor(what: string): void {
  const { code, message } = assetMissing(what);
  page.send({ kind: 'failure', code, message });
}

import { STAMP } from 'built:stamp';
import { assetMissing } from '../../../base/assets/missing-assets.js';
import { readStream } from '../../../source/read-stream.js';
import { mainThread, sendHeartbeat } from './main-thread.js';
import { hooks } from './hooks.js';
import { seam } from './seam.js';

/** Each asset's URL, by its path in `dist/standalone`. The main thread sends this table first. */
let assetUrls: Record<string, string> = {};
const assets = new Map<string, Promise<Uint8Array>>();
/** The assets that have arrived, for code that cannot await. */
const arrived = new Map<string, Uint8Array>();

/** Pending while a password is tried before Submit. A request would show that the password is right. */
let hold: Promise<void> | undefined;

let readEmbedded: ((path: string) => Uint8Array) | undefined;

/** For the single-file build, whose worker contains its assets. */
export function useEmbeddedAssets(read: (path: string) => Uint8Array): void {
  readEmbedded = read;
}

export const untilRequestsAllowed = async (): Promise<void> => hold;
export const urlOf = (path: string): string => assetUrls[path] ?? path;
const reportMissing = (path: string) => mainThread.send({ kind: 'asset-missing', path, url: urlOf(path) });

/** An asset that one request needs has not arrived. That request fails, and the document stays open. */
export class MissingAsset extends Error {
  constructor(readonly path: string) {
    super(`${path} is missing.`);
  }
}

/** The `Outcome` of a request that has failed with any error. */
export function toFailure(error: unknown): { missingAsset: string } | undefined {
  return error instanceof MissingAsset ? { missingAsset: urlOf(error.path) } : undefined;
}

export function loadAsset(path: string): Promise<Uint8Array> {
  return load(path).catch(() => Promise.reject(new MissingAsset(path)));
}

/** Fetches an asset that will probably be needed. A failure here is not reported: it is tried again when needed. */
export function prefetchAsset(path: string): Promise<boolean> {
  return load(path).then(
    () => true,
    () => false,
  );
}

/** Fetches each font, character map and decoder once, and reports any that is missing. */
export function installAssetLoading(): void {
  mainThread.on('assets', ({ urls, stamp }) => {
    assetUrls = urls;
    if (stamp !== STAMP) failWithMissingAsset('its worker.js is from another version');
  });
  mainThread.on('unlock', ({ isHidden }) => {
    if (isHidden) hold = new Promise((resolve) => mainThread.on('reveal', () => resolve()));
  });
  mainThread.on('reveal', () => {
    hold = undefined;
    mainThread.send({ kind: 'revealed' });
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
  seam.fetchSync = loadSync;
  hooks.loadBrotliDictionary = () =>
    JSON.parse(new TextDecoder().decode(loadSync('wasm/brotli.json'))) as string[];

  // Where WebAssembly is forbidden, pdf.js imports a JavaScript decoder by itself.
  // WebKit imports no blob: URL on a file: page.
  hooks.decoderUrl = (path) => {
    if (readEmbedded)
      return `data:text/javascript,${encodeURIComponent(new TextDecoder().decode(readEmbedded(path)))}`;
    failIfHeld(path);
    return urlOf(path);
  };
  hooks.onDecoderMissing = (_code, path) => reportMissing(path);
}

function load(path: string): Promise<Uint8Array> {
  const asset = assets.get(path) ?? fetchAsset(path);
  assets.set(path, asset);
  asset.then(
    (bytes) => arrived.set(path, bytes),
    () => assets.delete(path),
  );
  return asset;
}

async function fetchAsset(path: string): Promise<Uint8Array> {
  if (readEmbedded) return readEmbedded(path);
  await untilRequestsAllowed();
  const { status, headers, body } = await fetch(urlOf(path));
  if (!body || !isAsset(status, headers.get('content-type'))) throw new Error(`${path} is missing.`);
  return readStream(body, null, { onProgress: sendHeartbeat });
}

/** A synchronous download, for code that cannot await. Only a worker may block like this. */
function loadSync(path: string): ArrayBuffer {
  const known = arrived.get(path) ?? readEmbedded?.(path);
  if (known) return known.slice().buffer;
  failIfHeld(path);
  try {
    const request = new XMLHttpRequest();
    request.open('GET', urlOf(path), false);
    request.responseType = 'arraybuffer';
    request.send();
    if (!isAsset(request.status, request.getResponseHeader('content-type')))
      throw new Error(`${path} is missing.`);
    return request.response as ArrayBuffer;
  } catch (error) {
    failWithMissingAsset(urlOf(path));
    throw error;
  }
}

/** For a request that cannot wait. It ends this worker, and Submit opens the document in another. */
function failIfHeld(path: string): void {
  if (!hold) return;
  failWithMissingAsset(urlOf(path));
  throw new MissingAsset(path);
}

/** A single-page app's server answers any unknown path with its home page. */
function isAsset(status: number, type: string | null): boolean {
  return status === 200 && !type?.startsWith('text/html');
}

function failWithMissingAsset(what: string): void {
  const { code, message } = assetMissing(what);
  mainThread.send({ kind: 'failure', code, message });
}

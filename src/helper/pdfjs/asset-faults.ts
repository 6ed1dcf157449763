import { assetMissing } from '../base/assets/missing-assets.js';
import type { EngineWorker } from './engine-worker.js';

/**
 * The viewer's own files that the worker needed and did not get. pdf.js carries on without a font, character map or
 * decoder, and leaves a gap where a figure or an amount belongs. It asks only once, possibly before the document opens.
 */
export class AssetFaults {
  readonly #missing: { path: string; url: string }[] = [];

  constructor({ channel }: EngineWorker) {
    channel.on('asset-missing', (asset) => this.#missing.push(asset));
  }

  /** Throws if a file is missing, of those in `folder` or of all. */
  throwIfMissing(folder = ''): void {
    const asset = this.#missing.find(({ path }) => path.startsWith(folder));
    if (asset) throw assetMissing(asset.url);
  }
}

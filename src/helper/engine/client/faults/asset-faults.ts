import { assetMissing } from '../../../base/assets/missing-assets.js';
import type { SecurePdfError } from '../../../base/secure-pdf-error.js';
import type { WorkerChannel } from '../connection/channel.js';

/** The folder of the character maps, which are the only assets that text extraction needs. */
export const CHARACTER_MAPS = 'cmaps/';

/**
 * The viewer's own files that the worker needed and could not load. Without a font, character map or decoder, pdf.js
 * carries on and leaves a gap. It asks for each only once, possibly before the document opens, so this keeps a list.
 */
export class AssetFaults {
  readonly #missing: { path: string; url: string }[] = [];

  constructor({ channel }: WorkerChannel) {
    channel.on('asset-missing', (asset) => this.#missing.push(asset));
  }

  /** The error for the first missing file in `folder`, or in any folder. */
  of(folder = ''): SecurePdfError | undefined {
    const asset = this.#missing.find(({ path }) => path.startsWith(folder));
    return asset && assetMissing(asset.url);
  }

  throwIfMissing(folder: string): void {
    const error = this.of(folder);
    if (error) throw error;
  }
}

/** The entry of `worker.js`: pdf.js's worker, with our decryptor and image policy inside it. */
import { installAssetLoading } from './asset-loading.js';
import { installDecryption } from './decryption.js';
import { installJpxScaling } from './jpx-scaling.js';

installAssetLoading();
installDecryption();
installJpxScaling();

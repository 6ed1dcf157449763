/** The entry of `worker.js`: pdf.js's worker, with our decryptor, limits and image policy inside it. */
import '../../browser/polyfills.js';
import { installAssetLoading } from './asset-loading.js';
import { installStreamChecks } from './damage/damaged-streams.js';
import { installImageFaults } from './damage/image-faults.js';
import { installPageFaults } from './damage/page-faults.js';
import { installPageTreeRepair } from './damage/page-tree.js';
import { installSalvage } from './damage/salvage.js';
import { installDecryption } from './decryption.js';
import { installLazyFonts } from './lazy-fonts.js';
import { installLigatureOrder } from './ligatures.js';
import { installLimits } from './limit-enforcement.js';
import { installImageScaling } from './scaling/image-scaling.js';

// pdf.js leaves some promises unwatched in a damaged file, and their errors would quote it in the console.
addEventListener('unhandledrejection', (event) => event.preventDefault());

installAssetLoading();
installDecryption();
installLigatureOrder();
installLimits();
installSalvage();
installPageTreeRepair();
installStreamChecks();
installPageFaults();
installLazyFonts();
// Each wraps what came before it, and an image's size must be judged before it is scaled.
installImageFaults();
installImageScaling();

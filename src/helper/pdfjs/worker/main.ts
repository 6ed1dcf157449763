/** The entry of `worker.js`: pdf.js's worker, with our decryptor, limits and image policy inside it. */
import '../../base/browser/polyfills.js';
import { installAssetLoading } from './core/asset-loading.js';
import { installAttachmentReading } from './decryption/attachments.js';
import { installStreamChecks } from './damage/damaged-streams.js';
import { installFontFaults } from './fonts/font-faults.js';
import { installImageFaults } from './damage/image-faults.js';
import { installPageFaults } from './damage/page-faults.js';
import { installPageTreeRepair } from './damage/page-tree.js';
import { installSalvage } from './damage/salvage.js';
import { installDecryption } from './decryption/decryption.js';
import { installFieldAppearances } from './field-appearances.js';
import { installClippingText } from './fonts/glyph-outlines.js';
import { installLazyFonts } from './fonts/lazy-fonts.js';
import { installSubstituteFonts } from './fonts/substitute-fonts.js';
import { installLimits } from './core/limits.js';
import { installImageScaling } from './scaling/image-scaling.js';
import { installStandInCheck } from './stand-ins.js';
import { installLigatureOrder, installOverprintRemoval } from './text-extraction.js';

// pdf.js leaves some promises unwatched in a damaged file, and their errors would quote it in the console.
addEventListener('unhandledrejection', (event) => event.preventDefault());

installAssetLoading();
installDecryption();
installAttachmentReading();
installLigatureOrder();
installLimits();
installSalvage();
installPageTreeRepair();
installStreamChecks();
installStandInCheck();
installOverprintRemoval();
installPageFaults();
installFontFaults();
installLazyFonts();
installSubstituteFonts();
installClippingText();
installFieldAppearances();
// Each wraps what came before it, and an image's size must be judged before it is scaled.
installImageFaults();
installImageScaling();

/**
 * pdf.js's worker with our patches. Each patch has its reason and its test in
 * `engine/changes`.
 */
// pdf.js looks for what this adds as it loads.
import './scaling/bitmap-decoder.js';
import { serveCopies } from './copies/copy-requests.js';
import { installAssetLoading } from './core/asset-loading.js';
import { installLimits, limitPageCount } from './core/limits.js';
import { findCountedPage } from './core/page-lookup.js';
import { installOwnContent, readPlainContent } from './core/plain-content.js';
import { seam, type Wrapper } from './core/seam.js';
import { countSteps, installContentJoining, limitDrawnContent } from './damage/content-limits.js';
import { checkOperands, installSyntaxChecks } from './damage/content-syntax.js';
import { recordDamagedFont } from './damage/damaged-fonts.js';
import { installStreamChecks } from './damage/damaged-streams.js';
import {
  checkDecodedImage,
  checkImageLayers,
  checkPaintedImage,
  installImageFaults,
} from './damage/image-faults.js';
import { installColorChecks } from './damage/lost-colors.js';
import { reportDamagedContent, servePageChecks } from './damage/page-dependencies.js';
import { installPageFaults } from './damage/page-faults.js';
import { findPageBehindDamage, installPageTreeRepair, recordOpenDocument } from './damage/page-tree.js';
import { installSalvage } from './damage/salvage.js';
import { recordUsedResources } from './damage/used-resources.js';
import { installAttachmentReading } from './decryption/attachments.js';
import { installDecryption } from './decryption/decryption.js';
import { installFieldAppearances } from './forms/field-appearances.js';
import { recordEndOfContent, reportFontFaults } from './fonts/font-faults.js';
import { outlineClippingText } from './fonts/glyph-outlines.js';
import { deferFontLoading } from './fonts/lazy-fonts.js';
import { installSubstituteFonts, substituteMissingFont } from './fonts/substitute-fonts.js';
import { serveForms } from './forms/form-requests.js';
import { installAnnotationLists } from './reading/read-annotations.js';
import { servePages } from './reading/read-pages.js';
import { installPrintLayers } from './document/print-layers.js';
import { shrinkBilevelImage } from './scaling/bilevel-images.js';
import { trackImagePlacement } from './scaling/image-placement.js';
import { applyImageSize, chooseImageSize, installImageScaling } from './scaling/image-scaling.js';
import { shrinkDecodedJpeg } from './scaling/jpeg-decoding.js';
import { decodeJpegInBrowser, installBrowserJpegs } from './scaling/browser-jpeg.js';
import { installSrgbCheck } from './scaling/srgb-profile.js';
import { reportSignatures, serveSignatures } from './signatures/signature-requests.js';
import { installStatusLayers, leaveOutStatusLayers, serveStatusLayers } from './signatures/status-layers.js';
import { reportStandIn } from './document/stand-ins.js';

// In a damaged file pdf.js leaves some rejections unhandled, and their errors would quote the file in the console.
addEventListener('unhandledrejection', (event) => event.preventDefault());

// No two of these patch the same thing, so their order does not matter.
installAssetLoading();
installDecryption();
installAttachmentReading();
installAnnotationLists();
installLimits();
installContentJoining();
installOwnContent();
installSalvage();
installPageTreeRepair();
installStreamChecks();
installSyntaxChecks();
installColorChecks();
installPageFaults();
installSubstituteFonts();
installFieldAppearances();
installPrintLayers();
installStatusLayers();
installImageFaults();
installImageScaling();
installBrowserJpegs();
installSrgbCheck();

serveCopies();
serveForms();
servePageChecks();
serveSignatures();
serveStatusLayers();
servePages();

// The methods that several features need. In each list the first wrapper is called first, and the last calls pdf.js.
const { Catalog, EvaluatorPreprocessor, PartialEvaluator, PDFDocument, PDFImage } = seam;
wrap(PDFDocument.prototype, 'checkLastPage', [
  reportSignatures,
  reportStandIn,
  recordOpenDocument,
  limitPageCount,
]);
wrap(Catalog.prototype, 'getPageDict', [findPageBehindDamage, findCountedPage]);
wrap(EvaluatorPreprocessor.prototype, 'read', [recordUsedResources, deferFontLoading, readPlainContent]);
wrap(EvaluatorPreprocessor.prototype, 'preprocessCommand', [countSteps, checkOperands]);
wrap(PartialEvaluator.prototype, 'getOperatorList', [
  leaveOutStatusLayers,
  trackImagePlacement,
  recordEndOfContent,
  reportDamagedContent,
  limitDrawnContent,
]);
wrap(PartialEvaluator.prototype, 'translateFont', [substituteMissingFont, recordDamagedFont]);
wrap(PartialEvaluator.prototype, 'handleText', [outlineClippingText, reportFontFaults]);
// The checks are nearest to the decoder, so that they see an image's size before it is reduced.
wrap(PartialEvaluator.prototype, 'buildPaintImageXObject', [chooseImageSize, checkPaintedImage]);
wrap(PDFImage, 'buildImage', [applyImageSize, checkImageLayers]);
wrap(PDFImage.prototype, 'createImageData', [
  shrinkDecodedJpeg,
  checkDecodedImage,
  decodeJpegInBrowser,
  shrinkBilevelImage,
]);

function wrap<Owner, Key extends keyof Owner>(owner: Owner, key: Key, wrappers: Wrapper<Owner[Key]>[]): void {
  owner[key] = wrappers.reduceRight((method, wrapper) => wrapper(method), owner[key]);
}

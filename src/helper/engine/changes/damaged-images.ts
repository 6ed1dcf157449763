import { DAMAGE_HOOK_TEST, type Change } from './change.js';

const PATCHES = 'test/helper/engine/changes/patches.test.js';

/** Reporting the images that pdf.js skips. */
export const DAMAGED_IMAGES_CHANGES: Change[] = [
  {
    edit: 'image-without-size',
    reason: 'pdf.js skips an image that has no width or height.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    before: 'if (!(w && typeof w === "number") || !(h && typeof h === "number")) {',
    after: `if (!(w && typeof w === "number") || !(h && typeof h === "number")) {
      hooks.onContentSkipped("image-without-size", this.pageIndex);`,
    test: DAMAGE_HOOK_TEST,
  },
  {
    edit: 'inline-image-skipped',
    reason: 'pdf.js skips a small inline image that it cannot read.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    before: 'catch (reason) {',
    after: 'catch (reason) { hooks.onContentSkipped("inline-image-skipped", this.pageIndex);',
    test: DAMAGE_HOOK_TEST,
  },
  {
    patch: 'PartialEvaluator.buildPaintImageXObject',
    wrapper: 'checkPaintedImage',
    reason: 'Checks JPEG data, fax data and stencils, and records the page of each image.',
    test: [PATCHES, 'reports a stencil that is too large or damaged'],
  },
  {
    patch: 'PDFImage.buildImage',
    wrapper: 'checkImageLayers',
    reason:
      'Reports an image that cannot be set up, or whose mask or JPEG 2000 header states too large a size.',
    test: [PATCHES, 'leaves out an image whose mask is too large'],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'checkDecodedImage',
    reason: 'Reports an image that cannot be decoded, or only in part.',
    test: ['test/loader/damage.test.js', 'with ${fault} gets a notice, and the others are shown'],
  },
  {
    patch: 'PartialEvaluator._sendImgData',
    reason:
      'If the browser refuses to send an image, the page waits for it for ever, or silently goes without.',
    test: [PATCHES, 'reports ${name} that the browser refuses to send'],
  },
  {
    edit: 'copy-or-decode',
    reason: 'The page would also wait for ever if the main thread fails to copy another page’s image.',
    within: 'PartialEvaluator.buildPaintImageXObject',
    before: '"CopyLocalImage", { imageRef }])',
    after: '"CopyLocalImage", { imageRef }]).catch(() => 0)',
    test: [PATCHES, 'decodes a shared image again if it cannot be copied'],
  },
  {
    patch: 'GlobalImageCache.getData',
    reason: 'Reports a damaged image on the later pages that take it from the cache.',
    test: [PATCHES, 'reports a damaged image on every page that shares it'],
  },
];

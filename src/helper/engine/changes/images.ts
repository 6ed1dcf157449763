import type { Change } from './change.js';

const JPEG = 'test/helper/engine/worker/jpeg.test.js';
const PATCHES = 'test/helper/engine/changes/patches.test.js';
const LIMITS = 'test/helper/engine/worker/limits.test.js';

/** Decoding an image no larger than the screen needs. */
export const IMAGES_CHANGES: Change[] = [
  {
    patch: 'PartialEvaluator.getOperatorList',
    wrapper: 'trackImagePlacement',
    reason: 'Finds how many pixels an image will cover.',
    test: [JPEG, "is decoded once, and kept small${hasMask ? ', with a mask' : ''}"],
  },
  {
    edit: 'image-state',
    reason:
      'Passes the graphics state, which gives the size that an image is drawn at, along with the image.',
    within: 'PartialEvaluator.getOperatorList.paintXObject',
    before: 'image: xobj,',
    after: 'image: xobj, state: stateManager.state,',
    test: [JPEG, "is decoded once, and kept small${hasMask ? ', with a mask' : ''}"],
  },
  {
    patch: 'PartialEvaluator.buildPaintImageXObject',
    wrapper: 'chooseImageSize',
    reason: 'Chooses the size to decode a JPEG or JPEG 2000 image at.',
    test: [JPEG, "is decoded once, and kept small${hasMask ? ', with a mask' : ''}"],
  },
  {
    edit: 'image-cache-key',
    reason: 'Each size of an image is cached under its own key.',
    places: [
      {
        within: 'PartialEvaluator.buildPaintImageXObject',
        before: 'async buildPaintImageXObject({',
        after: 'async buildPaintImageXObject({ imageKey,',
      },
      {
        within: 'PartialEvaluator.buildPaintImageXObject',
        before: 'const imageRef = dict.objId;',
        after: 'const imageRef = imageKey ?? dict.objId;',
      },
    ],
    test: [JPEG, 'is decoded again for a larger place'],
  },
  {
    patch: 'GlobalImageCache.startDecodedImage',
    reason:
      'In Firefox, pdf.js keeps a second copy of each image in the worker. It cannot free one that is cached under our key, and later sends it closed.',
    test: [
      'test/browsers/engines.test.js',
      'draws an image that pages share after it has let go of one of them',
    ],
  },
  {
    patch: 'PDFImage.buildImage',
    wrapper: 'applyImageSize',
    reason: 'Passes the chosen size to the decoder.',
    test: ['test/helper/engine/worker/jpx.test.js', 'are decoded no larger than the screen needs'],
  },
  {
    edit: 'software-canvases',
    reason:
      'WebKitGTK frees an accelerated bitmap from a worker in the wrong OpenGL context, and then loses other pictures (WebKit bug 322349).',
    before: '.getContext("2d")',
    after: '.getContext("2d", { willReadFrequently: true })',
    count: 7,
    test: [PATCHES, 'makes the bitmaps of images on canvases that are not accelerated'],
  },
  {
    edit: 'jpeg-reduction',
    reason: "Has the browser's JPEG decoder decode at the chosen size.",
    within: 'JpegStream.getTransferableImage',
    before: 'const reducePower = ImageResizer.getReducePower(frameWidth, frameHeight);',
    after: `const wanted = frameWidth === width && frameHeight === height ? hooks.jpegReduction(this) : 0;
      const reducePower = Math.max(ImageResizer.getReducePower(frameWidth, frameHeight), wanted);`,
    test: [PATCHES, "has the browser's decoder reduce a JPEG, and sends pixels that are ready to draw"],
  },
  {
    edit: 'jpeg-size',
    reason: 'Our stand-in for `ImageDecoder` needs the full size to halve a JPEG as it is decoded.',
    within: 'JpegStream.getTransferableImage',
    before: 'init.desiredWidth =',
    after: 'init.fullSize = useImageDecoder; init.desiredWidth =',
    test: [PATCHES, 'has the browser decode a JPEG where there is no ImageDecoder, as in Safari'],
  },
  {
    patch: 'JpegStream.getTransferableImage',
    reason:
      "Turns the video frame from the browser's JPEG decoder into pixels in the worker, and not on the main thread.",
    test: [PATCHES, "has the browser's decoder reduce a JPEG, and sends pixels that are ready to draw"],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'decodeJpegInBrowser',
    reason:
      "pdf.js keeps a JPEG in an ICC colour space or with a soft mask from the browser's decoder, and takes ten times as long.",
    test: [JPEG, 'has its colours converted once, ${name}'],
  },
  {
    patch: 'PDFImage.getImageBytes',
    reason:
      'pdf.js inverts an image that has no filter in the file itself, so every second drawing of it is wrong.',
    test: [JPEG, 'lets the page show through as the mask says, at any size: ${name}'],
  },
  {
    edit: 'jpeg-for-browser',
    reason: "Lets `decodeJpegInBrowser` hide the JPEG's own profile from the browser.",
    within: 'JpegStream.getTransferableImage',
    before: 'const init = { data,',
    after: 'const init = { data: hooks.jpegForBrowser(this, data),',
    test: [JPEG, 'has its colours converted once, ${name}'],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'shrinkDecodedJpeg',
    reason: 'Shrinks a JPEG that only pdf.js can decode, so that it is not kept at full size.',
    test: [JPEG, "is decoded once, and kept small${hasMask ? ', with a mask' : ''}"],
  },
  {
    patch: 'PDFImage.createImageData',
    wrapper: 'shrinkBilevelImage',
    reason: 'pdf.js gives each pixel of a large black-and-white image four bytes, before it shrinks it.',
    test: [LIMITS, 'show 139 million pixels of ${kind}'],
  },
  {
    patch: 'PDFImage.createMask',
    reason:
      'pdf.js gives each pixel of a large stencil four bytes before it shrinks it, and makes a bitmap even of a tiny one.',
    test: [LIMITS, 'show 139 million pixels of ${kind}'],
  },
];

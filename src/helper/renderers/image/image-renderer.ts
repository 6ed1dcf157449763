import { importPart } from '../../base/assets/missing-assets.js';
import type { Renderer } from '../renderer.js';
import { imageTypeOf } from './image-type.js';

/** PNG, JPEG, WebP and JPEG 2000. Each of several images is a page. */
export const imageRenderer: Renderer = {
  id: 'image',
  name: 'image',
  mediaTypes: ['image/png', 'image/jpeg', 'image/webp', 'image/jp2', 'image/jpx', 'image/j2c'],
  extensions: ['png', 'jpg', 'jpeg', 'webp', 'jp2', 'jpx', 'jpf', 'j2c', 'j2k'],
  // A PDF's header may stand anywhere near the start, and so in an image's comments. A signature cannot.
  priority: 1,
  multiple: true,
  sniff: (start) => imageTypeOf(start) ?? false,
  open: async (files, options) => (await importPart(import('./open-images.js'))).openImages(files, options),
};

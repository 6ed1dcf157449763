/** Every change that we make to pdf.js. The build reads this folder, and none of it is bundled. See docs/pdfjs.md. */
import { DAMAGED_IMAGES_CHANGES } from './damaged-images.js';
import { DAMAGED_PAGES_CHANGES } from './damaged-pages.js';
import { DAMAGED_STREAMS_CHANGES } from './damaged-streams.js';
import { FIELDS_CHANGES } from './fields.js';
import { FILES_CHANGES } from './files.js';
import { FONTS_CHANGES } from './fonts.js';
import { IMAGES_CHANGES } from './images.js';
import { LIMITS_CHANGES } from './limits.js';
import { LOADING_CHANGES } from './loading.js';
import { MAIN_THREAD_CHANGES } from './main-thread.js';
import { SPEED_CHANGES } from './speed.js';
import { TEXT_CHANGES } from './text.js';

export const CHANGES = {
  /** pdf.worker.mjs */
  worker: [
    ...DAMAGED_IMAGES_CHANGES,
    ...DAMAGED_PAGES_CHANGES,
    ...DAMAGED_STREAMS_CHANGES,
    ...FIELDS_CHANGES,
    ...FILES_CHANGES,
    ...FONTS_CHANGES,
    ...IMAGES_CHANGES,
    ...LIMITS_CHANGES,
    ...LOADING_CHANGES,
    ...SPEED_CHANGES,
    ...TEXT_CHANGES,
  ],
  /** pdf.mjs */
  page: MAIN_THREAD_CHANGES,
};

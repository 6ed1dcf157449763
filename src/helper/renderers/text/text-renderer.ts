import { importPart } from '../../base/assets/missing-assets.js';
import { describeBytes } from '../../source/sniff/describe-content.js';
import type { Renderer } from '../renderer.js';
import { decodeText } from './decode-text.js';

/** Plain text, on A4 pages in a fixed-width font. */
export const textRenderer: Renderer = {
  id: 'text',
  name: 'text',
  mediaTypes: ['text/plain', 'text/csv', 'text/tab-separated-values'],
  extensions: ['txt', 'text', 'csv', 'tsv', 'log'],
  // A server's error page is text too, and should be named as an error rather than shown as a statement.
  sniff: (start) =>
    !describeBytes(start) && decodeText(start, { isWhole: false })?.isDoubtful === false && 'maybe',
  open: async (files, options) => (await importPart(import('./open-text.js'))).openText(files, options),
};

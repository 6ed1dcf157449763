/** The renderers that come with the package. They are not in `renderers/`, because two of them open a PDF, which that folder may not import. */
import { importChunk } from '../base/assets/missing-assets.js';
import { onAbort } from '../base/cancellation.js';
import { copySteps, runInSlices } from '../base/time-slicing.js';
import { toPdfBlob } from '../document/copies.js';
import type { PagedDocument } from '../document/paged-document.js';
import { imageTypeOf } from '../renderers/image/image-type.js';
import type { Renderer, RendererOptions } from '../renderers/renderer.js';
import { readPdf } from '../source/read-source.js';
import { describeBytes, isText } from '../source/sniff/describe-bytes.js';
import { hasPdfHeader } from '../source/sniff/pdf-structure.js';
import { loadFile, type FileProvider } from './load-file.js';
import { unlockFile } from './unlock-file.js';

export const pdfRenderer: Renderer = {
  id: 'pdf',
  name: 'PDF',
  mediaTypes: ['application/pdf', 'application/x-pdf'],
  extensions: ['pdf'],
  sniff: (start) => hasPdfHeader(start) && 'application/pdf',
  open: ([{ bytes }], options) => openPdf(bytes, options),
};

/** PNG, JPEG, WebP and JPEG 2000. Each of several images is a page. */
export const imageRenderer: Renderer = {
  id: 'image',
  name: 'image',
  mediaTypes: ['image/png', 'image/jpeg', 'image/webp', 'image/jp2', 'image/jpx', 'image/j2c'],
  extensions: ['png', 'jpg', 'jpeg', 'webp', 'jp2', 'jpx', 'jpf', 'j2c', 'j2k'],
  // An image's comments may contain `%PDF-`. Its signature is at a fixed offset, so that is better evidence.
  priority: 1,
  multiple: true,
  sniff: (start) => imageTypeOf(start) ?? false,
  open: async (files, { assetsUrl }) => {
    const { openImages } = await importChunk(import('../renderers/image/open-images.js'));
    return openImages(files, (pdf, signal) => openPdf(pdf, { assetsUrl, signal }));
  },
};

/** Plain text, on A4 pages in a fixed-width font. */
export const textRenderer: Renderer = {
  id: 'text',
  name: 'text',
  mediaTypes: ['text/plain', 'text/csv', 'text/tab-separated-values'],
  extensions: ['txt', 'text', 'csv', 'tsv', 'log'],
  // A server's error page is text too, and should be named as an error rather than shown as a statement.
  sniff: (start) => !describeBytes(start) && isText(start) && 'maybe',
  open: async (files, options) =>
    (await importChunk(import('../renderers/text/open-text.js'))).openText(files, options),
};

/** As `openDocument`, for bytes that must be a PDF. Their size was checked when they were first read. */
async function openPdf(source: Uint8Array, options: Partial<RendererOptions> = {}): Promise<PagedDocument> {
  const { assetsUrl, signal } = options;
  const provider = providerOf(source, signal);
  const file = await loadFile(provider, { assetsUrl, signal });
  onAbort(file.ended, provider.drop);
  return unlockFile(file, options);
}

function providerOf(
  source: Uint8Array,
  signal: AbortSignal | undefined,
): FileProvider & { drop: () => void } {
  let bytes = new Uint8Array(0);
  return {
    isForPdfOnly: true,
    async provide() {
      bytes = await readPdf(source, { maxBytes: Infinity, signal });
      return {
        bytes: await runInSlices(copySteps([bytes])),
        original: () => Promise.resolve(toPdfBlob(bytes)),
      };
    },
    // The host may keep a closed document, which must not keep our copy of the file.
    drop: () => void (bytes = new Uint8Array(0)),
  };
}

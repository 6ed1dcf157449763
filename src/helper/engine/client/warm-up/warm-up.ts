import type { PDFDocumentProxy } from 'pdfjs-dist';
import { unlessAborted } from '../../../base/cancellation.js';
import { nextTask } from '../../../base/time-slicing.js';
import type { WorkerChannel } from '../connection/channel.js';
import { drawPage } from '../drawing/draw-page.js';
import { HostResources } from '../drawing/host-resources.js';
import { MISSING_FONT, SAMPLE, sampleFile } from './sample-file.js';

/** Draws sample pages while the user types the password, so that the drawing code is optimised before page 1 needs it. */
export async function warmUp(
  worker: WorkerChannel,
  open: (file: Uint8Array, resources: HostResources) => Promise<PDFDocumentProxy>,
  shared: HostResources,
  signal: AbortSignal,
): Promise<void> {
  try {
    await nextTask();
    // A slow download here must not count as a stuck worker.
    const request = worker.requestWithoutTimeout(
      { kind: 'prefetch-font', name: MISSING_FONT },
      'font-prefetched',
    );
    const { bytes } = await unlessAborted(request, signal);
    // A page that is drawn without its font would report it missing, for a document that may not need it.
    if (!bytes) return;
    const file = await sampleFile(bytes);
    signal.throwIfAborted();
    // The sample's fonts are never revealed.
    const resources = new HostResources(shared);
    const pdf = await open(file, resources);
    const region = { x: 0, y: 0, width: SAMPLE.width, height: SAMPLE.height };
    for (let number = 1; number <= SAMPLE.pages; number++) {
      const page = await pdf.getPage(number);
      (await drawPage(page, { scale: 1, region, signal }, resources)).close();
      page.cleanup();
    }
    // The sample document stays open: cleaning it up would empty caches that the whole worker shares.
  } catch {
    // If the problem lasts, the real document runs into it too, and reports it.
  }
}

/** All that we use of the page half of pdf.js beyond its public API. `worker/seam.ts` has the other half. */
import type { PDFDocumentLoadingTask, RenderTask } from 'pdfjs-dist';
import { nextTask } from '../base/time-slicing.js';

interface PrivateRenderTask {
  _internalRenderTask: { _useRequestAnimationFrame: boolean };
}

interface PrivateLoadingTask {
  _transport: { fontLoader: { clear(): void }; filterFactory: { destroy(): void } } | null;
}

/** pdf.js waits for a frame before each slice of drawing, which wastes most of that frame and stalls a hidden tab. */
export function drawWithoutWaitingForFrames(task: RenderTask): void {
  (task as unknown as PrivateRenderTask)._internalRenderTask._useRequestAnimationFrame = false;
  task.onContinue = (proceed: () => void) => void nextTask().then(proceed);
}

/** pdf.js takes its fonts and filters out of the page only once the worker agrees, which an ended one never does. */
export function destroyWithoutWorker(task: PDFDocumentLoadingTask): void {
  const transport = (task as unknown as PrivateLoadingTask)._transport;
  task.destroy().catch(() => undefined);
  // Stops pdf.js at once from acting on messages that are already on their way.
  if (transport) Object.assign(transport, { destroyed: true });
  transport?.fontLoader.clear();
  transport?.filterFactory.destroy();
}

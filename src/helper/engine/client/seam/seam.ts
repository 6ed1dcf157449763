/**
 * All that we use of pdf.js's main-thread half beyond its public API. `worker/core/seam.ts` has the other half.
 * Each export overrides a part of pdf.js, and must be listed in `engine/changes/main-thread.ts`.
 */
import type { OPS as Operators, PDFDocumentLoadingTask, RenderTask } from 'pdfjs-dist';
// @ts-expect-error Only our build exports the classes.
import { CanvasGraphics, OPS } from 'pdfjs-dist/build/pdf.mjs';
import { nextTask } from '../../../base/time-slicing.js';
import { pixelSize, UNIT_SQUARE, widenedBox, widenPath } from './thin-shapes.js';

interface PrivateRenderTask {
  _internalRenderTask: { _useRequestAnimationFrame: boolean; _nextBound: () => Promise<void> };
}

interface PrivateLoadingTask {
  _transport: { fontLoader: { clear(): void }; filterFactory: { destroy(): void } } | null;
}

interface Graphics {
  ctx: CanvasRenderingContext2D;
  pendingClip: unknown;
  /** By the index of an operation. It lasts from one drawing to the next. */
  _pathCache: Map<number, Path2D>;
  constructPath: (
    this: Graphics,
    index: number,
    operator: number,
    data: [ArrayLike<number> | null],
    box: unknown,
  ) => void;
  paintSolidColorImageMask: (this: Graphics, index: number) => void;
}

/** Keeps a filled rule visible at any zoom, whether it is a path or a stretched pixel. Call it once. */
export function keepThinShapesVisible(): void {
  const graphics = (CanvasGraphics as { prototype: Graphics }).prototype;
  const {
    fill,
    eoFill,
    constructPath: pathCode,
    paintSolidColorImageMask: pixelCode,
  } = OPS as typeof Operators;
  const { constructPath, paintSolidColorImageMask } = graphics;
  // pdf.js finds each method by its operator's number.
  Object.assign(graphics, {
    [pathCode](this: Graphics, ...[index, operator, data, box]: Parameters<Graphics['constructPath']>) {
      const isFill = (operator === fill || operator === eoFill) && !this.pendingClip;
      const wider = isFill && data[0] && widenPath(data[0], pixelSize(this.ctx.getTransform()));
      if (!wider) return constructPath.call(this, index, operator, data, box);
      // The widened path suits this zoom only.
      this._pathCache.delete(index);
      constructPath.call(this, index, operator, [wider], box);
      this._pathCache.delete(index);
    },
    [pixelCode](this: Graphics, index: number) {
      const { ctx } = this;
      const transform = ctx.getTransform();
      const [[left, right], [bottom, top]] = widenedBox(UNIT_SQUARE, pixelSize(transform)) ?? UNIT_SQUARE;
      ctx.transform(right - left, 0, 0, top - bottom, left, bottom);
      paintSolidColorImageMask.call(this, index);
      ctx.setTransform(transform);
    },
  });
}

/** pdf.js waits for a frame before each slice of drawing, which wastes most of that frame and stalls a hidden tab. */
export function drawWithoutWaitingForFrames(task: RenderTask): void {
  (task as unknown as PrivateRenderTask)._internalRenderTask._useRequestAnimationFrame = false;
  // The first slice starts at once. If it is the only one, the picture is in the very next frame.
  task.onContinue = (proceed: () => void) => {
    task.onContinue = (proceed: () => void) => void nextTask().then(proceed);
    proceed();
  };
}

/** pdf.js says when a slice of drawing is about to start, but not when it has ended. A slice draws synchronously. */
export function wrapSlices(task: RenderTask, wrapper: (slice: () => Promise<void>) => Promise<void>): void {
  const internal = (task as unknown as PrivateRenderTask)._internalRenderTask;
  const slice = internal._nextBound;
  internal._nextBound = () => wrapper(slice);
}

/** pdf.js removes its fonts and filters from the DOM only after the worker replies, which an ended worker never does. */
export function destroyWithoutWorker(task: PDFDocumentLoadingTask): void {
  const transport = (task as unknown as PrivateLoadingTask)._transport;
  task.destroy().catch(() => undefined);
  // Stops pdf.js at once from acting on messages that are already on their way.
  if (transport) Object.assign(transport, { destroyed: true });
  transport?.fontLoader.clear();
  transport?.filterFactory.destroy();
}

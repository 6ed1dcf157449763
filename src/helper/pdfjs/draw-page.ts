import { AnnotationMode, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../base/cancellation.js';
import { createSurface, releaseSurface, toBitmap, type DrawingPlan } from '../document/drawing.js';
import type { Rotation } from '../base/geometry.js';
import type { FieldDrawing } from '../document/form.js';
import { drawWatermark } from '../document/watermark.js';
import type { SpareSurface } from './canvas-factory.js';
import { drawWithoutWaitingForFrames, keepThinShapesVisible } from './seam.js';

keepThinShapesVisible();

type Layers = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;

/** The optional content as it is on paper. `worker/print-layers.ts` has marked what to turn on. */
export async function printLayers(pdf: PDFDocumentProxy): Promise<Layers> {
  const layers = await pdf.getOptionalContentConfig({ intent: 'print' });
  for (const [id, { usage }] of layers as Iterable<[string, { usage: { isOnForPrint?: boolean } }]>)
    if (usage.isOnForPrint) layers.setVisibility(id, true, false);
  return layers;
}

export interface Drawing extends DrawingPlan {
  rotation?: Rotation | undefined;
  /** From `printLayers`, to draw for paper. */
  print?: Layers | undefined;
  fields?: (FieldDrawing & { storage: PDFDocumentProxy['annotationStorage'] }) | undefined;
  isPreview?: boolean | undefined;
  spare?: SpareSurface | undefined;
  /** Records the corners of each image in the page's `imageCoordinates`. */
  recordImages?: boolean;
  watermark?: string | undefined;
  signal?: AbortSignal | undefined;
}

export async function drawPage(
  page: PDFPageProxy,
  { scale, region, rotation = 0, print, fields, watermark, spare, recordImages, signal }: Drawing,
): Promise<ImageBitmap> {
  signal?.throwIfAborted();

  const surface = spare?.take(region) ?? createSurface(region.width, region.height);
  const viewport = page.getViewport({
    scale,
    rotation: page.rotate + rotation,
    offsetX: -region.x,
    offsetY: -region.y,
  });
  // pdf.js copies the storage as a drawing starts, so each drawing can have states of its own.
  for (const [id, state] of fields?.states ?? [])
    fields?.storage.setValue(
      id,
      state === 'hidden' ? { noView: true, noPrint: true } : { value: state === 'blank' ? '' : state },
    );
  const task = page.render({
    canvas: surface.canvas,
    viewport,
    ...(print && { intent: 'print', optionalContentConfigPromise: Promise.resolve(print) }),
    ...(fields && { annotationMode: AnnotationMode.ENABLE_STORAGE }),
    recordImages,
  });
  for (const id of fields?.states.keys() ?? []) fields?.storage.remove(id);
  drawWithoutWaitingForFrames(task);
  const stopWaiting = onAbort(signal, () => task.cancel());
  try {
    await task.promise.finally(stopWaiting);
    if (fields) {
      const fromPoints = new DOMMatrix(page.getViewport({ scale: 1 }).transform).inverse();
      surface.context.setTransform(new DOMMatrix(viewport.transform).multiply(fromPoints));
      fields.paint(surface.context);
    }
    if (watermark) drawWatermark(surface.context, watermark, viewport, region);
    return await toBitmap(surface);
  } finally {
    releaseSurface(surface);
  }
}

/** How long the worker keeps preparing a page if no drawing of it follows. pdf.js ignores a second or more. */
const PREPARATION_MS = 900;

/** Has the worker start parsing a page that is about to be drawn. */
export function preparePage(page: PDFPageProxy): void {
  const task = page.render({
    canvas: createSurface(1, 1).canvas,
    viewport: page.getViewport({ scale: 1 }),
  });
  task.promise.catch(() => undefined);
  task.cancel(PREPARATION_MS);
}

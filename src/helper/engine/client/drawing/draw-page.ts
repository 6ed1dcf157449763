import { AnnotationMode, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist';
import { onAbort } from '../../../base/cancellation.js';
import { createSurface, releaseSurface, toBitmap, type DrawingPlan } from '../../../drawing/drawing.js';
import type { Rotation } from '../../../base/geometry.js';
import type { FieldDrawing } from '../../../document/form.js';
import type { DocumentSignatures } from '../../../document/paged-document.js';
import { drawWatermark } from '../../../drawing/watermark.js';
import type { SpareSurface } from './canvas-factory.js';
import type { HostResources } from './host-resources.js';
import { drawWithoutWaitingForFrames, keepThinShapesVisible, wrapSlices } from '../seam/seam.js';

keepThinShapesVisible();

type Layers = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;

/** The optional content as it is on paper. `worker/document/print-layers.ts` has marked what to turn on. */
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
  fields?: FieldDrawing | undefined;
  hiddenLayers?: DocumentSignatures['hiddenLayers'];
  /** pdf.js's annotation storage, which carries the changes to fields and signatures to the worker. */
  storage?: PDFDocumentProxy['annotationStorage'];
  isPreview?: boolean | undefined;
  spare?: SpareSurface | undefined;
  /** Records the corners of each image in the page's `imageCoordinates`. */
  recordImages?: boolean;
  watermark?: string | undefined;
  signal?: AbortSignal | undefined;
}

export async function drawPage(
  page: PDFPageProxy,
  drawing: Drawing,
  resources: HostResources,
): Promise<ImageBitmap> {
  const {
    scale,
    region,
    rotation = 0,
    print,
    fields,
    storage,
    watermark,
    spare,
    recordImages,
    signal,
  } = drawing;
  signal?.throwIfAborted();

  const surface = spare?.take(region) ?? createSurface(region.width, region.height);
  const viewport = page.getViewport({
    scale,
    rotation: page.rotate + rotation,
    offsetX: -region.x,
    offsetY: -region.y,
  });
  // pdf.js copies the storage as a drawing starts, so each drawing can have states of its own.
  const states = widgetStates(drawing);
  for (const [id, state] of states) storage?.setValue(id, state);
  const task = page.render({
    canvas: surface.canvas,
    viewport,
    ...(print && { intent: 'print', optionalContentConfigPromise: Promise.resolve(print) }),
    ...((fields ?? states.size > 0) && { annotationMode: AnnotationMode.ENABLE_STORAGE }),
    recordImages,
  });
  for (const id of states.keys()) storage?.remove(id);
  drawWithoutWaitingForFrames(task);
  wrapSlices(task, (slice) => resources.withFonts(slice));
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

/** How widgets differ from the file's, as entries of pdf.js's annotation storage. */
function widgetStates({ fields, hiddenLayers }: Drawing): Map<string, object> {
  const states = new Map<string, object>();
  for (const [id, state] of fields?.states ?? [])
    states.set(
      id,
      state === 'hidden' ? { noView: true, noPrint: true } : { value: state === 'blank' ? '' : state },
    );
  for (const [id, statusLayers] of hiddenLayers ?? []) states.set(id, { statusLayers });
  return states;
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

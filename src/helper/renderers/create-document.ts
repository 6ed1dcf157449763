import { readPermissions, UNRESTRICTED } from '../../decrypt/dictionary/permissions.js';
import { unlessAborted } from '../base/cancellation.js';
import { rotateSize, rotateRect, type Rect, type Size } from '../base/geometry.js';
import { closedError, SecurePdfError, toSecurePdfError, type ErrorCode } from '../base/secure-pdf-error.js';
import {
  createSurface,
  renderFailedMessage,
  planDrawing,
  planSurvey,
  releaseSurface,
  requirePage,
  takePixels,
  toBitmap,
} from '../drawing/drawing.js';
import { checkPicture, damagedPage, findFault } from '../document/flawed-pages.js';
import { joinRuns, type TextRun } from '../document/page-content.js';
import type { DocumentMetadata, PagedDocument, RenderOptions } from '../document/paged-document.js';
import { drawWatermark } from '../drawing/watermark.js';
import { asOneFile } from './one-file.js';
import type { SourceFiles } from './renderer.js';

/** Only `area` of the page will show, at `scale` pixels per point. */
export interface DrawRequest {
  area: Rect;
  scale: number;
  /** Aborted once the picture is not wanted any more. */
  signal?: AbortSignal | undefined;
}

/** A text run whose other fields are optional. By default it is a line of its own, upright, from left to right. */
export type PlacedText = Pick<TextRun, 'text' | 'x' | 'y' | 'length' | 'fontSize'> & Partial<TextRun>;

/** What a renderer must know about its pages. Lengths are points, from the top left corner. */
export interface Pages {
  pageCount: number;
  getPageSize(page: number): Size | Promise<Size>;
  /** Draws in points, on white. */
  drawPage(page: number, context: CanvasRenderingContext2D, view: DrawRequest): void | Promise<void>;
  /** In reading order. With them, the text can be selected, searched and reflowed. */
  getTextRuns?(page: number): PlacedText[] | Promise<PlacedText[]>;
  /** Where the pictures are, which keep their colours in a page theme. */
  getImages?(page: number): Rect[] | Promise<Rect[]>;
  /**
   * Whether the page's data has damage that drawing does not notice.
   * @internal
   */
  isDamaged?(page: number, signal: AbortSignal): Promise<boolean>;
  close?(): void;
}

const NO_METADATA: DocumentMetadata = {
  title: null,
  author: null,
  subject: null,
  keywords: null,
  creator: null,
  producer: null,
  language: null,
  created: null,
  modified: null,
};

/** Makes a document from its pages, and handles regions, rotation, watermarks, errors and closing. */
export function createDocument(files: SourceFiles, pages: Pages): PagedDocument {
  const lifetime = new AbortController();
  const ended = lifetime.signal;
  const ask = async <T>(request: () => T | Promise<T>, code: ErrorCode, message: string): Promise<T> => {
    try {
      ended.throwIfAborted();
      return await unlessAborted(Promise.resolve(request()), ended);
    } catch (cause) {
      throw toSecurePdfError(cause, code, message);
    }
  };
  const read = <T>(request: () => T | Promise<T>) => ask(request, 'damaged-pdf', 'The document is damaged.');
  const readPage = async <T>(page: number, request: () => T | Promise<T>) => {
    requirePage(page, pages.pageCount);
    return ask(request, 'damaged-pdf', `Page ${page} is damaged.`);
  };
  const refuse = (code: ErrorCode, message: string) =>
    read(() => Promise.reject(new SecurePdfError(code, message)));

  const getPageSize = (page: number) => readPage(page, () => pages.getPageSize(page));
  const getTextRuns = (page: number) =>
    readPage(page, async () => ((await pages.getTextRuns?.(page)) ?? []).map(toTextRun));
  const getOriginal = () => read(() => asOneFile(files));
  const faultFinder = (page: number) => ({
    known: undefined,
    check: async () => ((await read(() => pages.isDamaged?.(page, ended))) ? damagedPage(page) : undefined),
  });
  const renderPage = async (page: number, options: RenderOptions = {}) => {
    const size = await unlessAborted(getPageSize(page), options.signal);
    const draw = planPageDrawing(pages, page, size, options);
    const picture = await unlessAborted(
      ask(draw, 'render-failed', renderFailedMessage(page)),
      options.signal,
    );
    return checkPicture(picture, faultFinder(page), options);
  };

  return {
    pageCount: pages.pageCount,
    encryption: null,
    // Only a PDF can hold highlights. They can still be made, shown and stored.
    permissions: { ...readPermissions(UNRESTRICTED, 6), annotate: false },
    damage: null,
    getPageSize,
    renderPage,
    getTextRuns,
    getText: (page) => getTextRuns(page).then(joinRuns),
    async surveyPage(page, purpose: RenderOptions = {}) {
      const size = await getPageSize(page);
      const images = await readPage(page, () => pages.getImages?.(page) ?? []);
      return {
        size,
        images,
        pixels: takePixels(await renderPage(page, { width: planSurvey(size).region.width, isPreview: true })),
        fault: await findFault(faultFinder(page), purpose),
      };
    },
    getStructure: (page) => readPage(page, () => null),
    getAnnotations: (page) => readPage(page, () => []),
    getPageLabels: () => read(() => null),
    getOutline: () => read(() => []),
    getMetadata: () => read(() => ({ ...NO_METADATA })),
    getAttachments: () => read(() => []),
    getAttachment: () => refuse('damaged-pdf', 'The document has no attachments.'),
    getOriginal,
    getUnlockedCopy: getOriginal,
    getHighlightedCopy: () => refuse('not-permitted', 'Highlights can be saved only in a PDF.'),
    close() {
      if (ended.aborted) return;
      lifetime.abort(closedError());
      pages.close?.();
    },
  };
}

function toTextRun(run: PlacedText, index: number, { length: count }: PlacedText[]): TextRun {
  if (typeof run.text !== 'string' || !Number.isFinite(run.x + run.y + run.length + run.fontSize))
    throw new SecurePdfError(
      'render-failed',
      "The renderer's text runs each need text, x, y, length and fontSize.",
    );
  return {
    after: index < count - 1 ? '\n' : '',
    angle: 0,
    family: 'sans-serif',
    isRightToLeft: false,
    ...run,
  };
}

/** Checks the request at once, and returns a function that draws. */
function planPageDrawing(
  pages: Pages,
  page: number,
  size: Size,
  options: RenderOptions,
): () => Promise<ImageBitmap> {
  const { rotation = 0, watermark, signal } = options;
  const { scale, region } = planDrawing(size, options);
  const shown = rotateSize(size, rotation);
  const times = ({ x, y, width, height }: Rect, by: number) => ({
    x: x * by,
    y: y * by,
    width: width * by,
    height: height * by,
  });
  const area = rotateRect(times(region, 1 / scale), shown, (360 - rotation) % 360);
  const corner = rotateRect({ x: 0, y: 0, width: 0, height: 0 }, size, rotation);

  return async () => {
    const { canvas, context } = createSurface(region.width, region.height);
    try {
      context.save();
      context.fillStyle = 'white';
      context.fillRect(0, 0, region.width, region.height);
      context.fillStyle = 'black';
      context.setTransform(scale, 0, 0, scale, corner.x * scale - region.x, corner.y * scale - region.y);
      context.rotate((rotation * Math.PI) / 180);
      await pages.drawPage(page, context, { area, scale, signal });
      context.restore();
      if (watermark) drawWatermark(context, watermark, times({ x: 0, y: 0, ...shown }, scale), region);
      return await toBitmap({ canvas, context });
    } finally {
      releaseSurface({ canvas });
    }
  };
}

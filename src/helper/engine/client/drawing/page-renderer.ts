import type { PDFPageProxy } from 'pdfjs-dist';
import type { AssetFaults } from '../faults/asset-faults.js';
import { drawPage, preparePage, type Drawing } from './draw-page.js';
import type { HostResources } from './host-resources.js';
import { PictureAhead } from './picture-ahead.js';
import type { WorkerChannel } from '../connection/channel.js';

/** How many pages keep their drawing commands and decoded images, so that a zoom or pan redraws quickly. */
const PREPARED_PAGES = 2;

interface Engine {
  worker: WorkerChannel;
  assets: AssetFaults;
  resources: HostResources;
}

/** Draws pages, and decides when what pdf.js has prepared for a page must be thrown away. */
export class PageRenderer {
  readonly #worker: WorkerChannel;
  readonly #assets: AssetFaults;
  /** The least recently drawn comes first. */
  readonly #prepared = new Set<PDFPageProxy>();
  /** By page index: the scale beyond which an image that was decoded at a reduced size would blur. */
  readonly #sharpUpTo = new Map<number, number>();
  readonly #queues = new WeakMap<PDFPageProxy, Promise<unknown>>();
  readonly #resources: HostResources;
  #ahead: PictureAhead | undefined;

  constructor({ worker, assets, resources }: Engine) {
    this.#resources = resources;
    this.#worker = worker;
    this.#assets = assets;
    worker.channel.on('sharp-up-to', ({ pageIndex, scale }) => {
      this.#sharpUpTo.set(pageIndex, Math.min(scale, this.#sharpUpTo.get(pageIndex) ?? Infinity));
    });
  }

  get hasReducedImages(): boolean {
    return this.#sharpUpTo.size > 0;
  }

  /** `scale` is in pixels per point. */
  prepare(page: PDFPageProxy, scale: number): void {
    if (this.#ahead?.page === page) return;
    if (this.#wouldBlur(page, scale)) this.#release(page);
    this.#keepPrepared(page);
    this.#worker.channel.send({
      kind: 'page-scale',
      pageIndex: page.pageNumber - 1,
      scale: scale * page.userUnit,
    });
    preparePage(page);
  }

  /** Draws a picture for the next `render` to return, if that asks for the same one. */
  async drawAhead(page: PDFPageProxy, drawing: Drawing): Promise<void> {
    const stops = [this.#worker.ended, this.#resources.filterHeld];
    this.#ahead = new PictureAhead(page, drawing, stops, (signal) =>
      this.#enqueue(page, { ...drawing, signal }),
    );
    await this.#ahead.drawn;
  }

  async render(page: PDFPageProxy, drawing: Drawing): Promise<ImageBitmap> {
    const ahead = drawing.isPreview ? undefined : this.#ahead;
    if (!ahead) return this.#enqueue(page, drawing);
    this.#ahead = undefined;
    return (await ahead.take(page, drawing)) ?? this.#enqueue(page, drawing);
  }

  /** Requests for one page are queued, because pdf.js cannot drop a page's images while it draws them. */
  #enqueue(page: PDFPageProxy, drawing: Drawing): Promise<ImageBitmap> {
    const draw = () =>
      this.#drawSharp(page, drawing).finally(() => this.#prepared.has(page) || this.#release(page));
    const result = (this.#queues.get(page) ?? Promise.resolve()).then(draw);
    this.#queues.set(
      page,
      result.then(
        () => undefined,
        () => undefined,
      ),
    );
    return result;
  }

  async #drawSharp(page: PDFPageProxy, drawing: Drawing): Promise<ImageBitmap> {
    const pageIndex = page.pageNumber - 1;
    const unitScale = drawing.scale * page.userUnit;
    const wouldBlur = () => this.#wouldBlur(page, drawing.scale);
    const draw = () => {
      if (wouldBlur()) this.#release(page);
      if (!drawing.isPreview) this.#keepPrepared(page);
      this.#worker.channel.send({ kind: 'page-scale', pageIndex, scale: unitScale });
      return drawPage(page, drawing, this.#resources);
    };

    let bitmap = await draw();
    // A cancelled request at a smaller scale may have left the worker preparing the page for that smaller scale.
    if (wouldBlur()) {
      bitmap.close();
      bitmap = await draw();
    }
    const missingAsset = this.#assets.of();
    if (!missingAsset) return bitmap;
    bitmap.close();
    throw missingAsset;
  }

  #wouldBlur(page: PDFPageProxy, scale: number): boolean {
    return scale * page.userUnit > (this.#sharpUpTo.get(page.pageNumber - 1) ?? Infinity);
  }

  #keepPrepared(page: PDFPageProxy): void {
    this.#prepared.delete(page);
    this.#prepared.add(page);
    for (const oldest of [...this.#prepared].slice(0, -PREPARED_PAGES)) {
      this.#prepared.delete(oldest);
      this.#release(oldest);
    }
  }

  #release(page: PDFPageProxy): void {
    if (page.cleanup()) this.#sharpUpTo.delete(page.pageNumber - 1);
  }
}

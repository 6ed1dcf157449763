import { pixelRegion } from '../../base/geometry.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { CSS_PIXELS_PER_POINT } from '../../drawing/drawing.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { dictionaryOf } from '../../pdf/make-values.js';
import { PdfWriter } from '../../pdf/pdf-writer.js';
import type { DrawRequest } from '../create-document.js';
import type { Image } from './inspect-image.js';

/** Opens a PDF in our engine. */
export type OpenPdf = (bytes: Uint8Array, signal: AbortSignal) => Promise<PagedDocument>;

/**
 * Draws JPEG 2000, which browsers do not decode. As pages of a PDF, the images get our engine's decoder,
 * which works off
 * the page's thread and at no more than the size that is shown.
 */
export class JpxPictures {
  readonly #images: readonly Image[];
  readonly #openPdf: OpenPdf;
  readonly #lifetime = new AbortController();
  #pdf: Promise<PagedDocument> | undefined;

  constructor(images: readonly Image[], openPdf: OpenPdf) {
    this.#images = images;
    this.#openPdf = openPdf;
  }

  async draw(
    image: Image,
    context: CanvasRenderingContext2D,
    { area, scale, signal }: DrawRequest,
  ): Promise<void> {
    const points = image.width / CSS_PIXELS_PER_POINT;
    const width = Math.max(1, Math.round(points * scale));
    const options = { width, region: pixelRegion(area, width / points), signal };
    const pdf = (this.#pdf ??= this.#open());
    const bitmap = await pdf
      .then((open) => open.renderPage(this.#images.indexOf(image) + 1, options))
      .catch((error: unknown) => {
        // The worker may be gone, so the next page gets a new one.
        if (pdf === this.#pdf && error instanceof SecurePdfError && error.code !== 'damaged-pdf')
          this.#dropPdf();
        throw error;
      });
    context.drawImage(bitmap, area.x, area.y, area.width, area.height);
    bitmap.close();
  }

  close(): void {
    this.#lifetime.abort();
    this.#dropPdf();
  }

  #dropPdf(): void {
    this.#pdf?.then(
      (pdf) => pdf.close(),
      () => undefined,
    );
    this.#pdf = undefined;
  }

  #open(): Promise<PagedDocument> {
    const file = new PdfWriter();
    const pages = this.#images.map(({ bytes, width, height }) => {
      const [across, down] = [width / CSS_PIXELS_PER_POINT, height / CSS_PIXELS_PER_POINT];
      const image = { Subtype: 'Image', Width: width, Height: height, Filter: 'JPXDecode', SMaskInData: 1 };
      return dictionaryOf({
        MediaBox: [0, 0, across, down],
        Contents: file.add(dictionaryOf({}), `${across} 0 0 ${down} 0 0 cm/I Do`),
        Resources: dictionaryOf({ XObject: dictionaryOf({ I: file.add(dictionaryOf(image), bytes) }) }),
      });
    });
    return this.#openPdf(file.finishWithPages(pages), this.#lifetime.signal);
  }
}

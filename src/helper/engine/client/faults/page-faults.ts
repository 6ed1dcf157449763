import { describeCount, LIMITS } from '../../../base/limits.js';
import { SecurePdfError } from '../../../base/secure-pdf-error.js';
import { damagedPage } from '../../../document/flawed-pages.js';
import type { WorkerChannel } from '../connection/channel.js';
import type { PageFault } from '../../protocol/messages.js';

const TOO_MANY_PIXELS = {
  imagePixels: 'it has',
  colorPixels: 'it is not plain black and white, and has',
  slowJpegPixels: 'it is a JPEG that the browser cannot decode, and has',
  pagePixels: 'the images of that page together have',
};

/** The faults that the worker has reported for each page. It reports each once. */
export class PageFaults {
  readonly #worker: WorkerChannel;
  readonly #faults = new Map<number, PageFault>();

  constructor(worker: WorkerChannel) {
    this.#worker = worker;
    worker.channel.on('page-fault', ({ pageIndex, fault }) => {
      if (fault in TOO_MANY_PIXELS || !this.#faults.has(pageIndex + 1))
        this.#faults.set(pageIndex + 1, fault);
    });
  }

  /** Call it once the page is drawn. The worker then checks all that the page depends on. `id` is pdf.js's for the document. */
  async check(id: string, page: number): Promise<SecurePdfError | undefined> {
    if (!this.#faults.has(page))
      await this.#worker.request({ kind: 'check-page', id, pageIndex: page - 1 }, 'page-checked');
    return this.of(page);
  }

  /** The page's fault, from the reports that have arrived so far. */
  of(page: number): SecurePdfError | undefined {
    const fault = this.#faults.get(page);
    switch (fault) {
      case undefined:
        return undefined;
      case 'damaged':
        return damagedPage(page);
      case 'font-missing':
        return new SecurePdfError(
          'damaged-pdf',
          `Some text on page ${page} may be missing or wrong: the file leaves out a font that it needs.`,
        );
      default:
        return new SecurePdfError(
          'too-large',
          `An image on page ${page} is left out: ${TOO_MANY_PIXELS[fault]} more than ${describeCount(LIMITS[fault] / 1e6)} million pixels.`,
        );
    }
  }
}

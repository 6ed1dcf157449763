import { describeCount, LIMITS } from '../base/limits.js';
import { SecurePdfError } from '../base/secure-pdf-error.js';
import type { EngineWorker } from './engine-worker.js';
import type { PageFault } from './protocol.js';

/** The faults that the worker has reported for each page. It reports each once, before the page's drawing ends. */
export class PageFaults {
  readonly #faults = new Map<number, PageFault>();
  readonly #lostText = new Set<number>();

  constructor({ channel }: EngineWorker) {
    channel.on('text-fault', ({ pageIndex }) => this.#lostText.add(pageIndex + 1));
    channel.on('page-fault', ({ pageIndex, fault }) => {
      if (fault === 'too-large' || !this.#faults.has(pageIndex + 1)) this.#faults.set(pageIndex + 1, fault);
    });
  }

  hasLostText(page: number): boolean {
    return this.#lostText.has(page);
  }

  of(page: number): SecurePdfError | undefined {
    switch (this.#faults.get(page)) {
      case 'damaged':
        return new SecurePdfError(
          'damaged-pdf',
          `Page ${page} is damaged. Parts of it may be missing or wrong.`,
        );
      case 'too-large':
        return new SecurePdfError(
          'too-large',
          `An image on page ${page} is left out: it has more than ${describeCount(LIMITS.imagePixels / 1e6)} million pixels.`,
        );
      case 'font-missing':
        return new SecurePdfError(
          'damaged-pdf',
          `Some text on page ${page} may be missing or wrong: the file leaves out a font that it needs.`,
        );
      default:
        return undefined;
    }
  }
}

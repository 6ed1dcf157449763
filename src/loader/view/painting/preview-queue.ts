import type { PageAppearance } from '../../core/viewer.js';
import type { PreviewCache } from './preview-cache.js';

/** Two previews run at once, so that the worker reads one page while the main thread draws the other. */
const AT_ONCE = 2;

/** Fills the cache with the previews that are wanted. */
export class PreviewQueue {
  /** A running average of the time to draw one preview. */
  drawMs = 60;
  readonly #cache: PreviewCache;
  readonly #onDone: () => void;
  readonly #running = new Map<number, AbortController>();
  /** Pages whose preview failed. The error is not reported here, because drawing the full page reports it. */
  readonly #failed = new Set<number>();
  #appearance: PageAppearance | undefined;

  constructor(cache: PreviewCache, onDone: () => void) {
    this.#cache = cache;
    this.#onDone = onDone;
  }

  /** `pages` are the most urgent first. A preview that has started is not cancelled, because most of its cost is already spent. */
  update(pages: readonly number[], appearance: PageAppearance): void {
    if (appearance !== this.#appearance) this.stop();
    this.#appearance = appearance;
    const missing = pages.filter(
      (page) => !this.#cache.get(page, appearance) && !this.#running.has(page) && !this.#failed.has(page),
    );
    for (const page of missing.slice(0, AT_ONCE - this.#running.size)) void this.#draw(page, appearance);
  }

  stop(): void {
    for (const abort of this.#running.values()) abort.abort();
    this.#running.clear();
  }

  async #draw(page: number, appearance: PageAppearance): Promise<void> {
    const abort = new AbortController();
    this.#running.set(page, abort);
    const start = performance.now();
    const preview = await this.#cache.draw(page, appearance, abort.signal).catch(() => undefined);
    if (abort.signal.aborted) return;
    if (!preview) this.#failed.add(page);
    this.drawMs += (performance.now() - start - this.drawMs) / 3;
    this.#running.delete(page);
    this.#onDone();
  }
}

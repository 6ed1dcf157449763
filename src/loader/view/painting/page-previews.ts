import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { PageAppearance } from '../../core/viewer.js';
import type { PageView } from './page-view.js';
import { previewsOf, type PreviewCache } from './preview-cache.js';
import { planPreviews, type Outlook } from './preview-plan.js';
import { PreviewQueue } from './preview-queue.js';

/** At rest, previews wait this long after the last sharp picture, so that the text layers come first. */
const REST_DELAY_MS = 150;

/** This many do not wait, because they are what the first moments of a flick show. */
const EARLY_PREVIEWS = 4;

export interface PreviewListener {
  /** A preview is ready or due, so `draw` and `show` should be called again. */
  changed(): void;
  /** The preview that a page shows has a part missing. */
  flawed(view: PageView, error: SecurePdfError): void;
}

/**
 * While `busy`, no previews are drawn, because the current page or a pinch has priority. While `finishing`, that page is
 * sharp, and those near it are not yet.
 */
export type Activity = 'moving' | 'busy' | 'finishing' | 'resting';

/** Keeps pages from being blank: draws previews ahead of the user, and shows them until there is a sharp picture. */
export class PagePreviews {
  readonly #cache: PreviewCache;
  readonly #queue: PreviewQueue;
  readonly #listener: PreviewListener;
  #rest: { timer: number; hasBegun: boolean } | undefined;

  constructor(document: PagedDocument, listener: PreviewListener) {
    this.#cache = previewsOf(document);
    this.#queue = new PreviewQueue(this.#cache, () => listener.changed());
    this.#listener = listener;
  }

  /** Returns the pages that are being drawn, or are next. */
  draw(
    activity: Activity,
    outlook: Omit<Outlook, 'drawMs'>,
    views: readonly PageView[],
    appearance: PageAppearance,
  ): number[] {
    if (activity === 'resting') this.#rest ??= this.#startRest();
    else this.#endRest();
    if (activity === 'busy') this.#queue.stop();
    const mayDraw = activity === 'moving' || this.#rest?.hasBegun;
    const most = mayDraw ? Infinity : activity === 'busy' ? 0 : EARLY_PREVIEWS;
    const planned = planPreviews({ ...outlook, drawMs: this.#queue.drawMs }).slice(0, most);
    const wanted = planned.filter((page) => !views.some((view) => view.page === page && view.hasPicture));
    this.#queue.update(wanted, appearance);
    return wanted;
  }

  show(views: readonly PageView[], appearance: PageAppearance): void {
    for (const view of views) {
      if (view.hasPicture) continue;
      const preview = this.#cache.get(view.page, appearance);
      if (view.showPreview(preview?.canvas) && preview?.fault) this.#listener.flawed(view, preview.fault);
    }
  }

  destroy(): void {
    this.#endRest();
    this.#queue.stop();
    this.#cache.clear();
  }

  #startRest() {
    const begin = () => {
      rest.hasBegun = true;
      this.#listener.changed();
    };
    const rest = { timer: setTimeout(begin, REST_DELAY_MS), hasBegun: false };
    return rest;
  }

  #endRest(): void {
    clearTimeout(this.#rest?.timer);
    this.#rest = undefined;
  }
}

import type { TemplateResult } from 'lit';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { notPermitted } from '../../core/base/permissions.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import { canShareFiles, shareData } from './can-share.js';
import { fileName, warnOfLeftOutValues } from './download.js';

/**
 * Shares files for one element. A browser allows sharing for only a few seconds after a tap, so after a slow download
 * the user is shown a button to tap again.
 */
export class Sharer {
  readonly #viewer: Viewer;
  /** Set while the button is showing. */
  #answer: ((isWanted: boolean) => void) | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController({ hostUpdate: () => viewer.options.noDownload && this.#dismiss() });
  }

  /** Resolves to whether the file was shared: the user can cancel. */
  async share(file: Blob, hadActivation: boolean): Promise<boolean> {
    const viewer = this.#viewer;
    if (viewer.options.noDownload) throw notPermitted('shared');
    if (!canShareFiles()) throw new SecurePdfError('unsupported-browser', 'This browser cannot share files.');
    this.#dismiss();
    if (hadActivation && !navigator.userActivation.isActive && !(await this.#askAgain())) return false;
    warnOfLeftOutValues(viewer);
    try {
      await navigator.share(shareData(file, fileName(viewer, file)));
      return true;
    } catch (cause) {
      if (cause instanceof DOMException && cause.name === 'AbortError') return false;
      throw new SecurePdfError('not-permitted', 'The browser did not let the document be shared.', { cause });
    }
  }

  render(): TemplateResult | undefined {
    if (!this.#answer) return undefined;
    const { localize } = this.#viewer.words;
    return html`
      <div class="notice offer" part="notice" role="alert" @escape-key=${onEscape(this.#dismiss)}>
        <p dir="auto">${localize('readyToShare')}</p>
        <button type="button" class="button" part="notice-button" @click=${() => this.#answer?.(true)}>
          ${localize('share')}
        </button>
        ${iconButton(ICONS.close, localize('dismiss'), this.#dismiss)}
      </div>
    `;
  }

  #askAgain(): Promise<boolean> {
    const viewer = this.#viewer;
    viewer.signal.addEventListener('abort', this.#dismiss);
    viewer.requestUpdate();
    return new Promise((resolve) => {
      this.#answer = (isWanted) => {
        this.#answer = undefined;
        viewer.requestUpdate();
        resolve(isWanted);
      };
    });
  }

  readonly #dismiss = () => this.#answer?.(false);
}

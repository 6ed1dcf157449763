import type { TemplateResult } from 'lit';
import type { Attachment } from '../../../helper/document/page-content.js';
import type { CopyChoice } from '../../core/actions.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import { download, downloadAttachment } from './download.js';

/** Saves files for one element. An unlocked copy loses its signatures, and the user is told so first. */
export class Saver {
  readonly #viewer: Viewer;
  #isAsking = false;
  #hasAgreed = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController({
      hostUpdate: () => viewer.options.noDownload && this.#isAsking && this.#dismiss(),
    });
  }

  /** For `download()`. A call from the host is not delayed by a confirmation, so the user gets a notice instead. */
  download(copy: CopyChoice): Promise<void> {
    const viewer = this.#viewer;
    const hasAgreed = this.#hasAgreed;
    return download(viewer, copy, () => {
      if (copy.unlocked && !copy.highlighted && !copy.filled && this.#losesSignatures && !hasAgreed)
        viewer.notify(viewer.words.localize('unsignedCopy'));
    });
  }

  downloadAttachment(attachment: Pick<Attachment, 'id' | 'name'>): Promise<void> {
    return downloadAttachment(this.#viewer, attachment);
  }

  /** The toolbar's "Download without password". */
  async offerUnlockedCopy(): Promise<void> {
    const viewer = this.#viewer;
    if (!this.#losesSignatures) return viewer.actions.download({ unlocked: true });
    this.#isAsking = true;
    viewer.signal.addEventListener('abort', this.#dismiss);
    viewer.requestUpdate();
    await viewer.updateComplete;
    viewer.renderRoot.querySelector<HTMLElement>('.unsigned-copy .button')?.focus();
  }

  render(): TemplateResult | undefined {
    if (!this.#isAsking) return undefined;
    const { localize } = this.#viewer.words;
    return html`
      <div
        class="notice offer unsigned-copy"
        part="notice"
        role="alert"
        @escape-key=${onEscape(this.#dismiss)}
      >
        ${ICONS.alert}
        <p dir="auto">${localize('unsignedCopy')}</p>
        <button type="button" class="button" part="notice-button" @click=${this.#agree}>
          ${localize('saveUnsigned')}
        </button>
        ${iconButton(ICONS.close, localize('cancel'), this.#dismiss)}
      </div>
    `;
  }

  get #losesSignatures(): boolean {
    const { document } = this.#viewer;
    return Boolean(document?.signatures && document.encryption);
  }

  readonly #agree = () => {
    this.#dismiss();
    this.#hasAgreed = true;
    const saving = this.#viewer.actions.download({ unlocked: true });
    this.#viewer.reportFailure(
      saving.finally(() => (this.#hasAgreed = false)),
      'downloadUnlocked',
    );
  };

  readonly #dismiss = () => {
    this.#isAsking = false;
    this.#viewer.requestUpdate();
  };
}

import { css, html, nothing, type TemplateResult } from 'lit';
import type { StandIn } from '../../../helper/document/paged-document.js';
import { ICONS } from '../../ui/icons.js';
import { STAND_IN_KEYS } from '../../ui/language/stand-in-keys.js';
import type { SecurePdf } from '../../elements/secure-pdf.js';

const styles = css`
  .stand-in {
    flex-wrap: wrap;
    justify-content: end;
    row-gap: 0;
    padding-inline-end: 12px;
  }

  .stand-in p {
    min-width: 50%;
  }

  .stand-in .button {
    margin-block: 8px;
    padding: 0 14px;
  }

  @media print {
    .stand-in .button {
      display: none;
    }
  }
`;

/** Says that the pages are not the document, and leads to it. It cannot be dismissed, as that stays true. */
export class StandInNotice {
  readonly styles = [styles];
  readonly #viewer: SecurePdf;

  constructor(viewer: SecurePdf) {
    this.#viewer = viewer;
  }

  render(standIn: StandIn): TemplateResult {
    const viewer = this.#viewer;
    const { localize } = viewer.words;
    const button = (label: string, act: () => void) =>
      html`<button type="button" class="button" part="notice-button" @click=${act}>${label}</button>`;
    const download = () => viewer.reportFailure(viewer.download());
    const action =
      standIn === 'portfolio'
        ? button(localize('attachments'), () => (viewer.sidebar = 'attachments'))
        : !viewer.noDownload && button(localize('download'), download);
    return html`
      <div class="notice stand-in" part="notice" role="alert">
        ${ICONS.alert}
        <p dir="auto">${localize(STAND_IN_KEYS[standIn])}</p>
        ${action || nothing}
      </div>
    `;
  }
}

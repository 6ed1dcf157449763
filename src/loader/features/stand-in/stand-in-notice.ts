import { nothing, type TemplateResult } from 'lit';
import type { StandIn } from '../../../helper/document/paged-document.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';
import { STAND_IN_KEYS } from '../../ui/language/words.js';
import type { Viewer } from '../../core/viewer.js';

/** Says that the pages are only a placeholder, with a button to the real content. It cannot be dismissed. */
export function render(viewer: Viewer, standIn: StandIn): TemplateResult {
  const { localize } = viewer.words;
  const button = (label: string, act: () => void) =>
    html`<button type="button" class="button" part="notice-button" @click=${act}>${label}</button>`;
  const save = () => viewer.reportFailure(viewer.actions.download(), 'download');
  const action =
    standIn === 'portfolio'
      ? button(localize('attachments'), () => (viewer.options.sidebar = 'attachments'))
      : !viewer.options.noDownload && button(localize('download'), save);
  return html`
    <div class="notice offer" part="notice" role="alert">
      ${ICONS.alert}
      <p dir="auto">${localize(STAND_IN_KEYS[standIn])}</p>
      ${action || nothing}
    </div>
  `;
}

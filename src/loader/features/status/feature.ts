/** What the element shows in place of its pages while it is loading, locked or has failed. */
import { nothing, type TemplateResult } from 'lit';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { Progress } from '../../../helper/source/source.js';
import type { Feature } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';
import type { Words } from '../../ui/language/words.js';

const feature: Feature = { attach: (viewer) => ({ regions: { cover: () => statusPanel(viewer) } }) };

export default feature;

function statusPanel(viewer: Viewer): TemplateResult | undefined {
  const {
    words,
    session: { current: session },
  } = viewer;
  if (!session || session.isAsking) return undefined;
  const { state } = session;
  switch (state.status) {
    case 'loading':
      return loadingPanel(words, state.progress);
    case 'locked':
      return lockedPanel(words, state.lockScreen === 'panel', () => session.reveal());
    case 'error':
      return errorPanel(words, state.error, {
        retry: state.isWorthRetrying ? () => session.retry() : undefined,
        save:
          state.error.code === 'unsupported-browser' && !viewer.options.noDownload
            ? () => viewer.reportFailure(viewer.actions.download(), 'download')
            : undefined,
      });
    default:
      return undefined;
  }
}

function loadingPanel(words: Words, progress: Progress | undefined): TemplateResult {
  const transfer = progress?.loaded === progress?.total ? undefined : progress;
  return html`
    <div class="panel loading">
      <div class="card">
        ${
          transfer?.total
            ? html`<progress
                aria-label=${words.localize('downloading')}
                max=${transfer.total}
                value=${transfer.loaded}
              ></progress>`
            : html`<div class="spinner" role="progressbar" aria-label=${words.localize('loading')}></div>`
        }
        <p>${transfer ? words.localize('downloading') : words.localize('loading')}</p>
        <p class="amount">${transfer ? describeProgress(words, transfer) : nothing}</p>
      </div>
    </div>
  `;
}

function lockedPanel(words: Words, needsPassword: boolean, reveal: () => void): TemplateResult {
  return html`
    <div class="panel">
      <div class="card">
        ${needsPassword ? ICONS.lock : ICONS.hide}
        <h2>${needsPassword ? words.localize('lockedTitle') : words.localize('coveredTitle')}</h2>
        <p>${needsPassword ? words.localize('lockedText') : words.localize('coveredText')}</p>
        <button type="button" class="button" part="unlock-button" @click=${reveal}>
          ${needsPassword ? words.localize('enterPassword') : words.localize('showDocument')}
        </button>
      </div>
    </div>
  `;
}

function errorPanel(
  words: Words,
  error: SecurePdfError,
  { retry, save }: Record<'retry' | 'save', (() => void) | undefined>,
): TemplateResult {
  // The card can take focus, because it may have no button for focus to move to.
  return html`
    <div class="panel">
      <div class="card" role="alert" tabindex="-1">
        ${ICONS.alert}
        <h2>${words.localize('errorTitle')}</h2>
        <p part="error-message">${words.explain(error)}</p>
        ${error.code === 'too-many-attempts' ? html`<slot name="dialog-help"></slot>` : nothing}
        ${retry ? html`<button type="button" class="button" part="retry-button" @click=${retry}>${words.localize('retry')}</button>` : nothing}
        ${save ? html`<button type="button" class="button" part="download-button" @click=${save}>${words.localize('download')}</button>` : nothing}
      </div>
    </div>
  `;
}

function describeProgress(words: Words, { loaded, total }: Progress): string {
  const size = (bytes: number) =>
    (total ?? loaded) < 1e6
      ? words.number(Math.round(bytes / 1e3), { style: 'unit', unit: 'kilobyte' })
      : words.number(bytes / 1e6, {
          style: 'unit',
          unit: 'megabyte',
          minimumFractionDigits: 1,
          maximumFractionDigits: 1,
        });
  return total === null
    ? size(loaded)
    : words.localize('amountOf', { done: size(loaded), total: size(total) });
}

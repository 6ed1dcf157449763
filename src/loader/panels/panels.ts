/** What the element shows when it has no pages to show. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Progress } from '../../helper/source/source.js';
import { ICONS } from '../icons.js';
import { STRINGS } from '../strings.js';

export function loadingPanel(progress: Progress | undefined): TemplateResult {
  const download = progress?.loaded === progress?.total ? undefined : progress;
  return html`
    <div class="panel loading">
      <div class="card">
        ${
          download?.total
            ? html`<progress
                aria-label=${STRINGS.downloading}
                max=${download.total}
                value=${download.loaded}
              ></progress>`
            : html`<div class="spinner" role="progressbar" aria-label=${STRINGS.loading}></div>`
        }
        <p>${download ? STRINGS.downloading : STRINGS.loading}</p>
        <p class="amount">${download ? describeProgress(download) : nothing}</p>
      </div>
    </div>
  `;
}

export function lockedPanel(ask: () => void): TemplateResult {
  return html`
    <div class="panel">
      <div class="card">
        ${ICONS.lock}
        <h2>${STRINGS.lockedTitle}</h2>
        <p>${STRINGS.lockedText}</p>
        <button type="button" class="button" part="unlock-button" @click=${ask}>
          ${STRINGS.enterPassword}
        </button>
      </div>
    </div>
  `;
}

export function errorPanel(message: string): TemplateResult {
  return html`
    <div class="panel">
      <div class="card" role="alert">
        ${ICONS.alert}
        <h2>${STRINGS.errorTitle}</h2>
        <p part="error-message">${message}</p>
      </div>
    </div>
  `;
}

function describeProgress({ loaded, total }: Progress): string {
  const size = (bytes: number) =>
    (total ?? loaded) < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return total === null ? size(loaded) : STRINGS.amountOf(size(loaded), size(total));
}

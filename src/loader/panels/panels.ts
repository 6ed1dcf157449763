/** What the element shows in place of its pages, or over them. */
import { html, nothing, type TemplateResult } from 'lit';
import type { Damage } from '../../helper/paged-document.js';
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

export function lockedPanel(needsPassword: boolean, reveal: () => void): TemplateResult {
  return html`
    <div class="panel">
      <div class="card">
        ${needsPassword ? ICONS.lock : ICONS.hide}
        <h2>${needsPassword ? STRINGS.lockedTitle : STRINGS.coveredTitle}</h2>
        <p>${needsPassword ? STRINGS.lockedText : STRINGS.coveredText}</p>
        <button type="button" class="button" part="unlock-button" @click=${reveal}>
          ${needsPassword ? STRINGS.enterPassword : STRINGS.showDocument}
        </button>
      </div>
    </div>
  `;
}

export function errorPanel(message: string, retry: (() => void) | undefined): TemplateResult {
  return html`
    <div class="panel">
      <div class="card" role="alert">
        ${ICONS.alert}
        <h2>${STRINGS.errorTitle}</h2>
        <p part="error-message">${message}</p>
        ${retry ? html`<button type="button" class="button" part="retry-button" @click=${retry}>${STRINGS.retry}</button>` : nothing}
      </div>
    </div>
  `;
}

export function printingPanel(
  { done, total }: { done: number; total: number },
  cancel: () => void,
): TemplateResult {
  return html`
    <div class="panel loading veil">
      <div class="card">
        <progress aria-label=${STRINGS.preparingToPrint} max=${total} value=${done}></progress>
        <p role="status">${STRINGS.preparingToPrint}</p>
        <p class="amount">${STRINGS.pageOf(Math.min(done + 1, total), total)}</p>
        <button type="button" class="button" part="cancel-button" @click=${cancel}>${STRINGS.cancel}</button>
      </div>
    </div>
  `;
}

export function damageBanner(damage: Damage, dismiss: () => void): TemplateResult {
  return html`
    <div class="notice" part="notice" role="alert">
      ${ICONS.alert}
      <p>${damage === 'cut-short' ? STRINGS.cutShort : STRINGS.repaired}</p>
      <button
        type="button"
        class="icon-button"
        aria-label=${STRINGS.dismiss}
        title=${STRINGS.dismiss}
        @click=${dismiss}
      >
        ${ICONS.close}
      </button>
    </div>
  `;
}

function describeProgress({ loaded, total }: Progress): string {
  const size = (bytes: number) =>
    (total ?? loaded) < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  return total === null ? size(loaded) : STRINGS.amountOf(size(loaded), size(total));
}

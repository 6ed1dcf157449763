/** What the element shows in place of its pages, or over them. */
import { html, nothing, type TemplateResult } from 'lit';
import type { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { Progress } from '../../../helper/source/source.js';
import { ICONS } from '../../ui/icons.js';
import type { Words } from '../../ui/language/words.js';

export function loadingPanel(words: Words, progress: Progress | undefined): TemplateResult {
  const download = progress?.loaded === progress?.total ? undefined : progress;
  return html`
    <div class="panel loading">
      <div class="card">
        ${
          download?.total
            ? html`<progress
                aria-label=${words.localize('downloading')}
                max=${download.total}
                value=${download.loaded}
              ></progress>`
            : html`<div class="spinner" role="progressbar" aria-label=${words.localize('loading')}></div>`
        }
        <p>${download ? words.localize('downloading') : words.localize('loading')}</p>
        <p class="amount">${download ? describeProgress(words, download) : nothing}</p>
      </div>
    </div>
  `;
}

export function lockedPanel(words: Words, needsPassword: boolean, reveal: () => void): TemplateResult {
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

export function errorPanel(
  words: Words,
  error: SecurePdfError,
  { retry, download }: Record<'retry' | 'download', (() => void) | undefined>,
): TemplateResult {
  const message = words.explain(error);
  return html`
    <div class="panel">
      <div class="card" role="alert">
        ${ICONS.alert}
        <h2>${words.localize('errorTitle')}</h2>
        <p part="error-message">${message}</p>
        ${message === error.message ? nothing : html`<small lang="en" dir="ltr">${error.message}</small>`}
        ${retry ? html`<button type="button" class="button" part="retry-button" @click=${retry}>${words.localize('retry')}</button>` : nothing}
        ${download ? html`<button type="button" class="button" part="download-button" @click=${download}>${words.localize('download')}</button>` : nothing}
      </div>
    </div>
  `;
}

export function printingPanel(
  words: Words,
  { done, total }: { done: number; total: number },
  cancel: () => void,
): TemplateResult {
  return html`
    <div class="panel loading">
      <div class="card">
        <progress aria-label=${words.localize('preparingToPrint')} max=${total} value=${done}></progress>
        <p role="status">${words.localize('preparingToPrint')}</p>
        <p class="amount">${words.localize('pageOf', { page: Math.min(done + 1, total), count: total })}</p>
        <button type="button" class="button" part="cancel-button" @click=${cancel}>
          ${words.localize('cancel')}
        </button>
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

/** What the element shows in place of its pages, or over them. */
import { html, nothing, type TemplateResult } from 'lit';
import type { SecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { Progress } from '../../helper/source/source.js';
import { ICONS } from '../icons.js';
import type { Words } from '../language/words.js';

export function loadingPanel(words: Words, progress: Progress | undefined): TemplateResult {
  const download = progress?.loaded === progress?.total ? undefined : progress;
  return html`
    <div class="panel loading">
      <div class="card">
        ${
          download?.total
            ? html`<progress
                aria-label=${words.say('downloading')}
                max=${download.total}
                value=${download.loaded}
              ></progress>`
            : html`<div class="spinner" role="progressbar" aria-label=${words.say('loading')}></div>`
        }
        <p>${download ? words.say('downloading') : words.say('loading')}</p>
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
        <h2>${needsPassword ? words.say('lockedTitle') : words.say('coveredTitle')}</h2>
        <p>${needsPassword ? words.say('lockedText') : words.say('coveredText')}</p>
        <button type="button" class="button" part="unlock-button" @click=${reveal}>
          ${needsPassword ? words.say('enterPassword') : words.say('showDocument')}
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
        <h2>${words.say('errorTitle')}</h2>
        <p part="error-message">${message}</p>
        ${message === error.message ? nothing : html`<small lang="en" dir="ltr">${error.message}</small>`}
        ${retry ? html`<button type="button" class="button" part="retry-button" @click=${retry}>${words.say('retry')}</button>` : nothing}
        ${download ? html`<button type="button" class="button" part="download-button" @click=${download}>${words.say('download')}</button>` : nothing}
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
        <progress aria-label=${words.say('preparingToPrint')} max=${total} value=${done}></progress>
        <p role="status">${words.say('preparingToPrint')}</p>
        <p class="amount">${words.say('pageOf', { page: Math.min(done + 1, total), count: total })}</p>
        <button type="button" class="button" part="cancel-button" @click=${cancel}>
          ${words.say('cancel')}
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
  return total === null ? size(loaded) : words.say('amountOf', { done: size(loaded), total: size(total) });
}

import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isSameLabel, pageNamed } from '../../../helper/document/page-labels.js';
import { DocumentQuery } from '../../core/document-query.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';

/** The field that shows the page being read, and takes a page's label or number. */
export class PageBox {
  readonly #host: ReactiveControllerHost;
  readonly #labels;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    this.#labels = new DocumentQuery(host, (document) => document.getPageLabels());
  }

  render(viewer: Viewer): TemplateResult {
    const { view, document, words } = viewer;
    const [page, pageCount] = [view.page, document?.pageCount ?? 0];
    const labels = this.#labels.of(document);
    const label = pageCount ? labels?.[page - 1] || String(page) : '';
    const go = (input: HTMLInputElement) => {
      const wanted = pageNamed(input.value, labels);
      if (wanted && !isSameLabel(input.value, label)) viewer.actions.goToPage(wanted);
      input.value = labels?.[view.page - 1] || String(view.page);
      this.#host.requestUpdate();
    };
    const onKey = ({ key, target }: KeyboardEvent) => {
      const input = target as HTMLInputElement;
      if (key !== 'Enter') return;
      go(input);
      input.select();
    };
    const undoTyping = (event: Event) => {
      const input = event.target as HTMLInputElement;
      if (input.value !== label) onEscape(() => (input.value = label))(event);
      input.select();
    };
    const isNumbered = label === String(page) || !pageCount;
    const field = html`
      <input
        aria-label=${words.localize('page')}
        aria-describedby="page-count"
        inputmode=${labels?.some((each) => /\D/.test(each)) ? 'text' : 'numeric'}
        enterkeyhint="go"
        autocomplete="off"
        ?disabled=${!pageCount}
        .value=${label}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
        @change=${({ target }: Event) => pageCount && go(target as HTMLInputElement)}
        @keydown=${onKey}
        @escape-key=${undoTyping}
      />
    `;
    return html`
      <div class="page-box" dir="ltr">
        ${keyed(pageCount, field)}
        <span id="page-count">${isNumbered ? `/ ${pageCount || '–'}` : `${page} / ${pageCount}`}</span>
      </div>
    `;
  }
}

import type { ReactiveController, TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import { toolStyles } from '../../ui/tool.styles.js';
import type { Viewer } from '../../core/viewer.js';
import { caretAtMatch } from './caret.js';
import { searchStyles } from './search.styles.js';
import { searchOf } from './searcher.js';

/** A search starts once the typing has paused this long. */
const PAUSE_MS = 200;

/** The search field, its count and its buttons. */
export class SearchBar implements ReactiveController {
  readonly styles = [toolStyles, searchStyles];
  readonly #viewer: Viewer;
  readonly #input = createRef<HTMLInputElement>();
  #timer: number | undefined;
  /** The field that is showing, and the query that it was last set to. */
  #shown: { input: HTMLInputElement; query: string | undefined } | undefined;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    viewer.addController(this);
  }

  async focus(): Promise<void> {
    await this.#viewer.updateComplete;
    this.#input.value?.focus({ preventScroll: true });
    this.#input.value?.select();
  }

  hostUpdated(): void {
    const input = this.#input.value;
    const query = searchOf(this.#viewer).progress?.query;
    // Show a query that the host started with `search()`.
    if (input && query && query !== this.#shown?.query && this.#timer === undefined) input.value = query;
    if (!input && this.#shown) this.#end();
    this.#shown = input && { input, query };
  }

  render(): TemplateResult {
    const viewer = this.#viewer;
    const { words, options, actions } = viewer;
    const { progress } = searchOf(viewer);
    const { count = 0, current = 0, isDone = true } = progress ?? {};
    const close = () => (options.searchBar = false);
    let status = '';
    if (count > 0)
      status = words.localize('amountOf', {
        done: words.number(current),
        total: words.number(count) + (isDone ? '' : '+'),
      });
    else if (progress) status = words.localize(isDone ? 'noMatches' : 'searching');
    return html`
      <div
        part="search-bar"
        role="search"
        aria-label=${words.localize('search')}
        @keydown=${this.#onKey}
        @escape-key=${onEscape(close)}
      >
        <input
          ${ref(this.#input)}
          type="search"
          dir="auto"
          aria-label=${words.localize('search')}
          placeholder=${words.localize('search')}
          enterkeyhint="search"
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck="false"
          @input=${this.#onInput}
        />
        <span role="status" aria-busy=${!isDone}>${status}</span>
        ${iconButton(ICONS.up, words.localize('previousMatch'), () => actions.previousMatch(), count === 0)}
        ${iconButton(ICONS.down, words.localize('nextMatch'), () => actions.nextMatch(), count === 0)}
        ${iconButton(ICONS.close, words.localize('closeSearch'), close)}
      </div>
    `;
  }

  #end(): void {
    const placeCaret = caretAtMatch(this.#viewer.renderRoot);
    this.#search('');
    void this.#viewer.updateComplete.then(placeCaret);
  }

  #search(query: string): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#viewer.document) this.#viewer.reportFailure(this.#viewer.actions.search(query), 'query');
  }

  readonly #onInput = () => {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#search(this.#input.value?.value ?? ''), PAUSE_MS);
  };

  readonly #onKey = (event: KeyboardEvent) => {
    const viewer = this.#viewer;
    const input = this.#input.value;
    if (event.isComposing || event.key !== 'Enter' || event.target !== input) return;
    if (input.value !== searchOf(viewer).progress?.query) this.#search(input.value);
    else if (event.shiftKey) viewer.actions.previousMatch();
    else viewer.actions.nextMatch();
    event.preventDefault();
  };
}

import type { LitElement, ReactiveController } from 'lit';
import { ancestry } from '../../host/ancestry.js';
import { ENGLISH, type Strings } from './tables/en.js';
import { Words, type Translate } from './words.js';

const TABLES = new Map<string, () => Promise<{ default: Strings }>>([
  ['ar', () => import('./tables/ar.js')],
  ['de', () => import('./tables/de.js')],
  ['es', () => import('./tables/es.js')],
  ['fr', () => import('./tables/fr.js')],
  ['hi', () => import('./tables/hi.js')],
  ['id', () => import('./tables/id.js')],
  ['ja', () => import('./tables/ja.js')],
  ['pt', () => import('./tables/pt.js')],
  ['zh', () => import('./tables/zh.js')],
]);

/** Follows the nearest `lang`, through any shadow roots, and loads its table. */
export class LanguageChooser implements ReactiveController {
  /** A new object whenever any word may have changed. */
  words = new Words();
  /** Set while a table is loading. It never rejects: if the table fails to load, English is used. */
  loading: Promise<void> | undefined;
  readonly #host: LitElement & { t: Translate | null };
  #observer: MutationObserver | undefined;
  #wanted = 'en';
  #table = { language: 'en', strings: ENGLISH };
  #translate: Translate | null = null;

  constructor(host: LitElement & { t: Translate | null }) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer = new MutationObserver(() => this.#choose());
    for (const element of ancestry(this.#host))
      this.#observer.observe(element, { attributeFilter: ['lang'] });
    this.#choose();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    if (this.#translate !== this.#host.t) this.#rebuild();
  }

  #choose(): void {
    const tag = [...ancestry(this.#host)]
      .find((element) => element.hasAttribute('lang'))
      ?.getAttribute('lang');
    const language = tag?.trim().toLowerCase().split(/[-_]/)[0] ?? 'en';
    if (language === this.#wanted) return;
    this.#wanted = language;
    const use = (table = { language: 'en', strings: ENGLISH }) => {
      if (language !== this.#wanted) return;
      this.#table = table;
      this.loading = undefined;
      this.#rebuild();
      this.#host.requestUpdate();
    };
    const load = TABLES.get(language);
    if (!load) return use();
    this.loading = load().then(
      ({ default: strings }) => use({ language, strings }),
      () => use(),
    );
  }

  #rebuild(): void {
    this.#translate = this.#host.t;
    const { language, strings } = this.#table;
    this.words = new Words(language, strings, typeof this.#translate === 'function' ? this.#translate : null);
  }
}

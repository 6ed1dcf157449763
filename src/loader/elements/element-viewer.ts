import features from 'features:feature';
import type { LitElement, ReactiveController } from 'lit';
import { toSecurePdfError } from '../../helper/base/secure-pdf-error.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';
import type { Actions } from '../core/actions.js';
import type { Emit } from '../core/base/events.js';
import type { AttachedFeature, ToolbarItems } from '../core/feature.js';
import { Hooks } from '../core/base/hooks.js';
import type { Options } from '../core/base/options.js';
import { SessionController } from '../core/session/session-controller.js';
import type { Viewer } from '../core/viewer.js';
import { onEscape } from '../host/escape-key.js';
import { keepOwnAttributes } from '../host/own-attributes.js';
import { Announcer } from '../ui/announcer.js';
import { ColorScheme } from '../ui/color-scheme.js';
import { LanguageChooser } from '../ui/language/language-chooser.js';
import type { Words } from '../ui/language/words.js';
import { Notices } from '../ui/notices.js';
import { OnDemand } from '../ui/on-demand.js';
import { ViewController } from '../view/view-controller.js';
import type { ViewerLink } from './companion/companion-element.js';

/** The `Viewer` of one `<secure-pdf>`. It creates the controllers, and attaches the features. */
export class ElementViewer implements Viewer, ViewerLink {
  readonly options: Options;
  readonly actions: Actions;
  readonly hooks = new Hooks();
  readonly notices = new Notices(this);
  readonly announcer = new Announcer(this);
  readonly language: LanguageChooser;
  readonly session: SessionController;
  readonly view: ViewController;
  readonly features: AttachedFeature[];
  readonly #colorScheme: ColorScheme;
  readonly #commands = new OnDemand(this, () => import('./commands.js'));

  constructor(readonly element: LitElement & Options & Actions) {
    this.options = this.actions = element;
    keepOwnAttributes(element);
    // Controllers update in the order that they are created, so the view is open before any feature uses it.
    this.language = new LanguageChooser(element);
    this.#colorScheme = new ColorScheme(element);
    this.session = new SessionController(this);
    this.view = new ViewController(this, () => import('./open-view.js'));
    this.features = features.map((feature) => feature.attach(this));
    this.hooks.on('session-change', () => {
      if (this.document) return;
      this.announcer.clear();
      this.notices.clear();
    });
    this.hooks.on('session-end', () => (this.notices.isDamageDismissed = false));
  }

  get renderRoot(): ShadowRoot {
    return this.element.renderRoot as ShadowRoot;
  }

  get document(): PagedDocument | undefined {
    return this.session.document;
  }

  get signal(): AbortSignal {
    return this.session.signal;
  }

  get words(): Words {
    return this.language.words;
  }

  get isDark(): boolean {
    return this.#colorScheme.isDark;
  }

  get updateComplete(): Promise<boolean> {
    return this.element.updateComplete;
  }

  addController(controller: ReactiveController): void {
    this.element.addController(controller);
  }

  removeController(controller: ReactiveController): void {
    this.element.removeController(controller);
  }

  requestUpdate(): void {
    this.element.requestUpdate();
  }

  readonly emit: Emit = (type, detail) => {
    const session = this.session.current;
    // The element is up to date by the time a listener runs. An event about a replaced source is dropped.
    void Promise.resolve(this.language.loading)
      .then(() => this.updateComplete)
      .then(() => {
        if (session === this.session.current)
          this.element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      });
  };

  notify(text: string): void {
    this.notices.show(text);
  }

  announce(text: string): void {
    this.announcer.announce(text);
  }

  reportFailure(work: Promise<unknown>, topic?: string): void {
    work.then(
      () => topic && this.reportSuccess(topic),
      (cause: unknown) => {
        const error = toSecurePdfError(cause, 'render-failed', 'That could not be done.');
        if (error.code === 'locked' || error.code === 'closed') return;
        this.notices.show(this.words.explain(error), [topic, cause]);
        this.emit('pdf-error', { code: error.code, message: error.message });
      },
    );
  }

  reportSuccess(topic: unknown): void {
    this.notices.clearAbout(topic);
  }

  loadToolbarItems(): Promise<unknown> {
    return this.#commands.load();
  }

  getToolbarItems(): ToolbarItems[] | undefined {
    return this.#commands.get()?.toolbarItemsOf(this);
  }

  readonly endSelection = (event: Event): void => {
    if (this.view.selection) onEscape(() => getSelection()?.removeAllRanges())(event);
  };

  readonly onShortcut = (event: KeyboardEvent): void => {
    const hasModifier = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    if (!this.document || !hasModifier || event.defaultPrevented) return;
    const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.slice('Key'.length);
    const run = this.features.find(({ shortcuts }) => shortcuts?.[key])?.shortcuts?.[key];
    if (!run) return;
    event.preventDefault();
    this.reportFailure(run(), key);
  };
}

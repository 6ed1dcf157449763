import { LitElement, type CSSResult, type PropertyValues, type ReactiveController } from 'lit';
import { property } from 'lit/decorators.js';
import type { ToolbarItems } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';
import { fitIntoModals } from '../../host/modals.js';
import { keepOwnAttributes } from '../../host/own-attributes.js';
import type { TabStop } from '../../host/tab-stop.js';

/** Where a `<secure-pdf>` keeps its `Viewer`. The symbol is registered, so that two copies of the package work together. */
export const VIEWER = Symbol.for('secure-pdf.viewer');

/** Importing the class would be a cycle, so its type comes from the tag. */
type SecurePdf = HTMLElementTagNameMap['secure-pdf'];

export interface ViewerLink extends Viewer {
  loadToolbarItems(): Promise<unknown>;
  /** `undefined` until their code has arrived. */
  getToolbarItems(): ToolbarItems[] | undefined;
  readonly onShortcut: (event: KeyboardEvent) => void;
  /** A listener for `escape-key`. */
  readonly endSelection: (event: Event) => void;
}

export interface CompanionView {
  readonly styles: CSSResult[];
  render(viewer: ViewerLink): unknown;
}

/** An element that works for a `<secure-pdf>` from anywhere in the page. Its code is fetched once it finds its viewer. */
export abstract class CompanionElement extends LitElement {
  /** The `id` of the viewer, in the same document or shadow root. It may come later, or be replaced. */
  @property() for: string | null = null;
  /** The viewer itself, where an `id` cannot reach it. */
  @property({ attribute: false }) viewer: SecurePdf | null = null;

  /**
   * The viewer that it is working for now.
   * @internal
   */
  target: ViewerLink | undefined;
  readonly #view = new OnDemand(this, () => this.createView());
  readonly #follower: ReactiveController = { hostUpdated: () => this.requestUpdate() };
  readonly #observer = new MutationObserver(() => this.#find() !== this.target && this.requestUpdate());

  #tabStop: TabStop | undefined;

  constructor() {
    super();
    keepOwnAttributes(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Inside a `<secure-pdf>`, the viewer already handles modals.
    const { host } = this.getRootNode() as Partial<ShadowRoot>;
    if (!(host && VIEWER in host))
      this.#tabStop ??= fitIntoModals(this, () =>
        Boolean(this.shadowRoot?.querySelector('button, [tabindex]:not([hidden])')),
      );
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    if (!this.#tabStop?.enter()) super.focus(options);
  }

  /** @internal */
  reportFailure(work: Promise<unknown>): void {
    this.target?.reportFailure(work);
  }

  /** @internal */
  reportSuccess(topic: unknown): void {
    this.target?.reportSuccess(topic);
  }

  /** @internal */
  protected abstract createView(): Promise<CompanionView>;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const target = this.#find();
    if (target !== this.target) {
      this.target?.removeController(this.#follower);
      target?.addController(this.#follower);
      this.target = target;
    }
    this.#observer.disconnect();
    if (this.for && this.isConnected)
      this.#observer.observe(this.getRootNode(), { subtree: true, childList: true, attributeFilter: ['id'] });
    this.toggleAttribute('data-dark', target?.isDark === true);
  }

  protected override render(): unknown {
    return this.target && this.#view.get()?.render(this.target);
  }

  #find(): ViewerLink | undefined {
    if (!this.isConnected) return undefined;
    const found = this.viewer ?? (this.getRootNode() as Document | ShadowRoot).getElementById(this.for ?? '');
    return (found as { [VIEWER]?: ViewerLink } | null)?.[VIEWER];
  }
}

import { LitElement, type CSSResult, type PropertyValues, type ReactiveController } from 'lit';
import { property } from 'lit/decorators.js';
import { OnDemand } from '../../ui/on-demand.js';
import type { SecurePdf } from '../secure-pdf.js';

export interface CompanionView {
  readonly styles: CSSResult[];
  render(viewer: SecurePdf): unknown;
}

/** An element that works for a `<secure-pdf>` from anywhere in the page. Its code is fetched once it has one. */
export abstract class CompanionElement extends LitElement {
  /** The `id` of the viewer, in the same document or shadow root. It may come later, or be replaced. */
  @property() for: string | null = null;
  /** The viewer itself, where an `id` cannot reach it. */
  @property({ attribute: false }) viewer: SecurePdf | null = null;

  /**
   * The viewer that it is working for now.
   * @internal
   */
  target: SecurePdf | undefined;
  readonly #view = new OnDemand(
    this,
    () => this.createView(),
    (error) => this.target?.reportFailure(Promise.reject(error)),
  );
  readonly #follower: ReactiveController = { hostUpdated: () => this.requestUpdate() };
  readonly #observer = new MutationObserver(() => this.#find() !== this.target && this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.requestUpdate();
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
    return this.target && this.#view.want()?.render(this.target);
  }

  #find(): SecurePdf | undefined {
    if (!this.isConnected) return undefined;
    const found = this.viewer ?? (this.getRootNode() as Document | ShadowRoot).getElementById(this.for ?? '');
    return found && 'openSearch' in found ? (found as SecurePdf) : undefined;
  }
}

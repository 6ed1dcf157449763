import type { LitElement, ReactiveController } from 'lit';

/** Fills the screen with an element. An iPhone, and a frame that is not allowed to, fill the window instead. */
export class FullScreen implements ReactiveController {
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
  }

  get isOn(): boolean {
    return (
      this.#isStandIn ||
      (this.#host.getRootNode() as Partial<DocumentOrShadowRoot>).fullscreenElement === this.#host
    );
  }

  get #isStandIn(): boolean {
    return this.#host.hasAttribute('data-fills-window');
  }

  hostConnected(): void {
    this.#host.addEventListener('fullscreenchange', this.#onChange);
    this.#host.addEventListener('keydown', this.#onKey);
  }

  hostDisconnected(): void {
    if (this.#isStandIn) this.#setStandIn(false);
  }

  async set(isOn: boolean): Promise<void> {
    if (isOn === this.isOn) return;
    if (this.#isStandIn || (isOn && !document.fullscreenEnabled)) this.#setStandIn(isOn);
    else if (isOn) await this.#host.requestFullscreen().catch(() => this.#setStandIn(true));
    else await document.exitFullscreen();
    // Nothing outside it can be reached now.
    if (isOn && !this.#host.matches(':focus-within')) this.#host.focus();
  }

  #setStandIn(isOn: boolean): void {
    const host = this.#host;
    host.toggleAttribute('data-fills-window', isOn);
    // The top layer is clear of any ancestor's transform or stacking.
    if ('showPopover' in HTMLElement.prototype) {
      host.popover = isOn ? 'manual' : null;
      if (isOn && host.isConnected) host.showPopover();
    }
    this.#onChange();
  }

  readonly #onChange = () => this.#host.requestUpdate();

  readonly #onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && this.#isStandIn && !event.defaultPrevented) this.#setStandIn(false);
  };
}

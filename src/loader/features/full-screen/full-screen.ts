import type { ReactiveController } from 'lit';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';

/** Shows the element in full screen. On an iPhone, or in a frame that does not allow that, it fills the window instead. */
class FullScreen implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  #fillsWindow = false;

  constructor(viewer: Viewer) {
    this.#host = viewer.element;
    this.#onChange = () => viewer.requestUpdate();
    viewer.addController(this);
  }

  get isOn(): boolean {
    return (
      this.#fillsWindow ||
      (this.#host.getRootNode() as Partial<DocumentOrShadowRoot>).fullscreenElement === this.#host
    );
  }

  hostConnected(): void {
    this.#host.addEventListener('fullscreenchange', this.#onChange);
    this.#host.addEventListener('escape-key', this.#onEscape);
  }

  hostUpdate(): void {
    if (this.#fillsWindow) this.#reflect();
  }

  hostDisconnected(): void {
    if (this.#fillsWindow) this.#fillWindow(false);
  }

  async set(isOn: boolean): Promise<void> {
    if (isOn === this.isOn) return;
    if (this.#fillsWindow || (isOn && !document.fullscreenEnabled)) this.#fillWindow(isOn);
    else if (isOn) await this.#host.requestFullscreen().catch(() => this.#fillWindow(true));
    else await document.exitFullscreen();
    // Move focus inside, because nothing outside the element can be reached now.
    if (isOn && !this.#host.matches(':focus-within')) this.#host.focus();
  }

  #fillWindow(isOn: boolean): void {
    this.#fillsWindow = isOn;
    this.#reflect();
    this.#onChange();
  }

  #reflect(): void {
    const [host, isOn] = [this.#host, this.#fillsWindow];
    host.toggleAttribute('data-fills-window', isOn);
    // A popover is in the top layer, so no ancestor's transform or stacking context affects it.
    if (!('showPopover' in HTMLElement.prototype) || host.hasAttribute('popover') === isOn) return;
    host.popover = isOn ? 'manual' : null;
    if (isOn && host.isConnected) host.showPopover();
  }

  readonly #onEscape = (event: Event) => {
    if (this.#fillsWindow) onEscape(() => this.#fillWindow(false))(event);
  };
}

export const fullScreenOf = perViewer((viewer) => new FullScreen(viewer));

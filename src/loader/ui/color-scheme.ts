import type { LitElement, ReactiveController } from 'lit';

export type Theme = 'auto' | 'light' | 'dark';

/** Follows the element's `theme`, or the device, and sets `data-dark` for the styles. */
export class ColorScheme implements ReactiveController {
  readonly #host: LitElement & { theme: Theme | null };
  #darkDevice: MediaQueryList | undefined;
  readonly #onDeviceChange = () => this.#host.requestUpdate();

  constructor(host: LitElement & { theme: Theme | null }) {
    this.#host = host;
    host.addController(this);
  }

  get isDark(): boolean {
    const { theme } = this.#host;
    return theme === 'dark' || (theme !== 'light' && this.#darkDevice?.matches === true);
  }

  hostConnected(): void {
    this.#darkDevice = matchMedia('(prefers-color-scheme: dark)');
    this.#darkDevice.addEventListener('change', this.#onDeviceChange);
  }

  hostDisconnected(): void {
    this.#darkDevice?.removeEventListener('change', this.#onDeviceChange);
  }

  hostUpdate(): void {
    this.#host.toggleAttribute('data-dark', this.isDark);
  }
}

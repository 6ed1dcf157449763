import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { LanguageChooser } from './ui/language/language-chooser.js';
import type { Translate, Words } from './ui/language/words.js';

export type Theme = 'auto' | 'light' | 'dark';

/** The words and the colours of `<secure-pdf>`'s interface. */
export abstract class InterfaceOptions extends LitElement {
  /** `auto` follows the device. The pages keep their own colours. */
  @property() theme: Theme | null = 'auto';
  /** Replaces any word of the interface: `t(key, fallback)` returns the text, or nothing for ours. */
  @property({ attribute: false }) t: Translate | null = null;

  /** @internal */
  protected readonly language = new LanguageChooser(this);
  #darkDevice: MediaQueryList | undefined;
  readonly #onDeviceChange = () => this.requestUpdate();

  /** @internal */
  get words(): Words {
    return this.language.words;
  }

  /** @internal */
  get isDark(): boolean {
    return this.theme === 'dark' || (this.theme !== 'light' && this.#darkDevice?.matches === true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#darkDevice = matchMedia('(prefers-color-scheme: dark)');
    this.#darkDevice.addEventListener('change', this.#onDeviceChange);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#darkDevice?.removeEventListener('change', this.#onDeviceChange);
  }

  protected override update(changed: PropertyValues): void {
    this.toggleAttribute('data-dark', this.isDark);
    super.update(changed);
  }
}

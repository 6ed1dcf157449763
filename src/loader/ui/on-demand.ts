import type { CSSResult, ReactiveControllerHost } from 'lit';
import { importChunk } from '../../helper/base/assets/missing-assets.js';

export interface OnDemandHost extends ReactiveControllerHost {
  readonly renderRoot: Node;
  reportFailure(work: Promise<unknown>): void;
  reportSuccess(error: unknown): void;
}

/** Code that is fetched when it is first needed. If it has a `styles` array, those are added to the host's shadow root. */
export class OnDemand<Value extends object> {
  /** `undefined` until it has arrived. */
  value: Value | undefined;
  readonly #host: OnDemandHost;
  readonly #create: () => Promise<Value>;
  #loading: Promise<Value> | undefined;
  #errors: unknown[] = [];

  constructor(host: OnDemandHost, create: () => Promise<Value>) {
    this.#host = host;
    this.#create = create;
  }

  /** For rendering: starts to load it, and updates the host when it arrives. A failure is reported once, and it is tried again when the device is next online. */
  get(): Value | undefined {
    if (!this.#loading && this.#errors.length === 0) this.#host.reportFailure(this.load());
    return this.value;
  }

  /** Loads it once. Unlike `get`, it tries again after a failure. */
  load(): Promise<Value> {
    return (this.#loading ??= importChunk(this.#create()).then(
      async (value: Value & { styles?: CSSResult[] }) => {
        // A browser that is too old to adopt styles must still be able to save the file.
        if (value.styles && 'adoptedStyleSheets' in document) await this.#adopt(value.styles);
        for (const error of this.#errors.splice(0)) this.#host.reportSuccess(error);
        this.#host.requestUpdate();
        return (this.value = value);
      },
      (error: unknown) => {
        this.#loading = undefined;
        this.#errors.push(error);
        whenOnline(new WeakRef(this.#retry));
        throw error;
      },
    ));
  }

  /** For a panel that a button has just opened. If it cannot load, `undo` closes it, so that the next press tries again. */
  async loadOrUndo(undo: () => unknown): Promise<void> {
    await this.load().catch((error: unknown) => {
      undo();
      throw error;
    });
  }

  readonly #retry = () => void this.load().catch(() => undefined);

  async #adopt(styles: CSSResult[]): Promise<void> {
    // The host has no shadow root before its first update.
    await this.#host.updateComplete;
    const root = this.#host.renderRoot as ShadowRoot;
    const sheets = styles.flatMap(({ styleSheet }) => styleSheet ?? []);
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ...sheets])];
  }
}

/** The reference is weak, so that the window does not keep an element that has left the page. */
function whenOnline(retry: WeakRef<() => void>): void {
  addEventListener('online', () => retry.deref()?.(), { once: true });
}

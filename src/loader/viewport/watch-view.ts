import type { Room } from './page-layout.js';

/** Measures a scroller, and reports when it is resized or revealed, its spacing changes, or it moves to another screen. */
export class ViewWatch {
  readonly #element: HTMLElement;
  /** Each is as wide as its custom property says, in whatever unit. */
  readonly #probes = { gap: probe('gap'), margin: probe('margin') };

  constructor(element: HTMLElement, onChange: () => void, signal: AbortSignal) {
    this.#element = element;
    const probes = Object.values(this.#probes);
    element.append(...probes);
    // Laying out inside the observer's own callback can be an error on the host's window.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(onChange);
    });
    for (const each of [element, ...probes]) observer.observe(each);
    signal.addEventListener('abort', () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      for (const each of probes) each.remove();
    });

    const watchDensity = () => {
      const onDensityChange = () => {
        watchDensity();
        onChange();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onDensityChange, {
        once: true,
        signal,
      });
    };
    watchDensity();
  }

  /** `undefined` while the element is hidden. */
  measure(): Room | undefined {
    const { clientWidth, clientHeight, offsetWidth } = this.#element;
    if (clientWidth === 0 || clientHeight === 0) return undefined;
    // `clientWidth` is rounded, and may overstate. A larger difference is the host's transform, which layout does not see.
    const rounding = this.#element.getBoundingClientRect().width - offsetWidth;
    return {
      view: { width: clientWidth + (Math.abs(rounding) < 1 ? rounding : 0), height: clientHeight },
      gap: this.#probes.gap.offsetWidth,
      margin: this.#probes.margin.offsetWidth,
    };
  }
}

function probe(name: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className: `probe ${name}` });
}

import type { Size } from '../zoom/camera.js';

/** The inside of a scroller, less its scroll bars. `clientWidth` alone is rounded, and may overstate it. */
export function measureView(element: HTMLElement): Size {
  const { clientWidth, clientHeight, offsetWidth } = element;
  const rounding = element.getBoundingClientRect().width - offsetWidth;
  // A larger difference is the host's transform, which layout does not see.
  return { width: clientWidth + (Math.abs(rounding) < 1 ? rounding : 0), height: clientHeight };
}

/** Reports when the element is resized or revealed, and when it moves to a screen of another density. */
export function watchView(element: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  // Laying out can add a scroll bar, and resizing inside the observer's own callback is an error on the host's window.
  let frame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onChange);
  });
  observer.observe(element);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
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

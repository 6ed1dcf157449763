import { pixelRatioOf, watchScale } from '../../host/scale.js';
import type { ViewportMetrics } from './page-layout.js';

/** Each is as wide as its custom property says, in whatever unit: the gap, and then the margin. */
const probesIn = (view: HTMLElement) => [...view.querySelectorAll<HTMLElement>(':scope > .probe')];

/** `view` is the scroller's parent, which has its size even before the scroller is shown. `undefined` while it is hidden. */
export function measureViewport(view: HTMLElement): ViewportMetrics | undefined {
  const { clientWidth, clientHeight } = view;
  if (clientWidth === 0 || clientHeight === 0) return undefined;
  // `clientWidth` is rounded, and may overstate. A larger difference is the host's transform, which layout does not see.
  const rounding = view.getBoundingClientRect().width - clientWidth;
  const [gap = 0, margin = 0] = probesIn(view).map(({ offsetWidth }) => offsetWidth);
  return {
    view: { width: clientWidth + (Math.abs(rounding) < 1 ? rounding : 0), height: clientHeight },
    gap,
    margin,
    pixelRatio: pixelRatioOf(view),
  };
}

/** Reports when the view is resized or revealed, when its spacing changes, and when its pixel ratio does. */
export function watchViewport(view: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  // Laying out inside the observer's own callback can be an error on the host's window.
  let frame = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onChange);
  });
  for (const each of [view, ...probesIn(view)]) observer.observe(each);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
  watchScale(view, onChange, signal);
}

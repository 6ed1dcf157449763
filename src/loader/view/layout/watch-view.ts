import { pixelRatioOf, watchScale } from '../../host/scale.js';
import type { ViewportMetrics } from './page-layout.js';

/** Hidden elements whose widths are the page gap and the page margin, which turns those custom properties into pixels. */
const probesIn = (view: HTMLElement) => [...view.querySelectorAll<HTMLElement>(':scope > .probe')];

/** `view` is the scroller's parent, which has a size even before the scroller is shown. Returns `undefined` while it is hidden. */
export function measureViewport(view: HTMLElement): ViewportMetrics | undefined {
  const { clientWidth, clientHeight } = view;
  if (clientWidth === 0 || clientHeight === 0) return undefined;
  // `clientWidth` is rounded, so add the fraction back. A difference of a pixel or more comes from the host's
  // transform, and is ignored.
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
  // Wait for the next frame, because a layout inside the callback can raise a "ResizeObserver loop" error on the host's
  // window.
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

/** Measuring under an ancestor's CSS `zoom`, `scale` or `transform`. */
import { ancestry } from './ancestry.js';

/** The range of scales to draw for. A modal may animate from a scale of 0, and pages drawn at that scale would be useless. */
const DRAWN_SCALE = { min: 0.25, max: 4 };
/** A scripted animation sends no event when it ends, so a scale other than 1 is measured again at this interval. */
const POLL_MS = 300;

/** The ratio of an element's bounding rectangle to its layout size. */
export function rectScale(element: HTMLElement): number {
  const { width, height } = element.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = element;
  // Layout sizes are rounded, so ignore a difference of one pixel. Compare areas, which a 90° rotation does not change.
  if (Math.abs(width - offsetWidth) <= 1) return 1;
  return Math.sqrt((width * height) / (offsetWidth * offsetHeight)) || 1;
}

/** Browsers that have no `currentCSSZoom` leave `zoom` out of rectangles, though not out of pointer positions. */
function unreportedZoom(element: Element): number {
  if ('currentCSSZoom' in Element.prototype) return 1;
  return [...ancestry(element)].reduce((zoom, each) => zoom * (Number(getComputedStyle(each).zoom) || 1), 1);
}

/** How many of the window's pixels one CSS pixel of an element takes. */
export function windowScale(element: HTMLElement): number {
  return rectScale(element) * unreportedZoom(element);
}

/** An element's rectangle, in the units of pointer events. */
export function windowRect(element: Element): DOMRect {
  return scaledRect(element, unreportedZoom(element));
}

/** Returns a function that gives rectangles in the units in which `scroller` is laid out and scrolled. It measures the scale once. */
export function layoutRects(scroller: HTMLElement): (element: Element) => DOMRect {
  const factor = 1 / rectScale(scroller);
  return (element) => scaledRect(element, factor);
}

function scaledRect(element: Element, factor: number): DOMRect {
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(x * factor, y * factor, width * factor, height * factor);
}

/** How many screen pixels to draw for one CSS pixel of an element. */
export function pixelRatioOf(element: HTMLElement): number {
  const scale = Math.round(windowScale(element) * 200) / 200;
  return devicePixelRatio * Math.min(Math.max(scale, DRAWN_SCALE.min), DRAWN_SCALE.max);
}

/** Reports each change of an element's pixel ratio: by a move to another screen, or by an ancestor's styles. */
export function watchScale(element: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  let ratio = pixelRatioOf(element);
  let timer: number | undefined;
  const checkAfter = (delay: number) => {
    clearTimeout(timer);
    timer = setTimeout(check, delay);
  };
  const check = () => {
    const before = ratio;
    ratio = pixelRatioOf(element);
    if (ratio !== devicePixelRatio) checkAfter(POLL_MS);
    if (ratio !== before) onChange();
  };
  // Waiting for a pause keeps an animation from redrawing the pages on every frame.
  const checkSoon = () => checkAfter(50);
  if (ratio !== devicePixelRatio) checkAfter(POLL_MS);

  const styles = new MutationObserver(checkSoon);
  for (const each of ancestry(element)) styles.observe(each, { attributes: true });
  for (const type of ['resize', 'transitionend', 'animationend'])
    addEventListener(type, checkSoon, { capture: true, signal });
  signal.addEventListener('abort', () => {
    styles.disconnect();
    clearTimeout(timer);
  });

  const watchDensity = () => {
    const onDensityChange = () => {
      watchDensity();
      check();
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', onDensityChange, { once: true, signal });
  };
  watchDensity();
}

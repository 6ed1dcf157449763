/** In the paged layout, a page is set in columns as wide as the view. Each column is one screen. */
import { layoutRects, rectScale } from '../../../host/scale.js';

/** Scroll positions and saved positions are rounded, so a distance up to this counts as none. */
const ROUNDING_PX = 4;

/** `page` and `screen` count from 1. `screens` is how many that page has. */
export interface Progress {
  page: number;
  pageCount: number;
  screen: number;
  screens: number;
}

export function canTurn(progress: Progress | undefined, step: 1 | -1): boolean {
  if (!progress) return false;
  const { page, pageCount, screen, screens } = progress;
  return step > 0 ? screen < screens || page < pageCount : screen > 1 || page > 1;
}

const widthOf = (scroller: HTMLElement) => layoutRects(scroller)(scroller).width;

export function countScreens(scroller: HTMLElement): number {
  return Math.round(scroller.scrollWidth / widthOf(scroller)) || 1;
}

/**
 * The screen that is in view. Selecting text can leave the view between two, and neither has then been seen whole. So
 * this gives the one from which a turn by `step` leads to the other.
 */
export function screenInView(scroller: HTMLElement, step: 1 | -1 = 1): number {
  const passed = (scroller.scrollLeft + step * ROUNDING_PX) / widthOf(scroller);
  return 1 + ((step > 0 ? Math.floor(passed) : Math.ceil(passed)) || 0);
}

export function showScreen(scroller: HTMLElement, screen: number): void {
  scroller.scrollTo((screen - 1) * widthOf(scroller), 0);
}

/** The fraction of an element's height that is on earlier screens. */
export function sharePassed(scroller: HTMLElement, element: Element): number {
  const [parts, current] = [partsOf(scroller, element), screenInView(scroller)];
  return heightOf(parts.filter(({ screen }) => screen < current)) / heightOf(parts) || 0;
}

/** The screen that an element has reached at the fraction `passed` of its height. */
export function screenAt(scroller: HTMLElement, element: Element, passed: number): number {
  const parts = partsOf(scroller, element);
  let left = passed * heightOf(parts) + ROUNDING_PX;
  const part = parts.find(({ height }) => (left -= height) < 0) ?? parts.at(-1);
  return part?.screen ?? screenInView(scroller);
}

/** An element has a rectangle for each screen that it is on. */
function partsOf(scroller: HTMLElement, element: Element): { screen: number; height: number }[] {
  const [view, scale] = [scroller.getBoundingClientRect(), rectScale(scroller)];
  return [...element.getClientRects()].map(({ left, height }) => ({
    screen: 1 + Math.floor(((scroller.scrollLeft + ROUNDING_PX) * scale + left - view.left) / view.width),
    height: height / scale,
  }));
}

const heightOf = (parts: readonly { height: number }[]) => parts.reduce((sum, { height }) => sum + height, 0);

import type { Size } from '../../../helper/base/geometry.js';
import type { Arrangement } from './arrangement.js';
import { PageLayout } from './page-layout.js';
import { wholePage } from './pixel-budget.js';
import { measureViewport } from './watch-view.js';

/** The pixel size at which a page will be drawn when the view opens. `view` is the scroller's parent. */
export function fittedPixels(
  page: Size,
  view: HTMLElement,
  arrangement: Arrangement,
  zoom: number,
): Size | undefined {
  const metrics = measureViewport(view);
  if (!metrics) return undefined;
  const screen = {
    width: metrics.view.width * metrics.pixelRatio,
    height: metrics.view.height * metrics.pixelRatio,
  };
  const { width, height } = wholePage(
    new PageLayout([page], metrics, arrangement).pixelRect(1, Math.min(1, zoom), metrics.pixelRatio),
    screen,
  ).region;
  return { width, height };
}

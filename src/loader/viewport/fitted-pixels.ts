import type { Size } from '../../helper/base/geometry.js';
import type { Arrangement } from './arrangement.js';
import { PageLayout } from './page-layout.js';
import { wholePage } from './pixel-budget.js';
import { measureRoom } from './watch-view.js';

/** The size of a first page's picture, in the view whose scroller has this parent. */
export function fittedPixels(page: Size, view: HTMLElement, arrangement: Arrangement): Size | undefined {
  const room = measureRoom(view);
  if (!room) return undefined;
  const screen = { width: room.view.width * devicePixelRatio, height: room.view.height * devicePixelRatio };
  const { width, height } = wholePage(
    new PageLayout([page], room, arrangement).pixelRect(1, 1, devicePixelRatio),
    screen,
  ).region;
  return { width, height };
}

import type { Point } from '../../../../helper/base/geometry.js';
import { onEscape } from '../../../host/escape-key.js';
import { layoutRects } from '../../../host/scale.js';
import { listenToMouse, listenToTouches } from '../../../view/zoom/contact-input.js';
import { GestureRecognizer } from '../../../view/zoom/gesture-recognizer.js';
import { listenToWheel } from '../../../view/zoom/wheel-input.js';
import type { PictureView } from './picture-view.js';

const KEY_PAN_PX = 60;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -KEY_PAN_PX, y: 0 },
  ArrowRight: { x: KEY_PAN_PX, y: 0 },
  ArrowUp: { x: 0, y: -KEY_PAN_PX },
  ArrowDown: { x: 0, y: KEY_PAN_PX },
};
const ZOOM_KEYS: Record<string, 1 | -1 | undefined> = { '+': 1, '=': 1, '-': -1 };

export interface PictureHost {
  readonly scroller: HTMLElement;
  readonly isBook: boolean;
  readonly pictures: readonly PictureView[];
}

/**
 * Zooms and pans the reader's pictures. It listens on the reader and not on each picture, because the reader stays
 * still while a picture grows, and also gets a second finger that lands beside a small picture. Input that a picture
 * does not use goes on to the reader.
 */
export function listenToPictures(host: PictureHost, canZoom: () => boolean, signal: AbortSignal): void {
  const { scroller, isBook } = host;
  const first = { capture: true, signal };
  const pictureAt = ({ target }: Event, part: 'pane' | 'element' = 'pane') =>
    host.pictures.find((picture) => picture[part].contains(target as Node));
  const inLayout = (point: Point) => {
    const { x, y } = layoutRects(scroller)(scroller);
    return { x: x + point.x, y: y + point.y };
  };

  let held: PictureView | undefined;
  let isMouse = false;
  /** Whether this gesture has moved a picture, and so must not also turn the page. */
  let isSpent = false;
  const recognizer = new GestureRecognizer({
    get canPinch() {
      return held !== undefined && canZoom();
    },
    // In the scrolling layout, a one-finger drag is left to the browser.
    press: () => (held && held.zoom > 1 && (isMouse || isBook) ? 'freely' : 'never'),
    drag({ x, y }) {
      const movedAcross = held?.panBy({ x: -x, y: 0 });
      const movedDown = held?.panBy({ x: 0, y: -y });
      if (movedAcross || (movedDown && Math.abs(y) > Math.abs(x))) isSpent = true;
    },
    pinch(from, to, factor) {
      isSpent = true;
      held?.zoomTo(held.zoom * factor, inLayout(from), inLayout(to));
    },
    release: () => undefined,
    doubleTap: (at) => canZoom() && held?.toggle(inLayout(at)),
  });
  const onPress = (event: PointerEvent) => {
    if (event.isPrimary) [held, isSpent, isMouse] = [undefined, false, event.pointerType === 'mouse'];
    held ??= pictureAt(event);
  };
  scroller.addEventListener('pointerdown', onPress, first);
  scroller.addEventListener('pointerup', (event) => isSpent && event.preventDefault(), first);
  listenToTouches(scroller, recognizer, signal);
  listenToMouse(scroller, recognizer, signal);

  let wheeled: PictureView | undefined;
  listenToWheel(
    scroller,
    {
      accepts: (event) => (wheeled = canZoom() ? pictureAt(event) : undefined) !== undefined,
      zoomBy: (factor, at) => wheeled?.zoomTo(wheeled.zoom * factor, inLayout(at)),
      scroll: () => undefined,
      isTouched: () => !recognizer.isIdle,
    },
    signal,
  );
  const onWheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey && pictureAt(event)?.panBy({ x: event.deltaX, y: event.deltaY }))
      event.preventDefault();
  };
  if (isBook) scroller.addEventListener('wheel', onWheel, { ...first, passive: false });

  const onKey = (event: KeyboardEvent) => {
    const picture = pictureAt(event, 'element');
    if (!picture || event.altKey || event.ctrlKey || event.metaKey) return;
    const [arrow, step] = [ARROWS[event.key], ZOOM_KEYS[event.key]];
    if (step && canZoom()) picture.step(step);
    else if (picture.zoom > 1 && event.key === '0') picture.zoomTo(1);
    else if (picture.zoom === 1 || !arrow || (!picture.panBy(arrow) && isBook)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  scroller.addEventListener('keydown', onKey, first);
  const shrink = (event: Event) => {
    const picture = pictureAt(event, 'element');
    if (picture && picture.zoom > 1) onEscape(() => picture.zoomTo(1))(event);
  };
  scroller.addEventListener('escape-key', shrink, { signal });

  const onScroll = () => {
    for (const picture of host.pictures)
      if (isBook && picture.zoom > 1) picture.zoomTo(1);
      else picture.sharpenSoon();
  };
  scroller.addEventListener('scroll', onScroll, { passive: true, signal });
}

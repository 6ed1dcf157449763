import { POSSIBLE_ZOOM } from '../../../helper/base/limits.js';
import { DEFAULT_ZOOM } from '../../core/base/options.js';
import { clamp, type Range } from '../../ui/geometry.js';

export interface ZoomSettings {
  range: Range;
  doubleTapZoom: number;
  /** Whether the user can zoom. The host always can. */
  isEnabled: boolean;
  /** Whether a swipe turns the page. */
  canSwipe: boolean;
}

/** Valid settings, whatever the host has set. */
export function readZoomSettings(
  host: typeof DEFAULT_ZOOM & { noZoom: boolean; noSwipe: boolean; layout: unknown },
): ZoomSettings {
  const read = (name: keyof typeof DEFAULT_ZOOM) =>
    host[name] > 0 ? clamp(host[name], POSSIBLE_ZOOM) : DEFAULT_ZOOM[name];
  const max = read('maxZoom');
  const range = { min: Math.min(read('minZoom'), max), max };
  return {
    range,
    doubleTapZoom: clamp(read('doubleTapZoom'), range),
    isEnabled: !host.noZoom,
    canSwipe: host.layout === 'paged' && !host.noSwipe,
  };
}

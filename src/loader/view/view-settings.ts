import type { Options } from '../core/base/options.js';
import type { PageAppearance } from '../core/viewer.js';
import { readArrangement, readPreloadRange } from './layout/arrangement.js';
import type { ViewportStyle } from './viewport/page-viewport.js';
import { readZoomSettings, type ZoomSettings } from './zoom/zoom-settings.js';

export type ViewSettings = ViewportStyle & { zoomSettings: ZoomSettings };

/** An unchanged setting keeps its object from `before`, so that callers can compare by identity. */
export function readSettings(
  options: Options,
  appearance: PageAppearance,
  before: ViewSettings | undefined,
): ViewSettings {
  const keep = <Name extends keyof ViewSettings>(name: Name, now: ViewSettings[Name]) =>
    before && JSON.stringify(before[name]) === JSON.stringify(now) ? before[name] : now;
  return {
    arrangement: keep('arrangement', readArrangement(options)),
    appearance: keep('appearance', appearance),
    preloadRange: keep('preloadRange', readPreloadRange(options)),
    zoomSettings: keep('zoomSettings', readZoomSettings(options)),
  };
}

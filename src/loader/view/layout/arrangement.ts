import type { Rotation } from '../../../helper/base/geometry.js';
import { readRotation, type Fit, type Layout } from '../../core/base/options.js';

const LAYOUTS: Layout[] = ['vertical', 'horizontal', 'paged'];
const FITS: Fit[] = ['width', 'height', 'page'];

export interface Arrangement {
  layout: Layout;
  fit: Fit;
  rotation: Rotation;
}

/** A valid arrangement, whatever the host has set. */
export function readArrangement(host: { layout: unknown; fit: unknown; rotation: unknown }): Arrangement {
  const layout = LAYOUTS.find((name) => name === host.layout) ?? 'vertical';
  return {
    layout,
    fit: FITS.find((name) => name === host.fit) ?? (layout === 'vertical' ? 'width' : 'page'),
    rotation: readRotation(host.rotation),
  };
}

/** How many pages are mounted besides those in view. */
export interface PreloadRange {
  preloaded: number;
  cached: number;
}

/** Each page takes about 7 MB on a phone. With more than this, the browser would blank every canvas. */
const MAX_EXTRA_PAGES = 12;

export function readPreloadRange(host: {
  preloadPages: number | null;
  cachePages: number | null;
}): PreloadRange {
  const read = (value: number | null, usual: number) =>
    value !== null && value >= 0 ? Math.min(Math.floor(value), MAX_EXTRA_PAGES) : usual;
  return { preloaded: read(host.preloadPages, 1), cached: read(host.cachePages, 0) };
}

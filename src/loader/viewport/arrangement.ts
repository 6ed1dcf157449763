import type { Rotation } from '../../helper/paged-document.js';

export type Layout = 'vertical' | 'horizontal' | 'paged';
export type Fit = 'width' | 'height' | 'page';

const LAYOUTS: Layout[] = ['vertical', 'horizontal', 'paged'];
const FITS: Fit[] = ['width', 'height', 'page'];

export interface Arrangement {
  layout: Layout;
  fit: Fit;
  rotation: Rotation;
}

/** An arrangement that holds together, from whatever the host's attributes say. */
export function readArrangement(host: { layout: unknown; fit: unknown; rotation: unknown }): Arrangement {
  const layout = LAYOUTS.find((name) => name === host.layout) ?? 'vertical';
  const quarters = Math.round(Number(host.rotation) / 90) % 4 || 0;
  return {
    layout,
    fit: FITS.find((name) => name === host.fit) ?? (layout === 'vertical' ? 'width' : 'page'),
    rotation: (90 * ((quarters + 4) % 4)) as Rotation,
  };
}

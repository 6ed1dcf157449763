/** Colour spaces and gradients that pdf.js cannot read, and replaces with no error. */
import { hooks } from '../core/hooks.js';
import { seam } from '../core/seam.js';
import { setDamaged } from './damaged-streams.js';

/** The colour for an invalid gradient. Both black and white text can be read on it. pdf.js's own stand-in is bright pink. */
const GREY = '#808080';
// prettier-ignore
const PLAIN_GREY = ['RadialAxial', 'axial', null, [[0, GREY], [1, GREY]], [0, 0], [1, 0], null, null];

export function installColorChecks(): void {
  // An error reaches the damage hook of whatever needed the colour space, and keeps the stand-in out of the caches.
  hooks.onColorSpaceUnknown = () => {
    throw new Error('The colour space is unknown.');
  };

  const { parseShading } = seam.Pattern;
  seam.Pattern.parseShading = (shading, ...rest) => {
    const parsed = parseShading(shading, ...rest);
    if (!(parsed instanceof seam.DummyShading)) return parsed;
    setDamaged(shading);
    return { getIR: () => PLAIN_GREY };
  };
}

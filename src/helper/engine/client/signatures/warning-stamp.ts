/** Prepares a warning for the worker to write into a PDF. Our fonts lack most scripts, so it is a picture. */
import { createSurface, releaseSurface } from '../../../drawing/drawing.js';
import { canReadBack } from '../../../drawing/read-back.js';
import {
  BAND_COLOR,
  ENGLISH_WARNINGS,
  layOutBand,
  paintBand,
  wordingOf,
  type Band,
} from '../../../drawing/warning-band.js';
import type { Warning, WarningContext } from '../../../document/warning.js';
import type { Stencil, WarningStamp } from '../../../copies/band-form.js';

/** In points: a till receipt, A6, A5, A4, and A4 on its side. The text wraps differently in each. */
const PAGE_WIDTHS = [200, 297, 419, 595, 841];
/** 432 dots an inch. */
const PIXELS_PER_POINT = 6;

export function prepareStamp(warning: Warning, context: WarningContext): WarningStamp {
  const wording = wordingOf(warning, context);
  const bands = canReadBack() ? PAGE_WIDTHS.map((width) => layOutBand(wording, width)) : [];
  return {
    text: wording.text,
    asciiText: ENGLISH_WARNINGS[warning].replace('’', "'"),
    color: BAND_COLOR,
    stencils: bands.map(toStencil),
  };
}

function toStencil(band: Band): Stencil {
  const [columns, rows] = [band.width * PIXELS_PER_POINT, Math.ceil(band.height * PIXELS_PER_POINT)];
  const surface = createSurface(columns, rows);
  surface.context.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
  paintBand(surface.context, band);
  const { data } = surface.context.getImageData(0, 0, columns, rows);
  releaseSurface(surface);
  const rowBytes = Math.ceil(columns / 8);
  const bits = new Uint8Array(rowBytes * rows);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const [at, alpha] = [y * rowBytes + (x >> 3), data[4 * (y * columns + x) + 3] ?? 0];
      if (alpha > 127) bits[at] = (bits[at] ?? 0) | (0x80 >> (x & 7));
    }
  }
  return { width: band.width, height: rows / PIXELS_PER_POINT, columns, rows, bits };
}

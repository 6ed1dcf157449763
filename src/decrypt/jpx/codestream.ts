/** Reads the headers of a JPEG 2000 image (ITU-T T.800: annex A, the codestream; annex I, the JP2 file). */

export interface JpxHeader {
  /** The image's area on the reference grid. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** How often every tile and component can be halved: the fewest wavelet decompositions of any. */
  levels: number;
  /** Bits per sample, in the component that has the fewest. */
  precision: number;
  isSubsampled: boolean;
  /** Samples are indices into a palette that the JP2 file carries. */
  hasPalette: boolean;
}

const MARKER = { SOC: 0xff4f, SIZ: 0xff51, COD: 0xff52, COC: 0xff53, SOT: 0xff90, SOD: 0xff93, EOC: 0xffd9 };
const BOX = { header: 0x6a703268, palette: 0x70636c72, codestream: 0x6a703263 }; // jp2h, pclr, jp2c

/** Gives `undefined` for data it cannot follow, which the decoder may still make sense of. */
export function readJpxHeader(data: Uint8Array): JpxHeader | undefined {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  try {
    let hasPalette = false;
    let at = 0;
    while (view.getUint16(at) !== MARKER.SOC) {
      const length = view.getUint32(at);
      const type = view.getUint32(at + 4);
      const isLong = length === 1;
      hasPalette ||= type === BOX.palette;
      if (type === BOX.header || type === BOX.codestream) at += isLong ? 16 : 8;
      else if (length >= 8) at += length;
      else return undefined;
    }
    return readCodestream(view, at + 2, hasPalette);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function readCodestream(view: DataView, at: number, hasPalette: boolean): JpxHeader | undefined {
  if (view.getUint16(at) !== MARKER.SIZ) return undefined;
  const components = Array.from({ length: view.getUint16(at + 38) }, (_, i) => at + 40 + 3 * i);
  const levels = fewestLevels(view, at, components.length);
  if (levels === Infinity) return undefined;
  return {
    right: view.getUint32(at + 6),
    bottom: view.getUint32(at + 10),
    left: view.getUint32(at + 14),
    top: view.getUint32(at + 18),
    levels,
    precision: components.reduce((least, c) => Math.min(least, (view.getUint8(c) & 0x7f) + 1), Infinity),
    isSubsampled: components.some((c) => view.getUint8(c + 1) !== 1 || view.getUint8(c + 2) !== 1),
    hasPalette,
  };
}

/** Any tile or component may override the main header's count, so this visits every tile-part header. */
function fewestLevels(view: DataView, at: number, componentCount: number): number {
  let levels = Infinity;
  let tilePartEnd = 0;
  while (at + 4 <= view.byteLength) {
    const marker = view.getUint16(at);
    if (marker === MARKER.EOC) break;
    if (marker === MARKER.SOD) {
      // A length of 0 means the last tile-part.
      if (tilePartEnd <= at) break;
      at = tilePartEnd;
      continue;
    }
    if (marker === MARKER.SOT) tilePartEnd = at + view.getUint32(at + 6);
    if (marker === MARKER.COD) levels = Math.min(levels, view.getUint8(at + 9));
    if (marker === MARKER.COC) levels = Math.min(levels, view.getUint8(at + (componentCount > 256 ? 7 : 6)));
    at += 2 + view.getUint16(at + 2);
  }
  return levels;
}

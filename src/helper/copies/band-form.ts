/** The band that holds a warning, as a form XObject that pages share (ISO 32000-2, 8.10). */
import type { Bytes } from '../../decrypt/base/bytes.js';
import type { Size } from '../base/geometry.js';
import type { IncrementalUpdate } from '../pdf/incremental-update.js';
import { dictionaryOf, operands, rgbOf, toHex, toUtf16 } from '../pdf/make-values.js';
import type { Reference } from '../pdf/values.js';

/** An image of one bit per pixel, where 1 is ink. Each row starts on a byte. Its size is in points. */
export interface Stencil extends Size {
  columns: number;
  rows: number;
  bits: Bytes;
}

/** A warning, ready to be written into a PDF. */
export interface WarningStamp {
  text: string;
  /** In English, for a standard font. It is shown if there are no stencils. */
  asciiText: string;
  color: string;
  /** The text as an image, for pages of different widths, narrowest first. It is empty if a canvas cannot be read. */
  stencils: Stencil[];
}

export interface BandForm extends Size {
  reference: Reference;
}

/** In points: the size and the frame of a band that has no stencil. */
const PLAIN = { width: 595, height: 50, frame: '16.75 4.75 561.5 28.5' };
/** In points. Each English warning fits across A4 at this size. */
const TEXT = { size: 11, x: 28, y: 15 };

export async function addBandForm(
  update: IncrementalUpdate,
  { text, asciiText, color }: WarningStamp,
  stencil: Stencil | undefined,
): Promise<BandForm> {
  const { width, height } = stencil ?? PLAIN;
  const ink = operands(...rgbOf(color));
  const shrink = Math.min(1, width / PLAIN.width);
  // Under a stencil the text is invisible, and is there for search and for screen readers.
  const content = [
    `1 g 0 0 ${operands(width, height)} re f ${ink} rg ${ink} RG`,
    stencil ? `q ${operands(width, 0, 0, height, 0, 0)} cm /Stencil Do Q` : `1.5 w ${PLAIN.frame} re S`,
    `/Span <</ActualText <feff${toHex(toUtf16(text))}>>> BDC`,
    `BT /Font ${operands(TEXT.size * shrink)} Tf ${stencil ? 3 : 0} Tr ${operands(TEXT.x, TEXT.y)} Td`,
    `<${toHex(asciiText)}> Tj ET EMC`,
  ];
  const font = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica-Bold', Encoding: 'WinAnsiEncoding' };
  const resources = dictionaryOf({
    Font: dictionaryOf({ Font: update.add(dictionaryOf(font)) }),
    XObject: dictionaryOf(stencil ? { Stencil: await addStencil(update, stencil) } : {}),
  });
  const form = { Type: 'XObject', Subtype: 'Form', BBox: [0, 0, width, height], Resources: resources };
  return { width, height, reference: update.add(dictionaryOf(form), content.join('\n')) };
}

/** ISO 32000-2, 8.9.6.2. */
async function addStencil(update: IncrementalUpdate, { columns, rows, bits }: Stencil): Promise<Reference> {
  const image = dictionaryOf({
    Type: 'XObject',
    Subtype: 'Image',
    Width: columns,
    Height: rows,
    ImageMask: true,
    BitsPerComponent: 1,
    Decode: [1, 0],
    Filter: 'FlateDecode',
  });
  return update.add(image, await deflate(bits));
}

async function deflate(bytes: Bytes): Promise<Bytes> {
  const deflated = new Response(bytes).body?.pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(deflated).arrayBuffer());
}

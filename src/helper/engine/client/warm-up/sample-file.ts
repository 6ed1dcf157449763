/** A file for the warm-up, with the kinds of font, operator and image that statements use. */
import { toBytes } from '../../../../decrypt/base/bytes.js';
import { dictionaryOf, toBinary } from '../../../pdf/make-values.js';
import { PdfWriter } from '../../../pdf/pdf-writer.js';
import type { Value } from '../../../pdf/values.js';

/** Each page has its own fonts to parse, and the browser optimises that code only after several runs. */
export const SAMPLE = { pages: 8, width: 150, height: 24 };
/** The font that statements most often leave out, so the real document is likely to use this download. */
export const MISSING_FONT = 'Helvetica';

const ROWS = 25;
const GLYPHS = 96;
const IMAGE_SIDE = 64;

const text = (font: string, shown: string) =>
  `q 1 0 0 1 0 0 cm 0 0 150 24 re W n BT 0.1 Tc 9 0 0 9 4 9 Tm /${font} 1 Tf ${shown} Tj 0.5 -1 Td [${shown} 5 ${shown}] TJ ET Q\n`;
const ROW = [
  ...['Missing', 'Simple', 'Compact'].map((font) => text(font, '(2026-01-31 Balance 1,234.56)')),
  text('Composite', '<00130014001500240044>'),
  'q 0.2 w 0 0 1 RG 4 6 m 140 6 l S Q /DeviceRGB cs 0.1 0.2 0.3 sc 0 0 3.5 3 re f 0 g 0 0.5 m 1 2 3 4 5 0 c h f\n',
].join('');
const CONTENT = `/State gs /Form Do ${ROW.repeat(ROWS)}`;

/** `trueType` is any small TrueType font with Latin letters. */
export async function sampleFile(trueType: Uint8Array): Promise<Uint8Array> {
  const file = new PdfWriter();
  const addStream = async (data: string | Uint8Array, entries: Record<string, Value> = {}) => {
    const bytes = (typeof data === 'string' ? toBytes(data) : data) as BlobPart;
    const packed = new Response(new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate')));
    return file.add(
      dictionaryOf({ ...entries, Filter: 'FlateDecode' }),
      new Uint8Array(await packed.arrayBuffer()),
    );
  };
  const addImage = (channels: number, entries: Record<string, Value>) =>
    addStream(new Uint8Array(channels * IMAGE_SIDE ** 2).fill(200), {
      ...{ Subtype: 'Image', Width: IMAGE_SIDE, Height: IMAGE_SIDE, BitsPerComponent: 8 },
      ...entries,
    });

  const ToUnicode = await addStream(
    `1 begincodespacerange<00><ff>endcodespacerange 99 beginbfchar${'<61><0061>'.repeat(99)}endbfchar 1 beginbfrange<20><60><0020>endbfrange`,
  );
  const describe = (entries: Record<string, Value>) =>
    dictionaryOf({ FontName: 'Sample', Flags: 32, FontBBox: [0, -200, 1000, 900], ...entries });
  const withTrueType = describe({ FontFile2: await addStream(trueType) });
  const withCff = describe({ FontFile3: await addStream(compactFont(), { Subtype: 'Type1C' }) });
  const Widths = new Array<number>(GLYPHS).fill(500);
  const font = (Subtype: string, entries: Record<string, Value>) =>
    dictionaryOf({ Type: 'Font', Subtype, BaseFont: 'Sample', Encoding: 'WinAnsiEncoding', ...entries });
  const simple = { FirstChar: 32, LastChar: 31 + GLYPHS, Widths };
  const Font = dictionaryOf({
    Missing: font('Type1', { BaseFont: MISSING_FONT, ToUnicode }),
    Simple: font('TrueType', { ...simple, FontDescriptor: withTrueType, ToUnicode }),
    Compact: font('Type1', { ...simple, FontDescriptor: withCff, Encoding: 'MacRomanEncoding' }),
    Composite: font('Type0', {
      Encoding: 'Identity-H',
      ToUnicode,
      DescendantFonts: [font('CIDFontType2', { FontDescriptor: withTrueType, W: [0, Widths] })],
    }),
  });

  const SMask = await addImage(1, { ColorSpace: 'DeviceGray' });
  const XObject = dictionaryOf({
    Logo: await addImage(3, { ColorSpace: 'DeviceRGB', SMask }),
    Form: await addStream('q 20 0 0 20 0 0 cm /Logo Do Q', { Subtype: 'Form', BBox: [0, 0, 20, 20] }),
  });
  const page = dictionaryOf({
    MediaBox: [0, 0, SAMPLE.width, SAMPLE.height],
    Contents: await addStream(CONTENT),
    Resources: dictionaryOf({ Font, XObject, ExtGState: dictionaryOf({ State: dictionaryOf({ ca: 1 }) }) }),
  });
  return file.finishWithPages(Array.from({ length: SAMPLE.pages }, () => page));
}

/** The smallest CFF font (Adobe Technical Note 5176), with one shape for every glyph. */
function compactFont(): string {
  const short = (value: number) => [value >> 8, value & 0xff];
  const index = (count: number, item: number[]) => [
    ...[...short(count), 2],
    ...Array.from({ length: count + 1 }, (_, at) => short(1 + at * item.length)).flat(),
    ...new Array<number[]>(count).fill(item).flat(),
  ];
  // A number from -107 to 107 is stored with 139 added. The operators are rmoveto, rlineto, rrcurveto and endchar.
  const glyph = [139, 139, 21, 239, 139, 5, 139, 189, 89, 189, 89, 139, 8, 14];
  // The header, the name, the top dictionary with the offset of the glyphs, and no strings or subroutines.
  const start = (offset: number) => [
    1,
    0,
    4,
    2,
    ...index(1, [65]),
    ...index(1, [139 + offset, 17]),
    0,
    0,
    0,
    0,
  ];
  return toBinary([...start(start(0).length), ...index(GLYPHS, glyph)]);
}

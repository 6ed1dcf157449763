// One square page for each way that a JPEG 2000 image can be drawn.
import { PDFDocument, PDFHexString, PDFName } from '@cantoo/pdf-lib';
import { JPX_PAGES, JPX_SIDE as SIDE, QUARTERS } from '../../test/fixtures/jpx.js';
import { openJpeg } from './programs.js';

const PAGE = 400;

/** The index between those of the stripes is a colour that the picture never uses. */
const PALETTE = [[0, 0, 0], [255, 0, 255], [255, 255, 255], ...QUARTERS].flat();

/** An index into the palette: four quarters, and in the middle, stripes one sample wide. */
function sample(x, y) {
  const isInMiddle = [x, y].every((at) => Math.abs(at - SIDE / 2 + 0.5) < SIDE / 8);
  return isInMiddle ? 2 * (x % 2) : 3 + Number(x >= SIDE / 2) + 2 * Number(y >= SIDE / 2);
}
const picture = (x, y) => PALETTE.slice(3 * sample(x, y), 3 * sample(x, y) + 3);
const isInDisc = (x, y, side) => Math.hypot(x - side / 2, y - side / 2) < 0.4 * side;

function jp2(samplesAt, { side = SIDE, options = [] } = {}) {
  const channels = samplesAt(0, 0).length;
  const body = Buffer.alloc(side * side * channels);
  for (let at = 0; at < side * side; at++)
    body.set(samplesAt(at % side, Math.floor(at / side)), at * channels);
  const header = `P${channels === 1 ? 5 : 6}\n${side} ${side}\n255\n`;
  return openJpeg(Buffer.concat([Buffer.from(header), body]), ...options);
}

export const pictureJp2 = () => jp2(picture);

export async function jpxPdf() {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context } = pdf;
  const stream = (data, entries) => context.register(context.stream(data, entries));
  const image = (data, { side = SIDE, ...entries } = {}) =>
    stream(data, {
      Subtype: 'Image',
      Width: side,
      Height: side,
      BitsPerComponent: 8,
      ColorSpace: 'DeviceRGB',
      Filter: 'JPXDecode',
      ...entries,
    });
  const softMask = (side) =>
    image(
      jp2((x, y) => [isInDisc(x, y, side) ? 255 : 0], { side }),
      { side, ColorSpace: 'DeviceGray' },
    );
  const stencil = Uint8Array.from({ length: 64 * 8 }, (_, at) => (at % 8 < 5 ? 0 : 255));
  const usual = pictureJp2();
  const plain = image(usual);
  const draw = (size, name = 'Image') => `q ${size} 0 0 ${size} 0 0 cm /${name} Do Q`;

  const pages = {
    plain: { Image: plain },
    'soft mask': { Image: image(usual, { SMask: softMask(SIDE) }) },
    'smaller soft mask': { Image: image(usual, { SMask: softMask(300) }) },
    'stencil mask': {
      Image: image(usual, {
        Mask: stream(stencil, { Subtype: 'Image', Width: 64, Height: 64, ImageMask: true }),
      }),
    },
    'colour-key mask': { Image: image(usual, { Mask: [0, 0, 0, 0, 0, 0] }) },
    indexed: {
      Image: image(
        jp2((x, y) => [sample(x, y)]),
        { ColorSpace: ['Indexed', 'DeviceRGB', 6, PDFHexString.of(Buffer.from(PALETTE).toString('hex'))] },
      ),
    },
    'one level': { Image: image(jp2(picture, { options: ['-n', 1, '-r', 40] })) },
    'two levels': { Image: image(jp2(picture, { options: ['-n', 2] })) },
    'odd size in tiles': {
      Image: image(jp2(picture, { side: SIDE - 7, options: ['-t', '600,600'] }), { side: SIDE - 7 }),
    },
    'enlarged by a form': {
      content: draw(0.5, 'Form'),
      Form: stream(draw(1), {
        Subtype: 'Form',
        BBox: [0, 0, 1, 1],
        Matrix: [2 * PAGE, 0, 0, 2 * PAGE, 0, 0],
        Resources: { XObject: { Image: plain } },
      }),
    },
    'small, then large': { content: `${draw(PAGE / 16)} ${draw(PAGE)}`, Image: plain },
  };
  for (const name of JPX_PAGES) {
    const { content = draw(PAGE), ...objects } = pages[name];
    const { node } = pdf.addPage([PAGE, PAGE]);
    for (const [key, ref] of Object.entries(objects)) node.setXObject(PDFName.of(key), ref);
    // A cyan ground shows through the masks.
    node.addContentStream(stream(`0 1 1 rg 0 0 ${PAGE} ${PAGE} re f ${content}`));
  }
  return pdf.save();
}

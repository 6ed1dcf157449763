// A damaged stream counts against the pages that depend on it, whatever kind of resource it is a part of.
import { expect } from 'chai';
import { CHEQUE } from '../../../fixtures/coded-images.js';
import { FONT_KINDS } from '../../../fixtures/unembedded.js';
import { open } from '../../../harness/documents.js';
import { fromLatin1, latin1, readFixture } from '../../../harness/files.js';
import { deflate, FIRST_OBJECT, handmade, line, stream } from '../../../harness/pdf/handmade.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { overwritten, updatedWithStreams } from '../../../harness/pdf/updates.js';

const [FIRST, SECOND] = [0, 1].map((index) => `${FIRST_OBJECT + index} 0 R`);
const TEXT = 'BT /D 12 Tf 20 150 Td (1) Tj ET';
const FILL = '0 0 99 99 re f';
const CMAP = '1 begincodespacerange<00><ff>endcodespacerange 1 beginbfchar<31><0031>endbfchar endcmap';
const SAMPLED = '/FunctionType 0/Domain[0 1]/Range[0 1]/Size[2]/BitsPerSample 8';
const PIXEL = '/Subtype/Image/Width 1/Height 1/BitsPerComponent 8';
const font = (entries) => ({
  content: TEXT,
  resources: `/Font<</D ${SECOND}>>`,
  other: `<<${entries}>>`,
  isText: true,
});
const image = (entries) => ({
  content: '/D Do',
  resources: `/XObject<</D ${SECOND}>>`,
  other: stream('\0', PIXEL + entries),
});

/** The first object is the stream, with `data` and `entries`, and the second is `other`. */
const USES = {
  'a character map': { ...font(`/Subtype/Type1/BaseFont/Helvetica/ToUnicode ${FIRST}`), data: CMAP },
  'a Type 3 glyph': {
    ...font(
      '/Subtype/Type3/FontBBox[0 0 9 9]/FontMatrix[.1 0 0 .1 0 0]/FirstChar 49/LastChar 49/Widths[9]' +
        `/Encoding<</Differences[49/A]>>/CharProcs<</A ${FIRST}>>`,
    ),
    data: '9 0 d0 0 0 9 9 re f',
  },
  'a form': {
    content: '/D Do',
    resources: `/XObject<</D ${FIRST}>>`,
    data: line('Fee'),
    entries: '/Subtype/Form/BBox[0 0 200 200]',
    isText: true,
  },
  'a palette': {
    content: `/D cs 0 sc ${FILL}`,
    resources: `/ColorSpace<</D[/Indexed/DeviceGray 1 ${FIRST}]>>`,
    data: 'ab',
  },
  'the palette of an image': { ...image(`/ColorSpace[/Indexed/DeviceGray 1 ${FIRST}]`), data: 'ab' },
  'the palette of an inline image': {
    content: 'BI /W 1 /H 1 /BPC 8 /CS /D ID \0 EI Q',
    resources: `/ColorSpace<</D[/Indexed/DeviceGray 1 ${FIRST}]>>`,
    data: 'ab',
  },
  'a mask': {
    ...image(`/ColorSpace/DeviceGray/SMask ${FIRST}`),
    data: 'ab',
    entries: `${PIXEL}/ColorSpace/DeviceGray`,
  },
  'the function of an ink': {
    content: `/D cs 1 scn ${FILL}`,
    resources: `/ColorSpace<</D ${SECOND}>>`,
    other: `[/Separation/Navy/DeviceGray ${FIRST}]`,
    data: 'ab',
    entries: SAMPLED,
  },
  'the function of a gradient': {
    content: `/Pattern cs /D scn ${FILL}`,
    resources: `/Pattern<</D<</PatternType 2/Shading<</ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 99 0]/Function ${FIRST}>>>>>>`,
    data: 'ab',
    entries: SAMPLED,
  },
  'a transfer function': {
    content: `/D gs ${FILL}`,
    resources: `/ExtGState<</D<</TR ${FIRST}>>>>`,
    data: 'ab',
    entries: SAMPLED,
  },
};

/** Three pages with the same resources, of which the first and the last use them. */
function pdfWith({ content, resources, other = 'null' }, object) {
  const pages = [content, FILL, content].map((each) => ({ content: each, resources }));
  return handmade(pages, { objects: [object, other] });
}

/** The pages for which this rejects as damaged. */
async function damagedPages(document, read) {
  const pages = [];
  for (let page = 1; page <= document.pageCount; page++)
    await document[read](page).catch(({ code }) => pages.push(code === 'damaged-pdf' ? page : code));
  return pages;
}

describe('damage to', () => {
  for (const [name, use] of Object.entries(USES)) {
    it(`${name} counts against each page that uses it, and no other`, async () => {
      // pdf.js has no need of what follows, which takes several blocks.
      const filler = Array.from({ length: 30_000 }, (_, index) => `%${(index * 7919) % 99_991}\n`).join('');
      const sound = await deflate(`${use.data}\n${filler}`);
      const openWith = (data) => open(pdfWith(use, stream(data, `${use.entries ?? ''}/Filter/FlateDecode`)));
      const whole = await openWith(sound);
      expect([await damagedPages(whole, 'getText'), await damagedPages(whole, 'renderPage')]).to.eql([
        [],
        [],
      ]);
      const damaged = await openWith(`${sound.slice(0, -4)}abcd`);
      const lostText = use.isText ? [1, 3] : [];
      expect(await damagedPages(damaged, 'getText')).to.eql(lostText);
      expect(await damagedPages(damaged, 'renderPage')).to.eql([1, 3]);
      expect(await damagedPages(damaged, 'getText')).to.eql(lostText);
    });
  }

  const SIZE = `/Subtype/Image/Width ${CHEQUE.width}/Height ${CHEQUE.height}`;
  const SCANS = {
    'cheque-baseline.jpg': '/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode',
    'cheque-progressive.jpg': '/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode',
    'cheque-g4.fax': `/ImageMask true/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns ${CHEQUE.width}>>`,
  };
  for (const [name, entries] of Object.entries(SCANS)) {
    it(`the data of ${name} does too`, async () => {
      const sound = latin1(await readFixture(name));
      const use = { content: '200 0 0 90 0 0 cm /D Do', resources: `/XObject<</D ${FIRST}>>` };
      const pagesWith = async (data) =>
        damagedPages(await open(pdfWith(use, stream(data, SIZE + entries))), 'renderPage');
      expect([await pagesWith(sound), await pagesWith(sound.slice(0, -700) + sound.slice(-600))]).to.eql([
        [],
        [1, 3],
      ]);
    });
  }
});

describe('other damage:', () => {
  it('a stream whose filter throws counts too', async () => {
    const filters = '/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns 2>>';
    const profile = stream(await deflate('\x09ab'), `/N 1${filters}`);
    const use = { content: `/D cs 0 sc ${FILL}`, resources: `/ColorSpace<</D[/ICCBased ${FIRST}]>>` };
    expect(await damagedPages(await open(pdfWith(use, profile)), 'renderPage')).to.eql([1, 3]);
  });

  it('the colour space of a page’s group does not count against its text', async () => {
    const profile = stream(`${(await deflate('ab')).slice(0, -4)}abcd`, '/N 1/Filter/FlateDecode');
    const space = `[/ICCBased ${FIRST}]`;
    const page = {
      content: `/D cs ${line('Fee')}`,
      resources: `/ColorSpace<</D${space}>>`,
      entries: `/Group<</S/Transparency/CS${space}>>`,
    };
    const document = await open(handmade([page], { objects: [profile] }));
    expect([await damagedPages(document, 'renderPage'), await document.getText(1)]).to.eql([[1], 'Fee']);
  });

  it('a stream that is wiped with zeros is not one with no checksum', async () => {
    const packed = (await deflate(CMAP)).slice(0, -4);
    const pagesWith = async (end) =>
      damagedPages(
        await open(pdfWith(USES['a character map'], stream(packed + end, '/Filter/FlateDecode'))),
        'getText',
      );
    expect([await pagesWith('\0\0\0\0\n'), await pagesWith('\0\0\0\0\0\0 the rest')]).to.eql([[], [1, 3]]);
  });

  it('an object stream counts against the pages whose objects it holds', async () => {
    const use = { ...font(''), other: 'null' };
    const packed = [[FIRST_OBJECT + 1, '<</Subtype/Type1/BaseFont/Helvetica/Name(F)>>']];
    const sound = updatedWithStreams(pdfWith(use, 'null'), 20, packed, { [FIRST_OBJECT + 1]: [2, 20, 0] });
    expect(await damagedPages(await open(sound), 'renderPage')).to.eql([]);
    const damaged = await open(overwritten(sound, '/Name(F)', '/Name<x>'));
    expect([await damagedPages(damaged, 'getText'), await damagedPages(damaged, 'renderPage')]).to.eql([
      [1, 3],
      [1, 3],
    ]);
  });

  it('a cross-reference stream counts against the file', async () => {
    const plain = latin1(handmade([line('Fee')]));
    const previous = /startxref\n(\d+)/.exec(plain)[1];
    const damageWith = async (rows) => {
      const table = stream(
        rows,
        `/Type/XRef/W[1 1 1]/Index[8 1]/Size 9/Root 1 0 R/Prev ${previous}/Filter/FlateDecode`,
      );
      return (
        await open(fromLatin1(`${plain}9 0 obj\n${table}\nendobj\nstartxref\n${plain.length}\n%%EOF\n`))
      ).damage;
    };
    const rows = await deflate('\0\0\0');
    expect([await damageWith(rows), await damageWith(`${rows.slice(0, -4)}abcd`)]).to.eql([null, 'repaired']);
  });

  it('an invalid gradient is drawn in grey, with a notice', async () => {
    const resources =
      '/Shading<</D<</ShadingType 2/ColorSpace/DeviceRGB/Coords[0 0 99 0]/Function 99 0 R>>>>';
    const document = await open(pdfWith({ content: '/D sh', resources }, 'null'));
    expect(await damagedPages(document, 'renderPage')).to.eql([1, 3]);
    expectColor(
      new Pixels(await document.renderPage(1, { onFault() {} })).at({ x: 50, y: 50 }),
      [128, 128, 128],
    );
  });

  it('an unknown colour space that pages share counts against each', async () => {
    const use = { content: `/D cs 1 scn ${FILL}`, resources: `/ColorSpace<</D ${FIRST}>>` };
    expect(await damagedPages(await open(pdfWith(use, '[/Separatiom]')), 'renderPage')).to.eql([1, 3]);
  });

  it('text of two bytes a character that has lost a byte counts against its page and its text', async () => {
    const { font, map, strings } = FONT_KINDS['composite TrueType']('ArialMT', [...'950'], FIRST_OBJECT, 600);
    const whole = strings.join('').replaceAll('><', '');
    const pagesWith = async (text) => {
      const document = await open(
        pdfWith({ content: `BT /D 9 Tf 9 9 Td ${text} Tj ET`, resources: `/Font<</D${font}>>` }, map),
      );
      return [await damagedPages(document, 'getText'), await damagedPages(document, 'renderPage')];
    };
    expect(await pagesWith(whole)).to.eql([[], []]);
    expect(await pagesWith(whole.replace('00', ''))).to.eql([
      [1, 3],
      [1, 3],
    ]);
  });

  it('text in a font that is not defined is not given as sound', async () => {
    const document = await open(pdfWith({ content: TEXT }, 'null'));
    expect(await damagedPages(document, 'getText')).to.eql([1, 3]);
  });
});

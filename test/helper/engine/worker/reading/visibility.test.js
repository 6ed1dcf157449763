import { expect } from 'chai';
import { open } from '../../../../harness/documents.js';
import { FIRST_OBJECT, handmade, line, stream, withImage } from '../../../../harness/pdf/handmade.js';

const layoutOf = async (page, options) => (await open(handmade([page], options))).getLayout(1);
const textsOf = (words) => words.map(({ text }) => text);
const rounded = ({ kind, x, y, width, height }) => [kind, ...[x, y, width, height].map(Math.round)];

const SECRET = line('Secret', 20, 100);
const BOX = '10 90 100 30 re';
const STATES = '/ExtGState<</Clear<</ca 0>>/Half<</ca 0.5>>/Multiply<</BM/Multiply>>>>';
const LAYER = {
  objects: ['<</Type/OCG/Name(Notes)>>'],
  catalog: `/OCProperties<</OCGs[${FIRST_OBJECT} 0 R]/D<</OFF[${FIRST_OBJECT} 0 R]>>>>`,
};
const around = (content) =>
  layoutOf(
    {
      content: `${line('Rent is due')} q ${content} Q`,
      resources: `${STATES}/Properties<</Off ${FIRST_OBJECT} 0 R>>/ColorSpace<</Spot[/Separation/Ink/DeviceGray<</FunctionType 2/Domain[0 1]/N 1/C0[1]/C1[0]>>]>>`,
    },
    LAYER,
  );

describe("a page's layout", () => {
  it('places each word of a run', async () => {
    const document = await open(handmade([line('ill WWW 1')]));
    const { words } = await document.getLayout(1);
    // In Helvetica, i and l are 222 thousandths wide, a space 278, and W 944.
    expect(words.map(({ text, x, length }) => [text, Math.round(x), Math.round(length)])).to.eql([
      ['ill', 20, 8],
      ['WWW', 31, 34],
      ['1', 69, 7],
    ]);
    const text = await document.getText(1);
    expect(words.map(({ start, text: own }) => text.slice(start, start + own.length))).to.eql(textsOf(words));
  });

  it('tells lines from fills and curves, on a page that is turned', async () => {
    const content = '20 50 m 120 50 l S 30 60 1 40 re f 100 100 40 20 re f 10 10 m 50 40 l S';
    expect((await layoutOf({ content, entries: '/Rotate 90' })).shapes.map(rounded)).to.eql([
      ['line', 50, 20, 1, 100],
      ['line', 60, 30, 40, 1],
      ['fill', 100, 100, 20, 40],
      ['other', 10, 10, 31, 41],
    ]);
  });

  it('gives no colour to a thin stencil, which a signature check would take for a plain rule', async () => {
    const stencil = (height) => `q 100 0 0 ${height} 10 90 cm BI /W 8/H 1/IM true ID \x55 EI Q`;
    const { shapes } = await layoutOf({ content: `${stencil(1)} ${stencil(30)}` });
    expect(shapes.map(({ kind, color }) => [kind, color])).to.eql([
      ['line', undefined],
      ['image', 0],
    ]);
  });

  it('has the lines of a form each time that it is drawn', async () => {
    const { shapes } = await layoutOf(
      { content: '/R Do 1 0 0 1 0 40 cm /R Do', resources: `/XObject<</R ${FIRST_OBJECT} 0 R>>` },
      { objects: [stream('20 50 500 1 re f', '/Subtype/Form/BBox[0 0 120 200]')] },
    );
    expect(shapes.map(rounded)).to.eql([
      ['line', 20, 149, 100, 1],
      ['line', 20, 109, 100, 1],
    ]);
  });

  for (const [how, content] of Object.entries({
    'not painted': `3 Tr ${SECRET}`,
    transparent: `/Clear gs ${SECRET}`,
    'white on white': `1 g ${SECRET}`,
    'the colour of its box': `0 0 1 rg ${BOX} f ${SECRET}`,
    covered: `${SECRET} 1 g ${BOX} f`,
    'clipped away': `0 0 200 50 re W n ${SECRET}`,
    'in a layer that is off': `/OC /Off BDC ${SECRET} EMC`,
    'under a box with rounded corners': `${SECRET} 1 g 15 90 m 105 90 l 108 90 110 92 110 95 c 110 115 l 110 118 108 120 105 120 c 15 120 l 12 120 10 118 10 115 c 10 95 l 10 92 12 90 15 90 c f`,
    'under two boxes that meet in a letter': `${SECRET} 1 g 10 90 21 30 re f 31 90 80 30 re f`,
    'under a wide white line': `${SECRET} 1 G 30 w 10 105 m 110 105 l S`,
    'under a small picture': `${SECRET} q 100 0 0 30 10 90 cm BI /W 1/H 1/BPC 8/CS/G ID \xff EI Q`,
    'white, with a rule through it': `10 104 100 0.5 re f 1 g ${SECRET}`,
    'covered inside a rounded card': `5 85 m 115 85 l 118 85 120 87 120 90 c 120 120 l 120 123 118 125 115 125 c 5 125 l h W n ${SECRET} 1 g 0 0 200 200 re f`,
    'covered in a spot colour': `${SECRET} /Spot cs 1 scn ${BOX} f`,
    'one point high': 'BT /F 1 Tf 20 100 Td (Secret) Tj ET',
    'off the page': line('Secret', 220, 100),
  }))
    it(`leaves out text that is ${how}`, async () =>
      expect(textsOf((await around(content)).words)).to.eql(['Rent', 'is', 'due']));

  for (const [how, content] of Object.entries({
    'marked as one': `/Artifact <</Subtype/Watermark>> BDC ${SECRET} EMC`,
    'large and slanted': 'BT /F 40 Tf 0.7 0.7 -0.7 0.7 40 20 Tm (Secret) Tj ET',
    'large and faint': '0.85 g BT /F 40 Tf 20 60 Td (Secret) Tj ET',
  }))
    it(`has a watermark that is ${how} in its text, and in no block`, async () => {
      const { words, blocks } = await around(content);
      expect(words.map(({ text, source }) => `${text} ${source}`).at(-1)).to.equal('Secret watermark');
      expect(blocks.map((block) => textsOf(block.words))).to.eql([['Rent', 'is', 'due']]);
    });

  for (const [how, content] of Object.entries({
    'a figure that is large and pale': '0.85 g BT /F 40 Tf 20 60 Td ($75) Tj ET',
    'a large, pale title on a dark box': '10 50 150 50 re f 0.95 g BT /F 40 Tf 20 60 Td (Due) Tj ET',
  }))
    it(`does not take ${how} for a watermark`, async () =>
      expect((await around(content)).words.map(({ source }) => source)).to.eql(new Array(4).fill('print')));

  it('reads only the new figure where one is covered and written over, whole or digit by digit', async () => {
    const textWith = async (content) => textsOf((await layoutOf({ content })).words).join(' ');
    expect(
      await textWith(`${line('1,250.00', 20, 100)} 1 g ${BOX} f 0 g ${line('980.00', 20, 100)}`),
    ).to.equal('980.00');
    expect(
      await textWith(`${line('1,250.00', 20, 100)} 1 g 36.7 95 6.6 20 re f 0 g ${line('9', 36.68, 100)}`),
    ).to.equal('1,290.00');
  });

  for (const [how, content] of Object.entries({
    'white on a dark box': `${BOX} f 1 g ${SECRET}`,
    'white on a wide line': `30 w 10 105 m 110 105 l S 1 g ${SECRET}`,
    'in a spot colour at full strength': `/Spot cs 1 scn ${SECRET}`,
    'under a translucent box': `${SECRET} /Half gs 1 1 0 rg ${BOX} f`,
    'under a highlighter': `${SECRET} /Multiply gs 1 1 0 rg ${BOX} f`,
    'inside a frame': `${SECRET} ${BOX} 14 94 92 22 re f*`,
    'under a box in a layer that is off': `${SECRET} /OC /Off BDC ${BOX} f EMC`,
    'invisible over its own outlines': `${[0, 1, 2, 3, 4].map((at) => `${20 + 7 * at} 100 m ${26 + 7 * at} 100 l ${23 + 7 * at} 107 l f`).join(' ')} 3 Tr ${SECRET}`,
    'white on thin stripes': `${Array.from({ length: 30 }, (_, at) => `10 ${90 + at} 100 1 re f`).join(' ')} 1 g ${SECRET}`,
    'white on a picture': `q 100 0 0 30 10 90 cm BI /W 1/H 1/BPC 8/CS/G ID \x01 EI Q 1 g ${SECRET}`,
    'white on a line with round caps': `1 J 50 w 37 104 m 37 104 l S 1 g ${SECRET}`,
    'under a stencil': `${SECRET} q 100 0 0 30 10 90 cm BI /W 1/H 1/IM true ID \xff EI Q`,
    'under a dashed line': `${SECRET} [1 20] 0 d 30 w 10 105 m 110 105 l S`,
    'cut by the edge of its cell': `10 90 100 15 re W n ${SECRET}`,
    'two points high': 'BT /F 2 Tf 20 100 Td (Secret) Tj ET',
    'struck out': `${SECRET} 10 103 100 1 re f`,
    'drawn again over the box that covers it': `${SECRET} 1 g ${BOX} f 0 g ${SECRET}`,
    'shown after other text was hidden': `q 3 Tr Q ${SECRET}`,
  }))
    it(`keeps text that is ${how}`, async () =>
      expect(textsOf((await around(content)).words)).to.contain('Secret'));

  describe('with a picture', () => {
    const PIXELS = 160;
    /** Each is a picture's shade in a column of its pixels. */
    const SHADES = {
      lettering: (x) => (x % 4 < 2 ? 0x20 : 0xee),
      'blank paper': () => 0xee,
      'a gradient': (x) => 255 - x,
      'the edge of a box': (x) => (x < 30 ? 0x20 : 0xee),
    };
    const PICTURE = 'q 200 0 0 200 0 0 cm /I Do Q';
    function layoutOn(shade, content) {
      const { objects, page } = withImage(
        `/Width ${PIXELS}/Height ${PIXELS}/ColorSpace/DeviceGray/BitsPerComponent 8`,
        String.fromCharCode(...Array.from({ length: PIXELS }, (_, x) => shade(x))).repeat(PIXELS),
      );
      return layoutOf({ ...page, content }, { objects });
    }
    const read = async (content, shade = SHADES.lettering) =>
      (await layoutOn(shade, content)).words.map(({ text, source }) => `${text} ${source}`);

    it('takes the page for a scan if its text is invisible', async () => {
      const words = [0, 1, 2, 3].map((at) => line('one two three four', 20, 150 - 20 * at)).join('');
      const isScan = async (mode) =>
        (await layoutOn(SHADES.lettering, `${PICTURE} ${mode} Tr ${words}`)).isScan;
      expect([await isScan(3), await isScan(0)]).to.eql([true, false]);
    });

    it('keeps OCR text over its scan, and under it', async () => {
      expect(await read(`${PICTURE} 3 Tr ${SECRET}`)).to.eql(['Secret ocr']);
      expect(await read(`${SECRET} ${PICTURE}`)).to.eql(['Secret ocr']);
    });

    it('keeps a minus sign beside OCR text', async () => {
      const shade = (x) => (x > 30 ? SHADES.lettering(x) : 0xee);
      expect(await read(`${PICTURE} 3 Tr ${line('-', 25)} ${line('9.00', 40)}`, shade)).to.eql([
        '- ocr',
        '9.00 ocr',
      ]);
    });

    it('keeps a transcript that is placed anywhere on a stencil', async () => {
      const stencil = 'q 200 0 0 200 0 0 cm BI /W 8/H 1/IM true ID \xfe EI Q';
      expect(await read(`${stencil} 3 Tr ${SECRET}`)).to.eql(['Secret ocr']);
    });

    it('leaves out OCR text where the scan is covered', async () =>
      expect(await read(`${PICTURE} 3 Tr ${SECRET} ${line('Rent')} 1 g ${BOX} f`)).to.eql(['Rent ocr']));

    it('leaves out a hidden marker on a letterhead', async () =>
      expect(await read(`${PICTURE} ${line('Statement')} 3 Tr ${SECRET}`)).to.eql(['Statement print']));

    for (const [name, shade] of Object.entries(SHADES).slice(1))
      it(`leaves out invisible text on ${name}`, async () =>
        expect(await read(`${PICTURE} 3 Tr ${SECRET}`, shade)).to.eql([]));

    it('reads only the new figure where the picture covers the old one', async () => {
      const content = `${line('1,250.00', 20, 100)} ${PICTURE} ${line('980.00', 20, 100)}`;
      expect(await read(content, SHADES['blank paper'])).to.eql(['980.00 print']);
    });

    it('leaves out a page of hidden text beside a page of print', async () => {
      const lines = (text, top) =>
        Array.from(
          { length: 14 },
          (_, at) => `BT /F 5 Tf 5 ${top - 6 * at} Td (${text.repeat(8)}) Tj ET`,
        ).join(' ');
      const words = await read(
        `${PICTURE} ${lines('Rent ', 190)} 3 Tr ${lines('Secret ', 90)}`,
        SHADES['blank paper'],
      );
      expect([...new Set(words)]).to.eql(['Rent print']);
    });
  });
});

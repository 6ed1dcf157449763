import { expect } from 'chai';
import { open } from '../../../harness/documents.js';
import { FIRST_OBJECT, handmade, line, stream, withImage } from '../../../harness/pdf/handmade.js';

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
    'marked as a watermark': `/Artifact <</Subtype/Watermark>> BDC ${SECRET} EMC`,
    'large and slanted': 'BT /F 40 Tf 0.7 0.7 -0.7 0.7 40 20 Tm (Secret) Tj ET',
    'large and faint': '0.85 g BT /F 40 Tf 20 60 Td (Secret) Tj ET',
  }))
    it(`leaves out text that is ${how}`, async () => {
      const { words, hidden } = await around(content);
      expect([textsOf(words), textsOf(hidden)]).to.eql([['Rent', 'is', 'due'], ['Secret']]);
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
    'struck out': `${SECRET} 10 103 100 1 re f`,
    'drawn again over the box that covers it': `${SECRET} 1 g ${BOX} f 0 g ${SECRET}`,
    'shown after other text was hidden': `q 3 Tr Q ${SECRET}`,
  }))
    it(`keeps text that is ${how}`, async () =>
      expect(textsOf((await around(content)).words)).to.contain('Secret'));

  it('takes a page for a scan if its text is invisible over an image', async () => {
    const { page, objects } = withImage('/Width 1/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8', '\xee');
    const words = Array.from({ length: 4 }, (_, at) => line('one two three four', 20, 150 - 20 * at)).join(
      '',
    );
    const withText = (mode) =>
      layoutOf({ ...page, content: `q 200 0 0 200 0 0 cm /I Do Q ${mode} Tr ${words}` }, { objects });
    expect([(await withText(3)).isScan, (await withText(0)).isScan]).to.eql([true, false]);
  });
});

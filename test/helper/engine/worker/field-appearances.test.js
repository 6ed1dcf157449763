import { expect } from 'chai';
import { open } from '../../../harness/documents.js';
import { FIRST_OBJECT, handmade, stream } from '../../../harness/pdf/handmade.js';
import { Pixels } from '../../../harness/pixels.js';

const HELVETICA = '<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>';
const RADIO = '/FT/Btn/Ff 49152';
const utf16 = (text) =>
  `<FEFF${[...text].map((each) => each.charCodeAt(0).toString(16).padStart(4, '0')).join('')}>`;

const formWith = (entries, { form = '', objects = [] } = {}) =>
  open(
    handmade([{ entries: `/Annots[${FIRST_OBJECT} 0 R]` }], {
      objects: [`<</Subtype/Widget/T(a)/F 4/Rect[20 80 180 120]/DA(/Helv 12 Tf 0 g)${entries}>>`, ...objects],
      catalog: `/AcroForm<</Fields[${FIRST_OBJECT} 0 R]/DR<</Font<</Helv${HELVETICA}>>>>${form}>>`,
    }),
  );

/** The size of all that is drawn, in points. */
async function drawnIn(document) {
  const { data, width } = new Pixels(await (await document).renderPage(1, { width: 200 }));
  const inked = [...data.keys()].filter((at) => at % 4 === 0 && data[at] < 160).map((at) => at / 4);
  const extent = (values) => (values.length > 0 ? Math.max(...values) - Math.min(...values) + 1 : 0);
  return {
    width: extent(inked.map((at) => at % width)),
    height: extent(inked.map((at) => Math.floor(at / width))),
  };
}

describe('a form field that stores no appearance', () => {
  const FILLED = {
    text: ['/FT/Tx/V(1,234.56)', { width: 46, height: 10 }],
    'several lines': ['/FT/Tx/Ff 4096/V(100\\r200)', { width: 19, height: 28 }],
    'a drop-down': ['/FT/Ch/Ff 131072/Opt[[(a)(1)][(b)(20000)]]/V(b)', { width: 32, height: 9 }],
    'a list, with a band on its choice': ['/FT/Ch/Opt[(100)(200)]/V(200)', { width: 159, height: 29 }],
    'two numbers apart, on one line': ['/FT/Tx/V(1\\r2\\r3\\r4\\r5)', { width: 45, height: 9 }],
    'a tick by its value alone': ['/FT/Btn/V/Yes', { width: 8, height: 8 }],
    'a tick': ['/FT/Btn/V/Yes/AS/Yes', { width: 8, height: 8 }],
    'a chosen radio button': [`${RADIO}/V/Card/AS/Card`, { width: 9, height: 9 }],
    'a chosen radio button of a group': [`/Parent<<${RADIO}/V/Card>>/AS/Card`, { width: 9, height: 9 }],
    'letters that its font lacks, at its own size': [`/FT/Tx/V${utf16('₹ 100')}`, { width: 32, height: 9 }],
    'text in a font that the form lacks': ['/FT/Tx/V(1,234.56)/DA(/Gone 12 Tf)', { width: 46, height: 10 }],
  };
  for (const [name, [entries, size]] of Object.entries(FILLED)) {
    it(`shows ${name}`, async () => {
      const { width, height } = await drawnIn(formWith(entries));
      expect(width).to.be.closeTo(size.width, 5);
      expect(height).to.be.closeTo(size.height, 4);
    });
  }

  const BLANK = {
    'an unticked box': '/FT/Btn/V/Off/AS/Off',
    'another radio button of the group': `/Parent<<${RADIO}/V/Card>>/AS/Off`,
    'a box whose value is No': '/FT/Btn/V/No',
    'a box whose value is empty': '/FT/Btn/V()',
    'a password': '/FT/Tx/Ff 8192/V(4821)',
    'a hidden field': '/FT/Tx/V(1,234.56)/F 2',
  };
  for (const [name, entries] of Object.entries(BLANK)) {
    it(`shows nothing for ${name}`, async () => expect((await drawnIn(formWith(entries))).width).to.equal(0));
  }

  it('is read as it is shown', async () => {
    expect(await (await formWith(FILLED['a drop-down'][0])).getText(1)).to.equal('20000');
    expect(await (await formWith(FILLED['a list, with a band on its choice'][0])).getText(1)).to.equal('200');
  });

  it('shows a value that is stored as a stream', async () => {
    const document = formWith(`/FT/Tx/V ${FIRST_OBJECT + 1} 0 R`, { objects: [stream('1,234.56')] });
    expect(await drawnIn(document)).to.eql(await drawnIn(formWith(FILLED.text[0])));
  });

  it('does not replace an appearance that is stored', async () => {
    const objects = [stream('0 0 100 30 re f', '/BBox[0 0 160 40]')];
    const drawn = await drawnIn(formWith(`/FT/Tx/V(7)/AP<</N ${FIRST_OBJECT + 1} 0 R>>`, { objects }));
    expect(drawn).to.include({ width: 100, height: 30 });
  });
});

describe('a stored appearance', () => {
  it('is drawn whole while its text is being read', async () => {
    const content = '0 0 100 30 re f 0.5 g BT /Helv 12 Tf 9 9 Td (1,234.56) Tj ET';
    const objects = [stream(content, `/BBox[0 0 160 40]/Resources<</Font<</Helv${HELVETICA}>>>>`)];
    const document = await formWith(`/FT/Tx/V(7)/AP<</N ${FIRST_OBJECT + 1} 0 R>>`, { objects });
    const [drawn, text] = await Promise.all([drawnIn(document), document.getText(1)]);
    expect([drawn, text]).to.eql([{ width: 100, height: 30 }, '1,234.56']);
  });
});

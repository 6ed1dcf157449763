import { expect } from 'chai';
import { appearance, CONTENT, NEW, OBJECTS, ref, unsignedStatement } from '../../fixtures/signed.js';
import { stream } from '../../harness/pdf/handmade.js';
import { mockSigned } from '../../harness/pdf/signature-room.js';
import { firstSignature } from '../../harness/signatures.js';
import { updated } from '../../harness/pdf/updates.js';

const { page, content, bank, spare, amount, amountLook } = OBJECTS;
const SHARED = [`/Font<</F ${ref('font')}>>`, `/Font ${ref(NEW)}`];
const SYMBOL = '<</Type/Font/Subtype/Type1/BaseFont/Symbol>>';
const ADDED = { [NEW]: ['<<', `<</Added${SYMBOL}`] };
const textIn = (font) => `BT /${font} 12 Tf 20 180 Td (75.00) Tj ET`;

async function changesOf(before, update) {
  const shared = updated(unsignedStatement({ page: SHARED, form: SHARED }), {
    [NEW]: `<</F ${ref('font')}>>`,
  });
  const pdf = mockSigned(updated(mockSigned(updated(shared, before), bank), update), spare);
  return String((await firstSignature(pdf)).changes);
}

describe('a font that a signer adds to a list that the form and the page share', () => {
  it('is no alarm if nothing that was signed asks for it', async () => {
    expect(await changesOf({}, ADDED)).to.equal('signatures');
  });

  for (const [name, before] of Object.entries({
    'the page asks for it': { [content]: stream(CONTENT + textIn('Added')) },
    'the page asks for it with an escape': { [content]: stream(CONTENT + textIn('A#64ded')) },
    'the page asks for it across two streams': {
      [page]: [`/Contents ${ref(content)}`, `/Contents[${ref(content)} ${ref(NEW + 1)}]`],
      [content]: stream('BT /Ad'),
      [NEW + 1]: stream('ded 12 Tf (75.00) Tj ET'),
    },
    'a part of the page asks for it': {
      [page]: ['/Resources<<', `/Resources<</XObject<</Part ${ref(NEW + 1)}>>`],
      [content]: stream('/Part Do '),
      [NEW + 1]: stream(textIn('Added'), '/Subtype/Form/BBox[0 0 200 200]'),
    },
    'a field’s look asks for it': { [amountLook]: appearance(textIn('Added')) },
    'a field’s style asks for it': { [amount]: ['/Ff 1', '/Ff 1/DA(/Added 9 Tf)'] },
  }))
    it(`is content if ${name}`, async () => {
      expect(await changesOf(before, ADDED)).to.equal('content');
    });

  it('is content if another font is replaced with it', async () => {
    expect(await changesOf({}, { [NEW]: `<</Added${SYMBOL}/F${SYMBOL}>>` })).to.equal('content');
  });
});

import { expect } from 'chai';
import { open } from '../../../../harness/documents.js';
import { FIRST_OBJECT, handmade, line, stream } from '../../../../harness/pdf/handmade.js';

const FONT = '/Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica>>>>>>';
const PATCH = stream(
  `1 g 0 0 80 20 re f 0 g ${line('980.00', 2, 5)}`,
  `/Subtype/Form/BBox[0 0 80 20]${FONT}`,
);
const withAnnotation = (entries, content = line('Due') + line('1,250.00', 100)) =>
  open(
    handmade([{ content, entries: `/Annots[<</Rect[98 145 178 165]${entries}>>]` }], { objects: [PATCH] }),
  );
const APPEARANCE = `/AP<</N ${FIRST_OBJECT} 0 R>>`;

describe('the text of annotations', () => {
  for (const kind of ['FreeText/DA(/F 12 Tf)', 'Stamp', 'Widget/FT/Tx/T(due)/V(980.00)'])
    it(`has what a ${kind.split('/')[0]} writes, and not what it covers`, async () =>
      expect(await (await withAnnotation(`/Subtype/${kind}${APPEARANCE}`)).getText(1)).to.equal(
        'Due 980.00',
      ));

  it('has the whole value of a field that is too narrow for it', async () => {
    const narrow = stream(line('12,345.67', 2, 5), `/Subtype/Form/BBox[0 0 36 20]${FONT}`);
    const entries = `/Annots[<</Rect[98 145 134 165]/Subtype/Widget/FT/Tx/T(due)/V(12,345.67)${APPEARANCE}>>]`;
    const document = await open(handmade([{ content: line('Due'), entries }], { objects: [narrow] }));
    expect(await document.getText(1)).to.equal('Due 12,345.67');
  });

  it('ignores one that is hidden', async () =>
    expect(await (await withAnnotation(`/Subtype/Stamp/F 2${APPEARANCE}`)).getText(1)).to.equal(
      'Due 1,250.00',
    ));

  it('never has a password', async () => {
    const document = await withAnnotation(
      `/Subtype/Widget/FT/Tx/Ff 8192/T(pin)/V(980.00)${APPEARANCE}`,
      line('PIN'),
    );
    expect(await document.getText(1)).to.equal('PIN');
  });

  it('names a link by the words that can be seen under it', async () => {
    const content = `${line('See our')} ${line('terms', 100)} 3 Tr ${line('secret', 135)}`;
    const document = await withAnnotation('/Subtype/Link/A<</S/URI/URI(https://example.com/)>>', content);
    expect((await document.getAnnotations(1)).map(({ text }) => text)).to.eql(['terms']);
  });
});

describe('the text of optional content', () => {
  const [ON, OFF] = [0, 1].map((at) => `${FIRST_OBJECT + at} 0 R`);
  for (const [test, isShown] of [
    [`/OCGs[${ON} ${OFF}]`, true],
    [`/OCGs[${ON} ${OFF}]/P/AllOn`, false],
    [`/OCGs[${ON} ${OFF}]/P/AnyOff`, true],
    [`/OCGs[${ON} ${OFF}]/P/AllOff`, false],
    [`/VE[/And ${ON} [/Not ${OFF}]]`, true],
    [`/VE[/Or ${OFF} [/Not ${ON}]]`, false],
  ])
    it(`is read only if it is drawn: ${test}`, async () => {
      const document = await open(
        handmade(
          [
            {
              content: `/OC /M BDC ${line('Notes')} EMC`,
              resources: `/Properties<</M<</Type/OCMD${test}>>>>`,
            },
          ],
          {
            objects: ['<</Type/OCG/Name(On)>>', '<</Type/OCG/Name(Off)>>'],
            catalog: `/OCProperties<</OCGs[${ON} ${OFF}]/D<</OFF[${OFF}]>>>>`,
          },
        ),
      );
      const hasInk = (await document.surveyPage(1)).pixels.data.some((value) => value < 200);
      expect([(await document.getText(1)) === 'Notes', hasInk]).to.eql([isShown, isShown]);
    });
});

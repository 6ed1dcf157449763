// A search reads many pages at once, and its offsets are into the text of each.
import { expect } from 'chai';
import { searchDocument } from '../../../../dist/standalone/helper.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { open } from '../../../harness/documents.js';
import { bytesOf } from '../../../harness/files.js';
import { deflate, FIRST_OBJECT, handmade, line } from '../../../harness/pdf/handmade.js';

const FIELD = '<</Type/Annot/Subtype/Widget/FT/Tx/T(sum)/V(42.50)/Rect[100 145 180 165]/DA(/Helv 10 Tf)>>';
const FILES = {
  'turned pages of mixed sizes': () => bytesOf('mixed'),
  'Japanese text': () => bytesOf('cjk'),
  'a form, drawn from the bottom up': () =>
    handmade(
      [{ content: line('Last', 20, 50) + line('Total'), entries: `/Annots[${FIRST_OBJECT} 0 R]/UserUnit 2` }],
      {
        objects: [FIELD],
        catalog: `/AcroForm<</Fields[${FIRST_OBJECT} 0 R]>>`,
      },
    ),
  'a page whose list of annotations is damaged': () =>
    handmade([line('First'), { content: line('Total'), entries: `/Annots ${FIRST_OBJECT} 0 R` }], {
      objects: ['[ ) ]'],
    }),
  'text that is drawn twice': () => handmade([line('Bold') + line('Bold', 20.3)]),
};

async function pagesWith(document, query) {
  const pages = [];
  for await (const matches of searchDocument(document, query)) pages.push(...matches.map(({ page }) => page));
  return pages;
}

describe('reading many pages at once', () => {
  for (const [name, file] of Object.entries(FILES)) {
    it(`gives the text of the runs of ${name}`, async () => {
      const document = await open(await file(), { password: USER_PASSWORD });
      const pages = Array.from({ length: document.pageCount }, (_, index) => index + 1);
      const texts = (await document.readLayouts(pages)).map((layOut) =>
        layOut()
          .words.map(({ text, after }) => text + after)
          .join(''),
      );
      expect(texts).to.eql(await Promise.all(pages.map((page) => document.getText(page))));
      expect(texts.join('')).to.not.equal('');
    });
  }

  it('finds each page of a long file, query after query', async () => {
    const page = async (_, index) => ({
      // The number comes first in the file, and last in the row.
      content: await deflate(line(`${index + 1}.00`, 120) + line('Sum')),
      filters: '/Filter/FlateDecode',
    });
    const document = await open(handmade(await Promise.all(Array.from({ length: 260 }, page))));
    expect(await pagesWith(document, 'sum 251.00')).to.eql([251]);
    expect(await pagesWith(document, 'sum 17.')).to.eql([17]);
    expect(await pagesWith(document, 'sum')).to.eql(Array.from({ length: 260 }, (_, index) => index + 1));
  });
});

import { expect } from 'chai';
import { ofGlyphs, ROWS, STATEMENT } from '../../../fixtures/features.js';
import { open } from '../../../harness/documents.js';
import { handmade, line } from '../../../harness/pdf/handmade.js';

const linesOf = async (pdf) => (await (await open(pdf)).getText(1)).split('\n');

describe('reading order', () => {
  for (const rotation of [0, 90, 180]) {
    it(`gives a row to a line, however it was drawn, on a page turned by ${rotation}`, async () => {
      const pdf = handmade([{ content: STATEMENT, entries: `/Rotate ${rotation}` }]);
      expect(await linesOf(pdf)).to.eql(ROWS.map((row) => row.join(' ')));
    });
  }

  it('gives once what is drawn twice for boldness', async () => {
    expect(await linesOf(handmade([line('Total', 20) + line('Total', 20.3)]))).to.eql(['Total']);
  });

  it('spells right-to-left text as it is typed, ligatures included', async () => {
    expect(await linesOf(ofGlyphs(['م', 'لا', 'س'], ['\ufee1', '\ufefc', '\ufeb3'], [...'םולש']))).to.eql([
      'سلام',
      'سلام',
      'שלום',
    ]);
  });
});

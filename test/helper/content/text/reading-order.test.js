import { expect } from 'chai';
import { ofGlyphs, ROWS, STATEMENT } from '../../../fixtures/features.js';
import { open } from '../../../harness/documents.js';
import { handmade, line } from '../../../harness/handmade.js';

const linesOf = async (pdf) => (await (await open(pdf)).getText(1)).split('\n');
const wide = (content) => handmade([{ content, entries: '/MediaBox[0 0 620 200]' }]);
const FIVE = [0, 1, 2, 3, 4];

describe('reading order', () => {
  for (const rotation of [0, 90, 180]) {
    it(`gives a row to a line, however it was drawn, on a page turned by ${rotation}`, async () => {
      const pdf = handmade([{ content: STATEMENT, entries: `/Rotate ${rotation}` }]);
      expect(await linesOf(pdf)).to.eql(ROWS.map((row) => row.join(' ')));
    });
  }

  it('reads columns of prose one after the other, between a title and a footer', async () => {
    const prose = (side, row) => `${side} line ${row} of a paragraph that fills its column`;
    const [title, footer] = [
      'A title that runs across both of the columns',
      'And a footer which does the same thing',
    ];
    const body = FIVE.map(
      (row) => line(prose('Left', row), 20, 150 - 14 * row) + line(prose('Right', row), 320, 150 - 14 * row),
    );
    expect(await linesOf(wide(body.join('') + line(footer, 200, 20) + line(title, 200, 180)))).to.eql([
      title,
      ...['Left', 'Right'].flatMap((side) => FIVE.map((row) => prose(side, row))),
      footer,
    ]);
  });

  it('keeps each amount with its payee, though two columns of the table are long', async () => {
    const rows = FIVE.map((row) => [
      `0${row} Nov`,
      'Card payment to the corner grocer',
      'Reference given by the other bank',
      `${row}.50`,
    ]);
    const content = [10, 70, 320, 570].flatMap((x, column) =>
      rows.map((cells, row) => line(cells[column], x, 150 - 14 * row)),
    );
    expect(await linesOf(wide(content.join('')))).to.eql(rows.map((cells) => cells.join(' ')));
  });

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

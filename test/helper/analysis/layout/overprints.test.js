import { expect } from 'chai';
import { searchDocument } from '../../../../dist/standalone/helper.js';
import { open } from '../../../harness/documents.js';
import { deflate, handmade } from '../../../harness/pdf/handmade.js';

const TEXT = 'Bill 1,100.00 all';
/** Each glyph of 10-point Courier is 6 points wide. */
const at = (text, index, [dx, dy] = [0, 0]) =>
  `BT /F 10 Tf ${20 + 6 * index + dx} ${100 + dy} Td (${text}) Tj ET\n`;
const pieces = (pattern) => [...TEXT.matchAll(pattern)].map(({ 0: text, index }) => [text, index]);
const [LETTERS, WORDS] = [pieces(/./g), pieces(/\S+ ?/g)];
const TWICE = [
  [0, 0],
  [0.3, 0],
];
const each = (parts, shifts = TWICE) =>
  parts.flatMap((part) => shifts.map((shift) => at(...part, shift))).join('');
const page = (content, more) => ({
  content,
  resources: '/Font<</F<</Subtype/Type1/BaseFont/Courier>>>>',
  ...more,
});
const textOf = async (...request) => (await open(handmade([page(...request)]))).getText(1);

describe('text that is drawn over itself', () => {
  const WAYS = {
    'letter by letter': each(LETTERS),
    'word by word': each(WORDS),
    'only at the end of a word': at(TEXT, 0) + at('ll', 2, [0.3, 0]),
    'as a line': each([[TEXT, 0]]),
    'four times': each(LETTERS, [...TWICE, [0, 0.3], [0.3, 0.3]]),
    'as a shadow': each(WORDS, [
      [1, -1],
      [0, 0],
    ]),
    'in letters, and then as a line': each(LETTERS, [[0, 0]]) + at(TEXT, 0, [0.3, 0]),
    'by stepping back in one operator': `BT /F 10 Tf 20 100 Td [${LETTERS.map(([text]) => `(${text}) 570 (${text}) 30`).join(' ')}] TJ ET`,
    'turned on its side': `0 1 -1 0 200 0 cm ${each(LETTERS)}`,
    'with its letters spaced': `BT /F 10 Tf 1 Tc 20 100 Td (Bill) Tj 0.3 0 Td (Bill 1,100.00 all) Tj ET`,
  };
  for (const [way, content] of Object.entries(WAYS)) {
    it(`${way} is read once`, async () => expect(await textOf(content)).to.equal(TEXT));
  }

  it('is found by a search, also in compressed content', async () => {
    const document = await open(
      handmade([page(await deflate(each(LETTERS)), { filters: '/Filter/FlateDecode' })]),
    );
    const found = [];
    for await (const matches of searchDocument(document, '1,100.00')) found.push(...matches);
    expect(found).to.eql([{ page: 1, start: 5, end: 13, text: '1,100.00' }]);
  });

  it('is not confused with digits that are set tight, or that have no width', async () => {
    expect(await textOf('BT /F 10 Tf -1.9 Tc 20 100 Td (1100) Tj ET')).to.equal('1100');
    const resources = '/Font<</F<</Subtype/Type1/BaseFont/Courier/FirstChar 48/Widths[0 0]>>>>';
    expect(await textOf(at('1100', 0), { resources })).to.equal('1100');
  });

  it('is not confused with neighbours in a font that overstates its widths', async () => {
    const resources = '/Font<</F<</Subtype/Type1/BaseFont/Courier/FirstChar 48/Widths[1300 1300]>>>>';
    const content = [...'1100'].map((digit, index) => at(digit, index)).join('');
    expect((await textOf(content, { resources })).replaceAll(' ', '')).to.equal('1100');
  });

  it('loses the shadow of its narrow letters too', async () => {
    const content = at(TEXT, 0, [1, -1]) + at(TEXT, 0);
    expect(await textOf(content, { resources: '' })).to.equal(TEXT);
  });

  for (const [old, corrected, index] of [
    ['1,234.56', '1,284.56', 0],
    ['250.00', '2,500.00', 0],
    ['-250.00', '+250.00', 0],
    ['1,250.00', '250.00', 2],
  ]) {
    it(`keeps both amounts whole where ${corrected} is written over ${old}`, async () => {
      const document = await open(handmade([page(at(old, 0) + at(corrected, index))]));
      expect((await document.getTextRuns(1)).map(({ text }) => text)).to.have.members([old, corrected]);
    });
  }
});

// The measure by which the corpus suite compares pages with those of pdf.js.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { useFontSet } from '../../scripts/font-sets.js';
import { handmade } from '../harness/pdf/handmade.js';
import { SCALE } from '../suites/corpus/fine-difference.js';
import { openPage } from '../suites/open-page.js';

useFontSet('desktop');
const { inPage, close } = await openPage();
const drawWithBoth = inPage('/corpus/both-viewers.js', 'drawWithBoth');
after(close);

const CELL = 48;
const DIGITS = [...'0123456789'];
const PAIRS = DIGITS.flatMap((first) => DIGITS.map((second) => first + second));

/** A hundred amounts in small print, of which each has one digit of a pair. */
const amounts = (font, side) =>
  Buffer.from(
    handmade([
      {
        entries: `/MediaBox[0 0 ${10 * CELL} ${10 * CELL}]`,
        resources: `/Font<</F<</Subtype/Type1/BaseFont/${font}>>>>`,
        content: PAIRS.map(
          (pair) =>
            `BT /F 6 Tf ${pair[0] * CELL + 9.3} ${(9.5 - pair[1]) * CELL} Td (1,2${pair[side]}4.56) Tj ET`,
        ).join('\n'),
      },
    ]),
  ).toString('base64');

for (const font of ['Helvetica', 'Times-Roman', 'Times-Italic', 'Courier']) {
  test(`any one digit that is swapped for another in 6-point ${font} is a difference, and nothing else is`, async () => {
    const { pages } = await drawWithBoth({ base64: amounts(font, 0), theirBase64: amounts(font, 1) });
    const cells = pages[0].tiles.map(({ x, y }) =>
      [x, y].map((at) => Math.floor(at / SCALE / CELL)).join(''),
    );
    assert.deepEqual(
      [...new Set(cells)].sort(),
      PAIRS.filter(([first, second]) => first !== second),
    );
  });
}

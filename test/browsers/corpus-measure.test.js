// The measure by which the corpus run holds pages against pdf.js.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { SCALE } from '../suites/corpus/fine-difference.js';
import { useFontSet } from '../../scripts/font-sets.js';
import { PDFJS, ROOT, STANDALONE } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { handmade } from '../harness/handmade.js';

useFontSet('desktop');
const server = await serveFolders({
  '/secure-pdf/': STANDALONE,
  '/pdfjs/': PDFJS,
  '/': join(ROOT, 'test/suites/corpus'),
});
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), server.close()]));
const page = await browser.newPage();
await page.goto(server.origin);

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
    const { pages } = await page.evaluate(
      async (request) => (await import('/both-viewers.js')).drawWithBoth(request),
      {
        base64: amounts(font, 0),
        theirBase64: amounts(font, 1),
      },
    );
    const cells = pages[0].tiles.map(({ x, y }) =>
      [x, y].map((at) => Math.floor(at / SCALE / CELL)).join(''),
    );
    assert.deepEqual(
      [...new Set(cells)].sort(),
      PAIRS.filter(([first, second]) => first !== second),
    );
  });
}

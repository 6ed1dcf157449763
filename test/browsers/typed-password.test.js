/* global faults, inViewer, pictures, pixelsOf, take, viewer */
// Before Submit, fonts are in the page only while a slice is drawn, and filters are not there at all.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { STANDALONE } from '../../scripts/paths.js';
import { encrypt } from '../fixtures/generators/programs.js';
import { notePictures } from '../harness/drawn-pictures.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { serveEngineSite } from '../harness/engines/engine-site.js';
import { FIRST_OBJECT, handmade, latin1, line, stream } from '../harness/pdf/handmade.js';

const PASSWORD = '4821';

/** The worker sends this many commands in several parts, so one choice of font spans several slices. */
function longText() {
  const file = latin1(readFileSync(join(STANDALONE, 'fonts/Tinos-BoldItalic-latin.ttf')));
  const font = `<</Type/Font/Subtype/TrueType/BaseFont/Own/Encoding/WinAnsiEncoding/FontDescriptor<</FontName/Own/Flags 32/FontFile2 ${FIRST_OBJECT} 0 R>>>>`;
  const words = (top) =>
    Array.from(
      { length: 2400 },
      (_, at) => `1 0 0 1 ${5 * (at % 40)} ${top - 1.5 * Math.floor(at / 40)} Tm (${at % 97}) Tj`,
    ).join('\n');
  const content = `BT /F 3 Tf ${words(196)} /G gs ${words(96)} ET`;
  return handmade([{ content, resources: `/ExtGState<</G<</Font[${FIRST_OBJECT + 1} 0 R 3]>>>>` }], {
    objects: [stream(file), font],
  });
}

/** A transfer function needs an SVG filter. */
const withFilter = () =>
  handmade([
    {
      content: `/G gs .9 .2 .2 rg 20 20 160 100 re f ${line('Inverted')} q 90 0 0 40 9 9 cm BI /W 1/H 1/BPC 8/CS/G ID \x20 EI Q`,
      resources: '/ExtGState<</G<</TR<</FunctionType 2/Domain[0 1]/C0[1]/C1[0]/N 1>>>>>>',
    },
  ]);

const withSystemFont = () =>
  handmade(
    [
      {
        content: 'BT /G gs 20 100 Td (Not embedded) Tj ET',
        resources: `/ExtGState<</G<</Font[${FIRST_OBJECT} 0 R 20]>>>>`,
      },
    ],
    { objects: ['<</Type/Font/Subtype/TrueType/BaseFont/DejaVuSans>>'] },
  );

const FILES = {
  'a long page, with a font of its own and one of ours': longText,
  'a system font': withSystemFont,
};

for (const [engine, launch] of Object.entries(CHOSEN_ENGINES))
  describe(`a typed password in ${engine}`, () => {
    let site, browser;
    before(async () => ([site, browser] = await Promise.all([serveEngineSite(), launch()])));
    after(() => Promise.all([site?.close(), browser?.close()]));

    async function ask(pdf) {
      await browser.goto(site.origin);
      await browser.evaluate(notePictures);
      const base64 = Buffer.from(encrypt(pdf, 'aes256', { user: PASSWORD })).toString('base64');
      await browser.evaluate(async (base64) => {
        viewer().base64 = base64;
        await inViewer('.spare-canvas');
        window.type = async (value) =>
          Object.assign(await inViewer('#password'), { value }).dispatchEvent(new Event('input'));
      }, base64);
    }

    /** Resolves to a checksum of page 1's pixels, and to how many pictures were drawn after Submit. */
    const submit = () =>
      browser.evaluate(async (value) => {
        const drawn = pictures.count;
        (await inViewer('#password')).value = value;
        (await inViewer('[part=submit-button]')).click();
        await take(['pdf-page-render']);
        const pixels = pixelsOf(await inViewer('[data-page="1"] > canvas'));
        const sum = pixels.reduce((hash, value) => (31 * hash + value) | 0, 0);
        return { sum, drawn: pictures.count - drawn, faults };
      }, PASSWORD);

    for (const [name, read] of Object.entries(FILES))
      it(`a page that was drawn before Submit has the same pixels: ${name}`, async () => {
        await ask(read());
        const { sum } = await submit();
        await ask(read());
        const fonts = await browser.evaluate(async (password) => {
          let events = 0;
          for (const type of ['loading', 'loadingdone', 'loadingerror'])
            document.fonts.addEventListener(type, () => events++);
          await Promise.all([pictures.next(), window.type(password)]);
          await new Promise(requestAnimationFrame);
          return [document.fonts.size, events];
        }, PASSWORD);
        assert.deepEqual({ fonts, ...(await submit()) }, { fonts: [0, 0], sum, drawn: 0, faults: [] });
      });

    it('a page that needs a filter adds none before Submit, and is drawn with it then', async () => {
      await ask(withFilter());
      const { sum } = await submit();
      await ask(withFilter());
      const filters = await browser.evaluate(async (password) => {
        const { createElementNS } = Document.prototype;
        const made = new Promise((resolve) => {
          Document.prototype.createElementNS = function (space, name) {
            if (name === 'filter') resolve();
            return createElementNS.call(this, space, name);
          };
        });
        // WebKit's canvas has no filters, so there the picture is finished.
        await Promise.all([Promise.race([made, pictures.next()]), window.type(password)]);
        return document.querySelectorAll('svg').length;
      }, PASSWORD);
      assert.deepEqual([filters, (await submit()).sum], [0, sum]);
    });
  });

/* global boxOf, faults, inViewer, take, viewer */
// Firefox as it is when it gives noise for a canvas's pixels, and when it changes them only faintly.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, afterEach, before, describe, it } from 'node:test';
import { OLDEST_BROWSERS } from '../../scripts/oldest-browsers.js';
import {
  CHART,
  COLORED,
  effects,
  markOf,
  PHOTO,
  SCAN,
  SPOTS,
  statement,
  WHOLE_PAGE_PHOTO,
} from '../fixtures/read-back.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { readScreen, serveEngineSite } from '../harness/engines/engine-site.js';
import { newerApis, removalScript } from '../harness/node/newer-apis.js';
import { sample } from '../harness/node/sample.js';

const PREFERENCES = {
  resisting: { 'privacy.resistFingerprinting': true },
  faint: {
    'privacy.fingerprintingProtection': true,
    'privacy.fingerprintingProtection.overrides': '+CanvasRandomization,-EfficientCanvasRandomization',
  },
};
const THEMES = {
  dark: { paper: [27, 29, 33], ink: [230, 231, 233], navy: [193, 206, 255] },
  sepia: { paper: [244, 235, 214], ink: [46, 36, 24], navy: [39, 56, 145] },
};

const assertColor = (actual, expected, what, tolerance = 5) =>
  assert.ok(
    expected.every((value, channel) => Math.abs(actual[channel] - value) <= tolerance),
    `${what}: ${actual} against ${expected}`,
  );

describe('Firefox that guards against fingerprinting', { skip: !CHOSEN_ENGINES.firefox }, () => {
  const browsers = {};
  let site, oldestSite;
  before(async () => {
    site = await serveEngineSite();
    oldestSite = await serveEngineSite(removalScript(newerApis('firefox', OLDEST_BROWSERS.firefox)));
    for (const [name, preferences] of Object.entries(PREFERENCES))
      browsers[name] = await CHOSEN_ENGINES.firefox(undefined, preferences);
  });
  after(() => Promise.all([site, oldestSite, ...Object.values(browsers)].map((each) => each?.close())));

  async function open(browser, pdf, attributes = {}, { origin } = site) {
    await browser.goto(`${origin}/?${new URLSearchParams(attributes)}`);
    await browser.evaluate((base64) => void (viewer().base64 = base64), Buffer.from(pdf).toString('base64'));
    const wanted = attributes.mode ? 'pdf-load' : 'pdf-page-render';
    const event = await browser.evaluate((type) => take([type, 'pdf-error']), wanted);
    assert.equal(event.type, wanted, event.message);
  }

  /** Returns a function from a spot on page 1, in fractions of its width, to its colour on the screen. */
  async function readPage(browser) {
    const box = await browser.evaluate(() => boxOf('[data-page="1"]'));
    const at = await readScreen(browser);
    return ({ x, y }) => at({ x: box.x + x * box.width, y: box.y + y * box.width });
  }

  /** Prints, with the dialog left out, and resolves to a PDF of the paper. */
  async function print(browser) {
    await browser.evaluate(() => {
      window.print = () => {};
      return viewer().print();
    });
    return browser.printToPdf();
  }
  const resolutionsOf = (input) =>
    execFileSync('pdfimages', ['-list', '-'], { input, encoding: 'utf8' })
      .split('\n')
      .filter((row) => row.includes(' image '))
      .map((row) => Number(row.trim().split(/\s+/)[12]));

  for (const name of sample(Object.keys(PREFERENCES))) {
    describe(name === 'faint' ? 'with faint noise' : 'with resistFingerprinting', () => {
      let browser;
      before(() => (browser = browsers[name]));
      afterEach(async () => assert.deepEqual(await browser.evaluate(() => faults), []));

      for (const [theme, { paper, ink, navy }] of Object.entries(THEMES)) {
        it(`shows ${theme} pages, and keeps a photo's colours`, async () => {
          await open(browser, COLORED, { 'page-theme': theme });
          const at = await readPage(browser);
          for (let step = 0; step < 16; step++)
            assertColor(at({ x: 0.8 + step / 490, y: 0.05 + step / 20 }), paper, 'paper');
          assertColor(at(SPOTS.ink), ink, 'ink');
          assertColor(at(SPOTS.navy), navy, 'navy', name === 'faint' ? 5 : 30);
          assertColor(at(SPOTS.photo), PHOTO, 'photo');
        });
      }

      it('darkens a scan, and not a photo that fills the page', async () => {
        await open(browser, SCAN, { 'page-theme': 'dark' });
        const at = await readPage(browser);
        assertColor(at(SPOTS.paper), THEMES.dark.paper, 'paper');
        assertColor(at(SPOTS.ink), THEMES.dark.ink, 'ink');
        await open(browser, WHOLE_PAGE_PHOTO, { 'page-theme': 'dark' });
        assertColor((await readPage(browser))(SPOTS.paper), PHOTO, 'photo');
      });

      it('shows a chart as a picture in the reader mode, and the text around it as text', async () => {
        await open(browser, CHART, { mode: 'reader' });
        const canvas = await browser.evaluate(() => boxOf('.flow canvas'));
        const blocks = await browser.evaluate(async () =>
          [...(await inViewer('.flow')).children].map((block) =>
            block.querySelector('canvas') ? 'picture' : block.localName,
          ),
        );
        assert.deepEqual(blocks, ['p', 'picture', 'p', 'div']);
        const bar = { x: canvas.x + 0.46 * canvas.width, y: canvas.y + 0.8 * canvas.height };
        assertColor((await readScreen(browser))(bar), [26, 102, 204], 'bar');
      });

      it("gives a program a page's real pixels or none", async () => {
        await browser.goto(site.origin);
        const [least, most] = await browser.evaluate(async (base64) => {
          const { openDocument } = await import('/viewer/helper.js');
          const { data } = (await (await openDocument(base64)).surveyPage(1)).pixels;
          const margin = data.subarray(0, 4000);
          return [Math.min(...margin), Math.max(...margin)];
        }, Buffer.from(COLORED).toString('base64'));
        assert.ok(name === 'faint' ? least > 245 : most === 0, `${least} to ${most}`);
      });

      it('prints one page finer only if it cannot look for barcodes', async () => {
        await open(browser, statement(1));
        assert.deepEqual(resolutionsOf(await print(browser)), [name === 'faint' ? 200 : 400]);
      });

      it('prints every page of a statement that is too long to keep as it is', async () => {
        const [count, width, height] = [44, 119, 169];
        await open(browser, statement(count));
        const input = await print(browser);
        assert.deepEqual(resolutionsOf(input), Array(count).fill(name === 'faint' ? 200 : 190));
        const size = ['-scale-to-x', width, '-scale-to-y', height].map(String);
        const sheets = execFileSync('pdftoppm', ['-gray', ...size, '-'], { input, maxBuffer: 1e7 });
        for (let page = 1; page <= count; page++) {
          const end = (page * sheets.length) / count;
          const pixels = sheets.subarray(end - width * height, end);
          const { x, y } = markOf(page);
          assert.ok(pixels[(y / 5) * width + x / 5] < 20, `Page ${page} has its mark.`);
          const inked = pixels.filter((level) => level < 240).length;
          assert.ok(inked < 200, `Page ${page} has ${inked} pixels of ink.`);
        }
      });
    });
  }

  it('draws masks, transfer functions, groups and profiled JPEGs alike in both', async () => {
    const { faint, resisting } = browsers;
    const jpeg = await faint.evaluate(() => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
      Object.assign(canvas.getContext('2d'), { fillStyle: 'rgb(200 60 130)' }).fillRect(0, 0, 64, 64);
      return canvas.toDataURL('image/jpeg').split(',')[1];
    });
    const pdf = effects(atob(jpeg));
    await open(faint, pdf);
    const expected = await readPage(faint);
    assertColor(expected({ x: 0.375, y: 0.625 }), [60, 200, 130], 'JPEG', 12);
    for (const each of [site, oldestSite]) {
      await open(resisting, pdf, {}, each);
      const actual = await readPage(resisting);
      // Four spots in each square but the last, which is a letter.
      for (let at = 0; at < 44; at++) {
        const square = Math.floor(at / 4);
        const spot = {
          x: ((square % 4) + (at & 1 ? 0.8 : 0.2)) / 4,
          y: (Math.floor(square / 4) + (at & 2 ? 0.8 : 0.2)) / 4,
        };
        assertColor(actual(spot), expected(spot), `square ${square + 1}`, 8);
      }
    }
  });
});

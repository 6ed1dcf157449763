// Fonts that a file leaves out: each glyph that is drawn must be the character that is meant, on any device.
import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { FONT_FAMILIES, originalFont } from '../../scripts/build/fonts.js';
import { FONT_SETS, useFontSet } from '../../scripts/font-sets.js';
import { ROOT, STANDALONE } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { FONT_KINDS } from '../fixtures/unembedded.js';
import { CHOSEN_ENGINES } from '../harness/engines/chosen.js';
import { sample } from '../harness/node/sample.js';
import { CELL } from '../harness/engines/read-glyphs.js';
import { FIRST_OBJECT, handmade } from '../harness/pdf/handmade.js';

/** No two of these look alike in any of the fonts. */
const SCRIPTS = {
  ascii: '0123456789$,.(%BRegn',
  european: 'ąęłżřůğşß£',
  cyrillic: 'ЖЩЯбфю',
  greek: 'ΣΩλξψ',
  hebrew: 'שלאצ',
  vietnamese: 'ưạđ',
  currency: '€₹₩₽₺₦',
};
const ALL = [...Object.values(SCRIPTS).join('')];

const STYLES = { Regular: '', Bold: 'bold', Italic: 'italic', BoldItalic: 'italic bold' };
const suffixed = (family, mark) =>
  Object.keys(STYLES).map((style) => family + (style === 'Regular' ? '' : mark + style));
const monotype = (family) => ['MT', '-BoldMT', '-ItalicMT', '-BoldItalicMT'].map((style) => family + style);

/** Each family's names, in the order of the styles. */
const WINDOWS_FAMILIES = {
  Arial: monotype('Arial'),
  'Times New Roman': monotype('TimesNewRomanPS'),
  'Times New Roman, as Word names it': suffixed('TimesNewRoman', ','),
  'Courier New': monotype('CourierNewPS'),
};
const FAMILIES = {
  ...WINDOWS_FAMILIES,
  Helvetica: ['Helvetica', 'Helvetica-Bold', 'Helvetica-Oblique', 'Helvetica-BoldOblique'],
  Times: ['Times-Roman', 'Times-Bold', 'Times-Italic', 'Times-BoldItalic'],
  Courier: ['Courier', 'Courier-Bold', 'Courier-Oblique', 'Courier-BoldOblique'],
  Calibri: suffixed('Calibri', '-'),
  Tahoma: suffixed('Tahoma', '-'),
  'a font that no device has': suffixed('LedgerGrotesk', '-'),
};

const ACROSS = 8;

/** Takes the text of each glyph of each page. Every line is equally long. */
function lineOnEachPage(pages) {
  const fonts = pages.map((texts, index) =>
    FONT_KINDS['composite TrueType']('ArialMT', texts, FIRST_OBJECT + index, 4200 / texts.length),
  );
  const pdf = handmade(
    fonts.map(({ font, strings }) => ({
      resources: `/Font<</F${font}>>`,
      content: `BT /F 40 Tf 10 80 Td [${strings.join('')}] TJ ET`,
    })),
    { objects: fonts.map(({ map }) => map) },
  );
  return Buffer.from(pdf).toString('base64');
}

/** A page for each style and kind of font, with a character in each cell. */
function matrixOf(family) {
  const cases = Object.keys(STYLES).flatMap((style, index) =>
    Object.keys(FONT_KINDS).flatMap((kind) => {
      const each = { style, kind, name: FAMILIES[family][index] };
      // Text in ASCII alone is drawn from a smaller font file.
      const ascii = { ...each, characters: [...SCRIPTS.ascii] };
      if (kind.includes('number alone')) return family in WINDOWS_FAMILIES ? ascii : [];
      return [ascii, { ...each, characters: ALL }];
    }),
  );
  const fonts = cases.map(({ kind, name, characters }, index) =>
    FONT_KINDS[kind](name, characters, FIRST_OBJECT + index, 1200),
  );
  const pages = fonts.map(({ font, strings }) => {
    const height = Math.ceil(strings.length / ACROSS) * CELL.side;
    const place = (index) =>
      `${(index % ACROSS) * CELL.side + CELL.x} ${height - Math.floor(index / ACROSS) * CELL.side - CELL.y}`;
    return {
      entries: `/MediaBox[0 0 ${ACROSS * CELL.side} ${height}]`,
      resources: `/Font<</F${font}>>`,
      content: strings
        .map((string, index) => `BT /F ${CELL.em} Tf ${place(index)} Td ${string} Tj ET`)
        .join('\n'),
    };
  });
  return {
    cases,
    base64: Buffer.from(handmade(pages, { objects: fonts.map(({ map }) => map) })).toString('base64'),
  };
}

const PAGE = `<!doctype html><script type="module">
  import * as reading from '/harness/read-glyphs.js';
  import { openDocument } from '/viewer/helper.js';
  window.prepare = (request) => reading.drawTemplates(JSON.parse(request));
  window.draw = (request) => reading.inkOfPages(openDocument, JSON.parse(request));
  window.read = (request) => reading.readPages(openDocument, JSON.parse(request));
</script>`;
/** As text, since Firefox's driver would hand the page objects that are slow to read. */
const call = (browser, name, request) =>
  browser.evaluate(([name, text]) => window[name](text), [name, JSON.stringify(request)]);

const originals = FONT_FAMILIES.flatMap((family) =>
  Object.keys(STYLES).map((style) => ({
    family: `Original${family}`,
    path: originalFont(family, style),
    url: `/${family}-${style}/${originalFont(family, style).split('/').at(-1)}`,
    descriptors: {
      weight: /Bold/.test(style) ? 'bold' : 'normal',
      style: /Italic/.test(style) ? 'italic' : 'normal',
    },
  })),
);
const site = await serveFolders(
  {
    '/viewer/': STANDALONE,
    '/harness/': join(ROOT, 'test/harness/engines'),
    ...Object.fromEntries(originals.map(({ url, path }) => [`${dirname(url)}/`, dirname(path)])),
  },
  {
    intercept: ({ url }, response) =>
      url === '/' && response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE),
  },
);
after(() => site.close());

for (const [engine, launch] of Object.entries(CHOSEN_ENGINES)) {
  for (const fontSet of sample(Object.keys(FONT_SETS), (name) => `${engine} ${name}`)) {
    describe(`${engine}, with the fonts of ${fontSet}`, () => {
      let browser;
      before(async () => {
        useFontSet(fontSet);
        browser = await launch();
        await browser.goto(`${site.origin}/`);
        await call(browser, 'prepare', { characters: ALL, styles: STYLES, originals });
      });
      after(() => browser?.close());

      it('joins Arabic, and reports only the characters that the device lacks', async () => {
        const pages = [[...'تاكلتمم'], ['ممتلكات'], ['\u2fe0'], ['\u{3347f}'], [...'₹→✓']];
        const [letters, word, ...others] = await call(browser, 'draw', { base64: lineOnEachPage(pages) });
        assert.ok(word.ink.some(Boolean));
        assert.deepEqual(letters, word);
        assert.deepEqual(
          [word, ...others].map(({ hasNotice }) => hasNotice),
          [false, true, true, false],
        );
      });

      for (const family of Object.keys(FAMILIES)) {
        it(`draws each character that is meant in ${family}`, async () => {
          const { cases, base64 } = matrixOf(family);
          const seen = await call(browser, 'read', { base64, cases, width: ACROSS * CELL.side });
          const wrong = cases.flatMap(({ name, kind, characters }, index) =>
            seen[index] === characters.join('') ? [] : `${name}, ${kind}: ${seen[index]}`,
          );
          assert.deepEqual(wrong, []);
        });
      }
    });
  }
}

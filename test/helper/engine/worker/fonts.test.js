// test/browsers/glyphs.test.js has the matrix of families, styles and scripts.
import { expect } from 'chai';
import { FONT_KINDS } from '../../../fixtures/unembedded.js';
import { open } from '../../../harness/documents.js';
import { failureOf } from '../../../harness/files.js';
import { FIRST_OBJECT, handmade, stream } from '../../../harness/pdf/handmade.js';
import { Pixels } from '../../../harness/pixels.js';

const show = (font, text, { objects, before = '', after = '' } = {}) =>
  open(
    handmade(
      [{ resources: `/Font<</F${font}>>`, content: `BT ${before} /F 40 Tf 10 80 Td ${text} Tj ET ${after}` }],
      { objects },
    ),
  );
const inKind = (kind, name, texts, width = 600) => {
  const { font, map, strings } = FONT_KINDS[kind](name, texts, FIRST_OBJECT, width);
  return show(font, strings.join('').replaceAll('><', ''), { objects: [map] });
};
const named = (name, more = '') => `<</Subtype/Type1/BaseFont/${name}${more}>>`;
const inkOf = async (document) =>
  new Pixels(await document.renderPage(1, { width: 200 })).data.map((value) => 255 - value);
const total = (ink) => ink.reduce((sum, value) => sum + value, 0);

async function expectAlike(first, second, within = 0) {
  const [a, b] = [await inkOf(await first), await inkOf(await second)];
  expect(total(b)).to.be.above(0);
  expect(a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / total(b)).to.be.at.most(within);
}

describe('a font that the file leaves out', () => {
  it('draws and reads all the letters of a ligature', async () => {
    const document = await inKind('composite TrueType', 'CourierNewPSMT', ['12'], 1200);
    await expectAlike(document, show(named('Courier'), '(12)'), 0.05);
    expect(await document.getText(1)).to.equal('12');
  });

  it('goes by the stem of a glyph name that has a suffix', () =>
    expectAlike(
      show(named('Courier', '/Encoding<</Differences[49/seven.tabular]>>'), '(1)'),
      show(named('Courier'), '(7)'),
    ));

  it('draws the digits of a composite Symbol as digits', async () => {
    const [symbol, digits] = await Promise.all(
      ['Symbol', 'LedgerGrotesk'].map((name) => inKind('composite TrueType', name, [...'190'])),
    );
    await expectAlike(symbol, digits);
  });

  it('tells a ticked box of Wingdings from an empty one', async () => {
    expect(await (await show(named('Wingdings'), '<FEA8FC>')).getText(1)).to.equal('☑□✓');
  });

  it('is not drawn in Greek for having Symbol in its name', () =>
    expectAlike(
      ...['LedgerSymbols', 'LedgerGrotesk'].map((name) =>
        show(named(name, '/Encoding/WinAnsiEncoding'), '(Total)'),
      ),
    ));

  it("draws a tick for Acrobat's name of ZapfDingbats, though nothing defines it", () =>
    expectAlike(open(handmade(['BT /ZaDb 40 Tf 10 80 Td (4) Tj ET'])), show(named('ZapfDingbats'), '(4)')));

  for (const name of ['Helvetica-Bold', 'Times-Roman']) {
    it(`can clip what is painted through it: ${name}`, () =>
      expectAlike(
        show(named(name), '(190.25)', { before: '7 Tr', after: '0 0 200 200 re f' }),
        show(named(name), '(190.25)'),
        0.2,
      ));
  }

  /** From left to right, as a file has them. */
  const LETTERS = [...'ممتلكات'].reverse();
  const ORDERS = {
    'in one string': (strings) => `${strings.join('').replaceAll('><', '')} Tj`,
    'with kerning': (strings) => `[${strings.map((each, at) => each + (at % 2 ? 30 : -30)).join('')}] TJ`,
    'one by one': (strings) => strings.map((each) => `${each} Tj 24 0 Td`).join(' '),
    'from right to left': (strings) =>
      strings
        .map((each, at) => `1 0 0 1 ${10 + 24 * at} 80 Tm ${each} Tj`)
        .reverse()
        .join(' '),
    'far into a page': (strings) =>
      strings.map((each) => `${each} Tj ${'0 0 Td '.repeat(400)} 24 0 Td`).join(' '),
  };
  for (const [how, write] of Object.entries(ORDERS)) {
    it(`joins Arabic letters that are drawn ${how}`, async () => {
      const { font, map, strings } = FONT_KINDS['composite TrueType']('ArialMT', LETTERS, FIRST_OBJECT, 600);
      // One glyph that stands for the whole word is shaped by the browser alone.
      await expectAlike(
        show(font, `${write(strings)} ()`, { objects: [map] }),
        inKind('composite TrueType', 'ArialMT', ['ممتلكات'], 7 * 600),
        0.02,
      );
    });
  }

  it('keeps Arabic words apart, and what follows them in its place', async () => {
    const { font, map, strings } = FONT_KINDS['composite TrueType']('ArialMT', [...'مل7'], FIRST_OBJECT, 600);
    const [mim, lam, seven] = strings;
    const apart = `${mim} Tj ${lam} Tj 64 0 Td ${mim} Tj ${lam} Tj ET BT /F 40 Tf 122 80 Td ${seven}`;
    await expectAlike(
      show(font, `[${mim}${lam}-400${mim}${lam}${seven}] TJ ()`, { objects: [map] }),
      show(font, apart, { objects: [map] }),
      0.02,
    );
  });

  it('keeps the Arabic words of two forms apart, though their own coordinates would make them touch', async () => {
    const { font, map, strings } = FONT_KINDS['composite TrueType']('ArialMT', [...'مل'], FIRST_OBJECT, 600);
    const word = (x) => `BT /F 40 Tf ${x} 20 Td [${strings.join('')}] TJ ET`;
    const forms = [10, 58].map((x, at) =>
      stream(word(x), `/Subtype/Form/BBox[0 0 200 200]/Matrix[1 0 0 1 0 ${100 * at}]`),
    );
    const resources = `/Font<</F${font}>>/XObject<</A ${FIRST_OBJECT + 1} 0 R/B ${FIRST_OBJECT + 2} 0 R>>`;
    const drawing = (content) => open(handmade([{ resources, content }], { objects: [map, ...forms] }));
    await expectAlike(drawing('/A Do /B Do'), drawing(`${word(10)} 1 0 0 1 0 100 cm ${word(58)}`), 0.02);
  });

  it('draws a box for a character that no font has, and keeps it in the text', async () => {
    const document = await inKind('composite TrueType', 'ArialMT', ['\u2fe0'], 604);
    const drawn = { renderPage: (page, options) => document.renderPage(page, { ...options, onFault() {} }) };
    await expectAlike(drawn, inKind('composite TrueType', 'ArialMT', ['□'], 604), 0.05);
    expect(await document.getText(1)).to.equal('\u2fe0');
  });

  const UNKNOWABLE = {
    'a character that no font has': () => inKind('composite TrueType', 'ArialMT', ['\u2fe0']),
    'such a character beyond U+FFFF': () => inKind('composite TrueType', 'LedgerGrotesk', ['\u{3347f}']),
    'Devanagari in the order that it is drawn': () =>
      inKind('composite TrueType', 'Mangal', [...'\u093f\u0915']),
    'glyph numbers of an unknown font': () =>
      inKind('composite, by glyph number alone', 'LedgerGrotesk', [...'SUM']),
    'a rare picture of Wingdings': () => show(named('Wingdings'), '(7)'),
    'glyph names that mean nothing': () =>
      show(named('Helvetica', '/Encoding<</Differences[49/glyph7]>>'), '(1)'),
  };
  for (const [name, make] of Object.entries(UNKNOWABLE)) {
    it(`gets a notice where the file gives only ${name}`, async () => {
      expect((await failureOf((await make()).renderPage(1))).message).to.include('leaves out a font');
    });
  }
});

// The judge of our reader's positions, and of our edits for speed, is pdf.js as it is published.
import { expect } from 'chai';
import { getDocument, GlobalWorkerOptions } from '../../../../node_modules/pdfjs-dist/build/pdf.min.mjs';
import { open } from '../../../harness/documents.js';
import { FIRST_OBJECT, handmade, stream } from '../../../harness/pdf/handmade.js';
import { Pixels } from '../../../harness/pixels.js';

GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/build/pdf.worker.min.mjs';

/** Type 3 fonts, which need no file and no stand-in. Their glyphs are boxes of different heights. */
const font = (glyph) =>
  `<</Type/Font/Subtype/Type3/FontBBox[0 0 500 900]/FontMatrix[.001 0 0 .001 0 0]/FirstChar 32/LastChar 255` +
  `/Widths[${'500 '.repeat(224)}]/Encoding<</Differences[32/space 97/a/b/c/fi/eacute]>>` +
  `/CharProcs<<${['a', 'b', 'c', 'fi', 'eacute'].map((name) => `/${name} ${glyph} 0 R`).join('')}>>>>`;
const [LOW, TALL, FORM, ODD] = [2, 3, 4, 5].map((index) => `${FIRST_OBJECT + index} 0 R`);
const objects = [
  stream('500 0 d0 0 0 400 300 re f'),
  stream('500 0 d0 0 0 400 900 re f'),
  font(FIRST_OBJECT),
  font(FIRST_OBJECT + 1),
  stream(
    'BT /T 10 Tf 20 60 Td (abc) Tj ET',
    `/Subtype/Form/BBox[0 0 200 200]/Resources<</Font<</T ${TALL}>>>>`,
  ),
  // Here `c` is a combining accent, `d` is an invisible joiner, and `e` has no width.
  font(FIRST_OBJECT)
    .replace('/c/fi/eacute]', '/acutecomb/uni200D/e]')
    .replace(/(\/Widths\[(?:500 ){69})500/, (_, before) => `${before}0`),
];
const resources = `/Font<</T ${LOW}/U ${TALL}/V ${ODD}>>/XObject<</X ${FORM}>>/ExtGState<</G<</Font[${TALL} 20]>>>>`;
const cell = (y, text = 'ab c') => `BT 1 0 0 1 20.3 ${y} Tm /T 10 Tf (${text}) Tj ET `;

const PAGES = {
  'the same font for each cell': cell(150) + cell(130) + cell(110, 'ade'),
  'a font that is chosen again after it was restored': `${cell(170)} q BT /U 10 Tf 20 150 Td (a) Tj ET Q BT /U 10 Tf 20 130 Td (b) Tj ET ${cell(110)}`,
  'a font from a graphics state in between': `${cell(170)} /G gs BT 20 140 Td (a) Tj ET ${cell(110)}`,
  'a form with another font of the same name': `${cell(150)} /X Do ${cell(30)}`,
  'spacing, rise and scaling':
    'BT /T 10 Tf 20 150 Td 1.5 Tc (ab) Tj 0 Tc 4 Tw (a b) Tj 2 Ts 80 Tz [(ab)-400(c)30(a)] TJ ET',
  'turned and slanted text':
    '.8 .3 -.3 .8 40 10 cm BT /T 9 Tf 1.1 .2 .4 1.3 30.7 40.1 Tm (abc ab) Tj 0 -20 Td (cab) Tj ET',
  'marks and glyphs with no width inside a word':
    'BT /V 10 Tf 20 150 Td (abacabdabeab ba  ab) Tj 0 -20 Td [(aba)-900(bab)-150(aab)] TJ ET',
  'text that runs off the page': 'BT /T 10 Tf 181 150 Td (abcabcabc) Tj -192 -30 Td (abcabc) Tj ET',
  'an inline image': `${cell(180)} q 90 0 0 90 9 9 cm BI /W 2/H 2/BPC 8/CS/G ID \x01\xf0\x80\x20 EI Q ${cell(150)}`,
  'small stencils of several sizes and colours': `${cell(180)}${Array.from({ length: 9 }, (_, at) => `q ${at % 2} 0 ${at / 9} rg ${6 + 2 * at} 0 0 ${30 - at} ${21 * at} 60 cm BI /W ${64 + 8 * at}/H 99/IM true/D[${at % 3 ? '0 1' : '1 0'}] ID ${String.fromCharCode(200 + 6 * at).repeat(99 * (8 + at))} EI Q`).join(' ')}`,
  'short, long and moved paths': `${cell(180)} q 1 0 0 1 7.3 9.1 cm 10.1 10.1 30.7 20.3 re f Q 5 50 m ${Array.from({ length: 60 }, (_, at) => `${3.1 * at} ${60 + (at % 7)} l`).join(' ')} S`,
};

async function openBoth(content, use) {
  const file = handmade([{ content, resources }], { objects });
  const task = getDocument({ data: file.slice(), verbosity: 0 });
  await use(await open(file), await (await task.promise).getPage(1)).finally(() => task.destroy());
}

describe('pdf.js with our edits', () => {
  // pdf.js draws a mark or a joiner with its width, and reads the text after it as if it had none.
  for (const [name, content] of Object.entries(PAGES).filter(([name]) => !name.startsWith('marks')))
    it(`places the same text for ${name}`, () =>
      openBoth(content, async (ours, theirs) => {
        const items = (await theirs.getTextContent()).items.filter(({ str }) => str.trim());
        const { words } = await ours.getLayout(1);
        const lettersOf = (texts) => [...texts.join('').replaceAll(' ', '')].sort().join('');
        expect(lettersOf(words.map(({ text }) => text))).to.equal(lettersOf(items.map(({ str }) => str))).and
          .not.be.empty;
        // Each of pdf.js's items lies on the baseline of one of our words, and starts within it.
        for (const {
          str,
          transform: [, , , , x, y],
        } of items) {
          const holds = (word) => {
            const [dx, dy, cos, sin] = [
              x - word.x,
              200 - y - word.y,
              Math.cos(word.angle),
              Math.sin(word.angle),
            ];
            const along = dx * cos + dy * sin;
            return Math.abs(dy * cos - dx * sin) < 0.01 && along > -0.01 && along < word.length;
          };
          expect(words.some(holds), str).to.equal(true);
        }
      }));

  for (const [name, content] of Object.entries(PAGES)) {
    it(`draws the same pixels for ${name}`, () =>
      openBoth(content, async (ours, theirs) => {
        const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 400 });
        const canvasContext = canvas.getContext('2d', { willReadFrequently: true });
        await theirs.render({ canvas: null, canvasContext, viewport: theirs.getViewport({ scale: 2 }) })
          .promise;
        const [drawn, expected] = [await ours.renderPage(1, { width: 400 }), canvas].map(
          (image) => new Pixels(image).data,
        );
        expect(drawn.includes(0)).to.equal(true);
        expect(drawn.filter((value, at) => value !== expected[at])).to.have.length(0);
      }));
  }
});

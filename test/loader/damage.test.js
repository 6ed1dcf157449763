import { expect } from 'chai';
import { CHEQUE } from '../fixtures/coded-images.js';
import { bandColor, USER_PASSWORD } from '../fixtures/target.js';
import { bytesOf, edited, failureOf, fromLatin1, latin1, readFixture } from '../harness/files.js';
import { deflate, FIRST_OBJECT, handmade, line, stream, withImage } from '../harness/pdf/handmade.js';
import { click } from '../harness/input.js';
import { expectColor, Pixels } from '../harness/pixels.js';
import { until, Viewer } from '../harness/viewer.js';

const GREEN = '0 1 0 rg 0 0 200 200 re f\n';
const ROWS = Array.from({ length: 40 }, (_, row) => line(`Row ${row ** 5}`, 20, 4 * row)).join('');
const FLATE = '/Filter/FlateDecode';
const RGB = '/Width 64/Height 64/ColorSpace/DeviceRGB/BitsPerComponent 8';

async function jpeg(quality) {
  const canvas = new OffscreenCanvas(64, 64);
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'orange' });
  for (let y = 8; y <= 64; y += 8) context.fillText(`A cheque for ${y}`, 0, y);
  return latin1(
    new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg', quality })).arrayBuffer()),
  );
}

const annotated = (content) => ({
  page: { entries: `/Annots[<</Subtype/Stamp/Rect[0 0 200 200]/AP<</N ${FIRST_OBJECT} 0 R>>>>]` },
  objects: [stream(content, '/BBox[0 0 200 200]')],
});
const BEHIND_FLATE = `${RGB}/Filter[/FlateDecode/DCTDecode]`;

/** Each makes a page, and the objects that it needs. */
const BAD_PAGES = {
  'content that is cut short': async () => ({
    page: { content: (await deflate(ROWS)).slice(0, 150), filters: FLATE },
  }),
  'content that is not compressed as it says': () => ({ page: { content: ROWS, filters: FLATE } }),
  'content whose checksum is wrong': async () => ({
    page: { content: `${(await deflate(ROWS)).slice(0, -4)}abcd`, filters: FLATE },
  }),
  'content that is gone': () => ({ page: { entries: '/Contents 99 0 R' } }),
  'a filter that does not exist': () => ({ page: { content: 'abcdef', filters: '/Filter/Zip' } }),
  'a mangled operator': () => ({ page: ROWS.replace('Tj', 'Tx') }),
  'a number that has become a name': () => ({ page: `${ROWS} 9 9 12/5 20 re f` }),
  'a name among its spaced text': () => ({ page: 'BT /F 9 Tf [(1) /2 (3)] TJ ET' }),
  'one of several content streams that cannot be decoded': async () => ({
    page: { entries: `/Contents[${FIRST_OBJECT} 0 R ${FIRST_OBJECT + 1} 0 R]` },
    objects: [
      stream(ROWS),
      stream(await deflate('\x09abcd'), `${FLATE}/DecodeParms<</Predictor 12/Columns 4>>`),
    ],
  }),
  'a string that is never closed': () => ({ page: `${ROWS} BT (Total` }),
  'a first string that is never closed': () => ({
    page: { content: '2841>', filters: '/Filter/ASCIIHexDecode' },
  }),
  'a missing font': () => ({ page: ROWS.replace('/F', '/G') }),
  'a missing image': () => ({ page: '/I Do' }),
  'a JPEG that is not one': () => withImage(`${RGB}/Filter/DCTDecode`, 'not a picture'),
  'a JPEG that is cut short': async () => withImage(`${RGB}/Filter/DCTDecode`, (await jpeg()).slice(0, -60)),
  async 'a JPEG with garbage in its scan'() {
    const whole = await jpeg();
    return withImage(`${RGB}/Filter/DCTDecode`, `${whole.slice(0, -200)}\x17\xff\x42${whole.slice(-197)}`);
  },
  'a compressed JPEG that is cut short': async () =>
    withImage(BEHIND_FLATE, await deflate((await jpeg()).slice(0, -60))),
  async 'a JPEG that is cut short after a whole thumbnail'() {
    const whole = await jpeg();
    return withImage(
      `${RGB}/Filter/DCTDecode`,
      `${whole.slice(0, 2)}\xff\xe5\0\x06\xff\xd8\xff\xd9${whole.slice(2, -60)}`,
    );
  },
  'an annotation whose missing font has codes of two bytes': () =>
    annotated('BT /Gone 12 Tf <00140015> Tj ET'),
  'a JPEG 2000 that is not one': () => withImage(`${RGB}/Filter/JPXDecode`, 'not a picture'),
  'an image that is cut short': async () => withImage(RGB + FLATE, (await deflate(ROWS, 9)).slice(0, 99)),
  'a form that draws itself': () => ({
    page: { content: '/X Do', resources: `/XObject<</X ${FIRST_OBJECT} 0 R>>` },
    objects: [stream('/X Do', `/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X ${FIRST_OBJECT} 0 R>>>>`)],
  }),
};

/** Oddities that lose nothing. */
const GOOD_PAGES = {
  'no content': () => ({ page: '' }),
  'no content stream at all': () => ({ page: { entries: '/Contents null' } }),
  'an unknown operator between BX and EX': () => ({ page: `BX new EX ${ROWS}` }),
  'an operator between a font’s name and its size': () => ({ page: `BT /F 0 g 9 Tf ET ${ROWS}` }),
  'no checksum': async () => ({ page: { content: (await deflate(ROWS)).slice(0, -4), filters: FLATE } }),
  'a whole JPEG': async () => withImage(`${RGB}/Filter/DCTDecode`, await jpeg()),
  'a compressed JPEG of some kilobytes': async () => withImage(BEHIND_FLATE, await deflate(await jpeg(1))),
  'a JPEG in hex': async () =>
    withImage(`${RGB}/Filter[/ASCIIHexDecode/DCTDecode]`, `${fromLatin1(await jpeg()).toHex()}>`),
  'an annotation that names a font it lacks': () => annotated(line('Paid')),
  'a missing font that shows no text': () => ({
    page: { content: `BT /Gone 9 Tf () Tj ET /G gs ${ROWS}`, resources: '/ExtGState<</G<</LW 1>>>>' },
  }),
};

/** Shows three pages at once, of which the second is the one given. */
async function between(pdf) {
  const viewer = new Viewer({ source: pdf, style: 'width: 220px; height: 700px' });
  const isDone = (page) =>
    [...viewer.heard('pdf-page-render'), ...viewer.heard('pdf-error')].some((event) => event.page === page);
  await until(() => [1, 2, 3].every(isDone) || viewer.element.error);
  const screen = await Pixels.ofScreen();
  for (const page of [1, 3]) expectColor(screen.at(viewer.bandOf(page)), [0, 255, 0]);
  return viewer;
}
const sandwich = ({ page, objects }) => handmade([GREEN, page, GREEN], { objects });
const notices = (viewer) => [...viewer.element.shadowRoot.querySelectorAll('[data-page] [part=notice]')];

describe('a page', () => {
  for (const [fault, make] of Object.entries(BAD_PAGES)) {
    it(`with ${fault} gets a notice, and the others are shown`, async () => {
      const viewer = await between(sandwich(await make()));
      expect(notices(viewer).map(({ parentElement }) => parentElement.dataset.page)).to.eql(['2']);
      expect(viewer.heard('pdf-error')).to.eql([
        { code: 'damaged-pdf', message: notices(viewer)[0].innerText, page: 2 },
      ]);
      expect(viewer.element.status).to.equal('ready');
    });
  }

  for (const [oddity, make] of Object.entries(GOOD_PAGES)) {
    it(`with ${oddity} gets no notice`, async () => {
      const viewer = await between(sandwich(await make()));
      expect([viewer.part('notice'), viewer.heard('pdf-error')]).to.eql([null, []]);
    });
  }

  it('with a damaged scan is shown at once, and gets its notice after that', async () => {
    const scan = latin1(await readFixture('cheque-baseline.jpg'));
    const entries = `/Width ${CHEQUE.width}/Height ${CHEQUE.height}/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode`;
    const { page, objects } = withImage(entries, scan.slice(0, -700) + scan.slice(-600));
    const viewer = new Viewer({ source: handmade([page], { objects }) });
    await viewer.sharp(1);
    expect((await viewer.next('pdf-error')).page).to.equal(1);
    expect(notices(viewer)).to.have.length(1);
  });

  it('that has lost some text does not give the rest as if it were all', async () => {
    const { element } = new Viewer({ source: sandwich(await BAD_PAGES['content that is cut short']()) });
    expect((await failureOf(element.getText(2))).code).to.equal('damaged-pdf');
    expect((await element.search('row 32')).length).to.be.above(0);
  });

  it('gets a notice for a lost font that an earlier page has already reported', async () => {
    const font = `<</Type/Font/Subtype/TrueType/BaseFont/Lost/FontDescriptor<</FontName/Lost/Flags 32/FontFile2 ${FIRST_OBJECT + 1} 0 R>>>>`;
    const page = { content: line('Café'), resources: `/Font<</F ${FIRST_OBJECT} 0 R>>` };
    const text = latin1(handmade([page, page], { objects: [font, stream('font')] }));
    const { element } = new Viewer({ source: fromLatin1(text.replace('4 0 obj', '4 0 xxx')) });
    for (const number of [1, 2])
      expect((await failureOf(element.renderPage(number))).code).to.equal('damaged-pdf');
  });

  it('that is lost keeps its number, and the pages after it keep theirs', async () => {
    const viewer = await between(fromLatin1(latin1(sandwich({ page: '' })).replace('5 0 obj', '5 0 xxx')));
    expect(notices(viewer).map(({ innerText }) => innerText)).to.eql(['Page 2 is damaged.']);
  });
});

describe('a file', () => {
  it('whose index is broken is shown, with a notice that can be dismissed', async () => {
    const viewer = new Viewer({
      source: await edited('mutool-r4', '\nxref\n', '\nxxxx\n'),
      password: USER_PASSWORD,
    });
    await viewer.sharp(1);
    expect([viewer.element.damage, viewer.part('notice').innerText]).to.eql([
      'repaired',
      'This file was damaged and has been repaired. Parts of it may be missing.',
    ]);
    await click(viewer.find('[part=notice] button'));
    expect(viewer.part('notice')).to.equal(null);
  });

  for (const fixture of ['plain', 'restricted', 'pages-20']) {
    it(`(${fixture}) that has lost its end shows what arrived, and says so`, async () => {
      const whole = await bytesOf(fixture);
      const source = whole.slice(
        0,
        latin1(whole).lastIndexOf('endobj') + (fixture === 'pages-20' ? -900 : 6),
      );
      const viewer = new Viewer({ source, password: USER_PASSWORD });
      expect((await viewer.next('pdf-error')).message).to.include('cut short');
      await until(() => viewer.canvases.length > 0);
      expectColor((await Pixels.ofScreen()).at(viewer.bandOf(1)), bandColor(1));
      expect([viewer.element.damage, viewer.part('notice').innerText]).to.eql([
        'cut-short',
        'This file is incomplete. Only the part that arrived is shown.',
      ]);
    });
  }

  it('that has lost its key with its end is refused, not shown as noise', async () => {
    const whole = await bytesOf('mutool-r6');
    const viewer = new Viewer({
      source: whole.slice(0, latin1(whole).lastIndexOf('\nxref')),
      password: USER_PASSWORD,
    });
    expect((await viewer.next('pdf-error')).message).to.include('cut short');
    expect(viewer.element.status).to.equal('error');
  });

  it('keeps markup in its text and its title as text', async () => {
    const markup = '<img src=x onerror=alert>';
    const viewer = new Viewer({
      source: handmade([line(markup)], { trailer: `/Info<</Title(${markup})>>` }),
    });
    await until(() => viewer.find('.text span'));
    expect([viewer.find('.text').textContent, (await viewer.element.getMetadata()).title]).to.eql([
      markup,
      markup,
    ]);
    expect(viewer.find('img')).to.equal(null);
  });
});

// The changes to pdf.js that no feature's own tests cover. scripts/build/pdfjs-seam/changes.js names each test.
import { expect } from 'chai';
import { open } from '../../../harness/documents.js';
import { failureOf } from '../../../harness/files.js';
import {
  deflate,
  FIRST_OBJECT,
  fromLatin1,
  handmade,
  latin1,
  line,
  stream,
  withImage,
} from '../../../harness/pdf/handmade.js';
import { imageOf } from '../../../harness/images.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { liveWorkers } from '../../../harness/workers.js';

const GREY = '/ColorSpace/DeviceGray/BitsPerComponent 8';
const RGB = '/ColorSpace/DeviceRGB/BitsPerComponent 8';
/** 300 MiB of spaces, compressed with Brotli. */
const BROTLI_BOMB = atob(
  'z///fwAkQOKxQHLv//n//w+ABEAcFoDu/T////8BkACIwwLQvf/n//8/ABIAcVgAuvf//P//B0ACIA4LQPf+n////wBIAMRhAeje//P//x8ACYA4LADd+3/+//8DIAEQhwWge//P//9/ACQA4rAAdO//+f//D4AEQBwWgO79P////wGQAIjDAtC9/+f//z8AEgBxWAC69//8//8HQAIgDgtA9/6f////AEgAxGEB6N7/8///HwAJgDgsAN37f/7//wMgARCHBaB7/8///38AJADisAB07//5//8PgARAHBaA7v1//v//ApAAiMMC0L3/BQ==',
);

const openPage = ({ page, objects }) => open(handmade([page], { objects }));

const restorers = [];
afterEach(() => restorers.splice(0).forEach((restore) => restore()));

/** Replaces a property until the test ends. */
function replace(owner, key, wrap) {
  const original = owner[key];
  owner[key] = wrap(original);
  restorers.push(() => (owner[key] = original));
}

/** Runs `script` at the start of each worker, and collects what it passes to `note`. */
function spyOnWorkers(script) {
  const notes = [];
  const spy = `const note = (note) => postMessage({ note }); ${script}`;
  const moduleOf = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
  replace(
    window,
    'Worker',
    (Worker) =>
      class extends Worker {
        constructor(url, options) {
          super(moduleOf(`import '${moduleOf(spy)}'; import '${url}';`), options);
          this.addEventListener('message', ({ data }) => data.note && notes.push(data.note));
        }
      },
  );
  return notes;
}

describe('the patched pdf.js', () => {
  it('refuses a small Brotli stream that expands hugely', async () => {
    const bomb = await openPage({ page: { content: BROTLI_BOMB, filters: '/Filter/BrotliDecode' } });
    expect((await failureOf(bomb.renderPage(1))).message).to.include('expands to more than 128 MiB');
  });

  it('counts the operators of each page separately', async () => {
    const page = { content: await deflate('T* '.repeat(1000), 600), filters: '/Filter/FlateDecode' };
    const document = await open(handmade([page, page]));
    const reading = [document.getText(1), document.getText(2), document.renderPage(1, { width: 9 })];
    expect(await Promise.all(reading)).to.satisfy(([one, two, { width }]) => one + two === '' && width === 9);
  });

  it('reads the objects of a hybrid file, unless a later section has freed them', async () => {
    // The table lists the outline as free, and an object stream has it.
    const plain = latin1(
      handmade([''], { objects: ['null'], catalog: `/Outlines<</First ${FIRST_OBJECT} 0 R>>` }),
    );
    const tableAt = plain.indexOf('xref\n');
    const packed = `6 0 obj\n${stream('3 0 <</Title(Fees)>>', '/Type/ObjStm/N 1/First 4')}\nendobj\n`;
    const rows = `\x02\0\x06\0\x01${String.fromCharCode(tableAt >> 8, tableAt & 255)}\0`;
    const body = `${plain.slice(0, tableAt)}${packed}7 0 obj\n${stream(rows, '/Type/XRef/W[1 2 1]/Index[3 1 6 1]/Size 8')}\nendobj\n`;
    const FREE = '0000000000 65535 f \n';
    const table = plain.slice(tableAt, plain.indexOf('trailer')).replace(/(?<=f \n(?:.*\n){2}).*\n/, FREE);
    const end = (entries, at) => `trailer\n<</Size 8/Root 1 0 R${entries}>>\nstartxref\n${at}\n%%EOF\n`;
    const hybrid = body + table + end(`/XRefStm ${tableAt + packed.length}`, body.length);
    const freed = `${hybrid}xref\n3 1\n${FREE}${end(`/Prev ${body.length}`, hybrid.length)}`;
    const titlesOf = async (text) =>
      (await (await open(fromLatin1(text))).getOutline()).map(({ title }) => title);
    expect([await titlesOf(hybrid), await titlesOf(freed)]).to.eql([['Fees'], []]);
  });

  it('finds a page behind a broken node that opening did not meet', async () => {
    // The pages are objects 4, 6 and 8. To find the last, pdf.js skips the branch that has lost the first.
    const document = await open(
      handmade([line('One'), line('Two'), line('Three')], {
        objects: ['<</Type/Pages/Count 2/Kids[99 0 R 6 0 R]>>'],
        tree: `/Kids[${FIRST_OBJECT} 0 R 8 0 R]`,
      }),
    );
    expect((await failureOf(document.getText(1))).code).to.equal('damaged-pdf');
    expect([await document.getText(2), await document.getText(3)]).to.eql(['Two', 'Three']);
  });

  it('gives no text for a page whose content is gone', async () => {
    const document = await openPage({ page: { entries: '/Contents 99 0 R' } });
    expect((await failureOf(document.getText(1))).code).to.equal('damaged-pdf');
  });

  it('leaves out an image whose mask is too large', async () => {
    const { page, objects } = withImage(`/Width 1/Height 1${GREY}/SMask ${FIRST_OBJECT + 1} 0 R`, 'x');
    objects.push(stream('x', `/Subtype/Image/Width 13000/Height 13000${GREY}`));
    expect((await failureOf((await openPage({ page, objects })).renderPage(1))).code).to.equal('too-large');
  });

  it('reports a stencil that is too large or damaged', async () => {
    const codeFor = async (entries, data) =>
      (await failureOf((await openPage(withImage(`/ImageMask true${entries}`, data))).renderPage(1))).code;
    expect(await codeFor('/Width 13000/Height 13000', 'x')).to.equal('too-large');
    const wrongChecksum = `${(await deflate('x'.repeat(8))).slice(0, -4)}abcd`;
    expect(await codeFor('/Width 8/Height 9/Filter/FlateDecode', wrongChecksum)).to.equal('damaged-pdf');
  });

  it('reports a damaged image on every page that shares it', async () => {
    const jpeg = latin1(await imageOf('jpeg')).slice(0, -60);
    const { page, objects } = withImage(`/Width 400/Height 300${RGB}/Filter/DCTDecode`, jpeg);
    const document = await open(handmade(new Array(4).fill(page), { objects }));
    for (const number of [1, 2, 3, 4])
      expect((await failureOf(document.renderPage(number))).code).to.equal('damaged-pdf');
  });

  it("shows a field's value whose embedded font lacks its glyphs", async () => {
    const latinOnly = await fetch(
      new URL('../../../../dist/standalone/fonts/Arimo-Regular-latin.ttf', import.meta.url),
    );
    const font =
      '<</Subtype/TrueType/BaseFont/Subset/FirstChar 65/LastChar 65/Widths[900]' +
      '/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[65/afii10024]>>' +
      `/FontDescriptor<</FontName/Subset/Flags 32/FontFile2 ${FIRST_OBJECT + 1} 0 R>>>>`;
    const inkWith = async (font) => {
      const objects = [
        '<</Subtype/Widget/T(a)/F 4/Rect[20 80 180 120]/DA(/Own 20 Tf 0 g)/FT/Tx/V<FEFF04160416>>>',
        stream(latin1(new Uint8Array(await latinOnly.clone().arrayBuffer()))),
      ];
      const catalog = `/AcroForm<</Fields[${FIRST_OBJECT} 0 R]/DR<</Font<</Own${font}>>>>>>`;
      const document = await open(
        handmade([{ entries: `/Annots[${FIRST_OBJECT} 0 R]` }], { objects, catalog }),
      );
      return new Pixels(await document.renderPage(1, { width: 200 })).data.filter((value) => value < 160)
        .length;
    };
    // Helvetica cannot encode the value at all, so pdf.js uses a system font by itself.
    const inSystemFont = await inkWith('<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>');
    expect(inSystemFont).to.be.above(0);
    expect(await inkWith(font)).to.equal(inSystemFont);
  });

  it("has the browser's decoder reduce a JPEG, and sends pixels that are ready to draw", async () => {
    const decodedWidths = spyOnWorkers(`self.ImageDecoder = class extends ImageDecoder {
      constructor(options) { super(options); note(options.desiredWidth ?? 'whole'); }
    };`);
    const jpeg = latin1(await imageOf('jpeg', { width: 1200, height: 600 }));
    const document = await openPage(withImage(`/Width 1200/Height 600${RGB}/Filter/DCTDecode`, jpeg));
    const sent = [];
    for (const worker of liveWorkers)
      worker.addEventListener('message', ({ data }) => {
        const bitmap = Array.isArray(data.data) && data.data.at(-1)?.bitmap;
        if (bitmap) sent.push(bitmap.constructor.name);
      });
    await document.renderPage(1, { width: 250 });
    expect([decodedWidths, sent]).to.eql([[300], ['ImageBitmap']]);
  });

  it('makes the bitmaps of images on canvases that are not accelerated', async () => {
    const inSoftware = spyOnWorkers(`const { transferToImageBitmap: transfer } = OffscreenCanvas.prototype;
      OffscreenCanvas.prototype.transferToImageBitmap = function () {
        note(this.getContext('2d').getContextAttributes().willReadFrequently);
        return transfer.call(this);
      };`);
    await (await openPage(withImage(`/Width 300/Height 300${GREY}`, 'a'.repeat(90_000)))).renderPage(1);
    expect(inSoftware).to.eql([true]);
  });

  for (const [name, entries, bytes] of [
    ['an image', GREY, 90_000],
    ['a stencil', '/ImageMask true', 11_400],
  ])
    it(`reports ${name} that the browser refuses to send`, async () => {
      spyOnWorkers(`const send = postMessage;
        self.postMessage = (message, transfer) => (message.data?.[3]?.bitmap?.close(), send(message, transfer));`);
      const document = await openPage(withImage(`/Width 300/Height 300${entries}`, 'a'.repeat(bytes)));
      expect((await failureOf(document.renderPage(1))).message).to.match(/page 1.* damaged/i);
    });

  it('decodes a shared image again if it cannot be copied', async () => {
    const { page, objects } = withImage(`/Width 600/Height 600${GREY}`, 'a'.repeat(360_000));
    const document = await open(handmade([page, page], { objects }));
    await document.renderPage(1);
    let refusals = 0;
    replace(window, 'structuredClone', () => () => {
      throw new DOMException(`Refusal ${++refusals}`, 'DataCloneError');
    });
    expectColor(new Pixels(await document.renderPage(2)).at({ x: 100, y: 200 }), [97, 97, 97]);
    expect(refusals).to.equal(1);
  });

  it('has the browser decode a JPEG where there is no ImageDecoder, as in Safari', async () => {
    const decoded = spyOnWorkers(`delete self.ImageDecoder;
      const decode = createImageBitmap;
      self.createImageBitmap = (source, size) => (note(size?.resizeWidth ?? source.width), decode(source, size));`);
    const jpeg = latin1(await imageOf('jpeg', { width: 1200, height: 600 }));
    const page = withImage(`/Width 1200/Height 600${RGB}/Filter/DCTDecode`, jpeg);
    const drawn = new Pixels(await (await openPage(page)).renderPage(1, { width: 250 }));
    expect(decoded).to.eql([600]);
    restorers.pop()();
    const usual = new Pixels(await (await openPage(page)).renderPage(1, { width: 250 }));
    for (const x of [60, 190]) for (const y of [60, 190]) expectColor(drawn.at({ x, y }), usual.at({ x, y }));
  });

  it('sends such a JPEG from a canvas that is not accelerated, at any size', async () => {
    const widths = spyOnWorkers(`delete self.ImageDecoder;
      const { transferToImageBitmap } = OffscreenCanvas.prototype;
      OffscreenCanvas.prototype.transferToImageBitmap = function () {
        if (this.getContext('2d').getContextAttributes().willReadFrequently) note(this.width);
        return transferToImageBitmap.call(this);
      };`);
    const jpeg = latin1(await imageOf('jpeg', { width: 1200, height: 600 }));
    const page = withImage(`/Width 1200/Height 600${RGB}/Filter/DCTDecode`, jpeg);
    for (const width of [250, 500, 1000]) await (await openPage(page)).renderPage(1, { width });
    expect(widths).to.eql([300, 600, 1200]);
  });

  it('counts the operators of each pass over a page’s text separately', async () => {
    const twice = line('Bold') + line('Bold', 20.3);
    const document = await openPage({
      page: { content: await deflate(`${twice}${'T* '.repeat(4e5)}`), filters: '/Filter/FlateDecode' },
    });
    expect(await document.getText(1)).to.equal('Bold');
  });

  it('does not search for the longest side of a canvas', async () => {
    const widths = spyOnWorkers(`self.OffscreenCanvas = class extends OffscreenCanvas {
      constructor(width, height) { super(width, height); note(width); }
    };`);
    const document = await openPage(withImage(`/Width 3000/Height 1${GREY}`, 'x'.repeat(3000)));
    await document.renderPage(1, { width: 200 });
    expect(Math.max(...widths)).to.equal(3000);
  });

  it('draws without waiting for animation frames', async () => {
    const document = await openPage({ page: line('Balance') });
    let frames = 0;
    replace(window, 'requestAnimationFrame', (request) => (callback) => (frames++, request(callback)));
    await document.renderPage(1, { width: 50 });
    expect(frames).to.equal(0);
  });

  it('draws a small page that it has read before within the same task', async () => {
    const document = await openPage({ page: '0 0 9 9 re f' });
    await document.renderPage(1, { width: 50 });
    let pauses = 0;
    replace(
      MessagePort.prototype,
      'postMessage',
      (post) =>
        function (message) {
          pauses++;
          post.call(this, message);
        },
    );
    await document.renderPage(1, { width: 60 });
    expect(pauses).to.equal(0);
  });

  it('removes its fonts from the page when the document closes', async () => {
    // Of the standard fonts, pdf.js adds this one to the page itself, as it does an embedded font.
    const resources = '/Font<</F<</Subtype/Type1/BaseFont/Symbol>>>>';
    const before = document.fonts.size;
    const pdf = await openPage({ page: { content: line('abc'), resources } });
    await pdf.renderPage(1, { width: 50 });
    expect(document.fonts.size).to.equal(before + 1);
    pdf.close();
    expect(document.fonts.size).to.equal(before);
  });
});

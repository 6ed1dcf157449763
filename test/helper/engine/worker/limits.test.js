import { expect } from 'chai';
import { open } from '../../../harness/documents.js';
import { base64Of, bytesOf, failureOf, fromLatin1, latin1, readFixture } from '../../../harness/files.js';
import { deflate, FIRST_OBJECT, handmade, line, stream, withImage } from '../../../harness/pdf/handmade.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { liveWorkers } from '../../../harness/workers.js';

const MIB_OF_SPACES = ' '.repeat(2 ** 20);

async function expectRefusal(source, words, options) {
  const error = await failureOf(
    open(source, options).then((document) => document.renderPage(1, { width: 50 })),
  );
  expect([error.code, error.message]).to.satisfy(
    ([code, message]) => code === 'too-large' && words.test(message),
    error.message,
  );
}

describe('limits', () => {
  it('take a file of exactly maxBytes, and refuse one more, in every form', async () => {
    const bytes = await bytesOf('plain');
    for (const source of [bytes, new Blob([bytes]), new Response(bytes), await base64Of('plain')]) {
      expect((await open(source, { maxBytes: bytes.length })).pageCount).to.equal(3);
      await expectRefusal(source, /over the limit of/, { maxBytes: bytes.length - 1 });
    }
  });

  it('refuse more than 256 MiB by default', () => expectRefusal(new Uint8Array(2 ** 28 + 1), /256 MiB/));

  /** Each expands to 300 MiB or more. */
  const BOMBS = {
    async 'compressed twice'() {
      return {
        content: await deflate(await deflate(MIB_OF_SPACES, 300)),
        filters: '/Filter[/FlateDecode/FlateDecode]',
      };
    },
    async 'in run lengths'() {
      return {
        content: await deflate('\x81 '.repeat(2 ** 13), 300),
        filters: '/Filter[/FlateDecode/RunLengthDecode]',
      };
    },
  };
  for (const [how, make] of Object.entries(BOMBS)) {
    it(`refuse a small stream that inflates hugely: ${how}`, async () => {
      const pdf = handmade([await make()]);
      expect(pdf.length).to.be.below(20_000);
      await expectRefusal(pdf, /expands to more than 128 MiB/);
      expect(liveWorkers.size).to.equal(0);
    });
  }

  const packed = async (text, times) => ({
    content: await deflate(text, times),
    filters: '/Filter/FlateDecode',
  });
  const spaces = async () =>
    stream(await deflate(line('Fee') + MIB_OF_SPACES, 20), '/Subtype/Form/BBox[0 0 9 9]/Filter/FlateDecode');
  const [TOO_LONG, TOO_SLOW] = [/content of a page expands to more than 32 MiB/, /more than 1,000,000 steps/];
  const WORK = {
    'one stream a hundred times': async () => [
      { entries: `/Contents[${`${FIRST_OBJECT} 0 R `.repeat(100)}]` },
      TOO_LONG,
    ],
    'one form a thousand times': async () => [
      { content: '/X Do '.repeat(1000), resources: `/XObject<</X ${FIRST_OBJECT} 0 R>>` },
      TOO_LONG,
    ],
    '200,000 strokes': async () => [await packed('9 9 m 8 8 l S '.repeat(1000), 200), TOO_SLOW],
    'a million letters in one string': async () => [await packed(line('x'.repeat(1e6))), TOO_SLOW],
  };
  for (const [work, make] of Object.entries(WORK)) {
    it(`refuse a page with ${work}`, async () => {
      const [page, words] = await make();
      const pdf = handmade([page], { objects: [await spaces()] });
      await expectRefusal(pdf.slice(), words);
      expect((await failureOf((await open(pdf)).getText(1))).message).to.match(words);
    });
  }

  it('refuse too many pages', () =>
    expectRefusal(handmade([''], { tree: '/Count 100001' }), /100,000 pages/));

  it('refuse too many objects', async () => {
    const table = stream(
      await deflate('\0'.repeat(1000), 6000),
      '/Type/XRef/Size 6000000/W[1 0 0]/Root 1 0 R/Filter/FlateDecode',
    );
    await expectRefusal(
      fromLatin1(`%PDF-1.7\n9 0 obj\n${table}\nendobj\nstartxref\n9\n%%EOF`),
      /5,000,000 objects/,
    );
  });

  it('refuse forms that multiply without end', async () => {
    const next = (index) => `/XObject<</X ${FIRST_OBJECT + index} 0 R>>`;
    const objects = Array.from({ length: 9 }, (_, index) =>
      stream(
        // BX and EX count as steps, and are quick to skip.
        index < 8 ? '/X Do '.repeat(10) : `q Q ${'BX EX '.repeat(5000)}`,
        `/Subtype/Form/BBox[0 0 1 1]/Resources<<${next(index + 1)}>>`,
      ),
    );
    await expectRefusal(handmade([{ content: '/X Do', resources: next(0) }], { objects }), /steps to draw/);
  });

  const GREY = '/ColorSpace/DeviceGray/BitsPerComponent 8';
  const BILEVEL = {
    'black and white': ['/ColorSpace/DeviceGray/BitsPerComponent 1', [0, 0, 0], [255, 255, 255]],
    'white and black': ['/ColorSpace/DeviceGray/BitsPerComponent 1/Decode[1 0]', [255, 255, 255], [0, 0, 0]],
    'two colours': [
      '/ColorSpace[/Indexed/DeviceRGB 1<ff00000000ff>]/BitsPerComponent 1',
      [255, 0, 0],
      [0, 0, 255],
    ],
    'a stencil': ['/ImageMask true', [0, 0, 0], [255, 255, 255]],
  };
  for (const [kind, [entries, zero, one]] of Object.entries(BILEVEL)) {
    it(`show 139 million pixels of ${kind}`, async () => {
      const row = '\0'.repeat(414) + '\x55'.repeat(413) + '\xff'.repeat(414);
      const data = await deflate(row.repeat(1403), 10);
      const { page, objects } = withImage(`/Width 9921/Height 14030${entries}/Filter/FlateDecode`, data);
      const picture = new Pixels(
        await (await open(handmade([page], { objects }))).renderPage(1, { width: 200 }),
      );
      const mixed = zero.map((value, channel) => (value + one[channel]) / 2);
      [zero, mixed, one].forEach((color, third) =>
        expectColor(picture.at({ x: 33 + 66 * third, y: 190 }), color),
      );
    });
  }

  it('leave out an image of 80 million pixels that is not black and white', async () => {
    const { page, objects } = withImage(`/Width 8000/Height 10000${GREY}`, 'x');
    const { message } = await failureOf((await open(handmade([page], { objects }))).renderPage(1));
    expect(message).to.include('is not plain black and white, and has more than 70 million pixels');
  });

  it('leave out a JPEG of 36 million pixels that only pdf.js can decode', async () => {
    const jpeg = latin1(await readFixture('cheque-baseline.jpg')).replace(
      '\x08\0\x8b\x01\x2d',
      '\x08\x17\x70\x17\x70',
    );
    const entries =
      '/Width 6000/Height 6000/ColorSpace/DeviceRGB/BitsPerComponent 8/Mask[0 0 0 0 0 0]/Filter/DCTDecode';
    const { page, objects } = withImage(entries, jpeg);
    const { message } = await failureOf((await open(handmade([page], { objects }))).renderPage(1));
    expect(message).to.include('more than 25 million pixels');
  });

  it('leave out the images that are too many for one page', async () => {
    const stencil = stream(
      await deflate('\0'.repeat(2e6)),
      '/Subtype/Image/Width 4000/Height 4000/ImageMask true/Filter/FlateDecode',
    );
    const numbers = [0, 1, 2, 3, 4].map((index) => FIRST_OBJECT + index);
    const resources = `/XObject<<${numbers.map((number) => `/I${number} ${number} 0 R`).join('')}>>`;
    const pages = [numbers, numbers.slice(1)].map((shown) => ({
      resources,
      content: shown.map((number) => `/I${number} Do`).join(' '),
    }));
    const document = await open(handmade(pages, { objects: numbers.map(() => stencil) }));
    expect((await failureOf(document.renderPage(1))).message).to.include(
      'together have more than 70 million pixels',
    );
    expect((await document.renderPage(2, { width: 9 })).width).to.equal(9);
  });

  const IMAGES = {
    'says so': async () => withImage(`/Width 20000/Height 20000${GREY}`, 'x'),
    async 'hides it in its JPEG header'() {
      const canvas = new OffscreenCanvas(16, 16);
      canvas.getContext('2d').fillRect(0, 0, 8, 8);
      const jpeg = latin1(
        new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer()),
      );
      const huge = jpeg.replace('\xff\xc0\0\x11\x08\0\x10\0\x10', '\xff\xc0\0\x11\x08\x4e\x20\x4e\x20');
      return withImage('/Width 16/Height 16/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode', huge);
    },
  };
  for (const [how, make] of Object.entries(IMAGES)) {
    it(`leave out an image of 400 million pixels that ${how}, and keep the rest`, async () => {
      const { page, objects } = await make();
      const document = await open(handmade([page, line('Fine')], { objects }));
      const { code, message } = await failureOf(document.renderPage(1));
      expect([code, message]).to.eql([
        'too-large',
        'An image on page 1 is left out: it has more than 150 million pixels.',
      ]);
      expect((await document.renderPage(2, { width: 9 })).width).to.equal(9);
    });
  }
});

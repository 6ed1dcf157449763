import { expect } from 'chai';
import { open } from '../../harness/documents.js';
import { base64Of, bytesOf, failureOf, fromLatin1, latin1 } from '../../harness/files.js';
import { deflate, FIRST_OBJECT, handmade, line, stream, withImage } from '../../harness/handmade.js';
import { liveWorkers } from '../../harness/workers.js';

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
      await expectRefusal(pdf, /expands to more than 256 MiB/);
      expect(liveWorkers.size).to.equal(0);
    });
  }

  it('refuse one modest stream that a page names many times', async () => {
    const objects = [stream(await deflate(MIB_OF_SPACES, 20), '/Filter/FlateDecode')];
    const entries = `/Contents[${`${FIRST_OBJECT} 0 R `.repeat(100)}]`;
    await expectRefusal(handmade([{ entries }], { objects }), /expands to more than/);
  });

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

import { expect } from 'chai';
import { createRegistry, imageRenderer } from '../../../dist/standalone/helper.js';
import { QUARTERS } from '../../fixtures/jpx.js';
import { open } from '../../harness/documents.js';
import { failureOf, latin1, readFixture } from '../../harness/files.js';
import { imageOf, jp2 } from '../../harness/images.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { liveWorkers } from '../../harness/workers.js';

const registry = createRegistry([imageRenderer]);
const openImages = (source) => open(source, { registry });
const codestream = (file) => file.slice(latin1(file.subarray(0, 200)).indexOf('jp2c') + 4);
const MAKERS = {
  png: () => imageOf('png'),
  jpeg: () => imageOf('jpeg'),
  webp: () => imageOf('webp'),
  jp2,
  j2c: () => jp2().then(codestream),
};

async function expectQuarters(document, page, colors) {
  const picture = new Pixels(await document.renderPage(page, { width: 100 }));
  colors.forEach((color, index) =>
    expectColor(
      picture.at({ x: 20 + 60 * (index % 2), y: picture.height * (0.2 + 0.6 * (index >> 1)) }),
      color,
      `page ${page}`,
    ),
  );
}

describe('the image renderer', () => {
  it('makes a page of each image, in order, at 96 pixels an inch', async () => {
    const document = await openImages(await Promise.all(Object.values(MAKERS).map((make) => make())));
    expect([await document.getPageSize(3), await document.getPageSize(4)]).to.eql([
      { width: 300, height: 225 },
      { width: 768, height: 768 },
    ]);
    for (let page = 1; page <= 3; page++) await expectQuarters(document, page, QUARTERS);
    expect(liveWorkers.size).to.equal(0);
    for (let page = 4; page <= 5; page++) await expectQuarters(document, page, QUARTERS);
    expect(liveWorkers.size).to.equal(1);
  });

  it('reports a JPEG that has lost bytes, and still shows it', async () => {
    const sound = await readFixture('cheque-baseline.jpg');
    const document = await openImages([sound, new Blob([sound.slice(0, -700), sound.slice(-600)])]);
    const faults = [];
    for (const page of [1, 2])
      await document.renderPage(page, { onFault: ({ message }) => faults.push(message) });
    expect(faults).to.eql(['Page 2 is damaged. Parts of it may be missing or wrong.']);
  });

  it('keeps all the detail of JPEG 2000 for a zoom', async () => {
    const document = await openImages(await jp2());
    await document.renderPage(1, { width: 100 });
    const region = { x: 500, y: 500, width: 50, height: 50 };
    expect(
      new Pixels(await document.renderPage(1, { width: 1024, region })).contrastAt({ x: 9, y: 9 }),
    ).to.be.above(200);
  });

  it('starts another worker for JPEG 2000 when one has crashed', async () => {
    const document = await openImages(await jp2());
    await expectQuarters(document, 1, QUARTERS);
    [...liveWorkers][0].dispatchEvent(new ErrorEvent('error', { message: 'Out of memory' }));
    expect((await failureOf(document.renderPage(1))).code).to.equal('render-failed');
    await expectQuarters(document, 1, QUARTERS);
  });

  it('turns a photograph the way that the camera was held', async () => {
    const jpeg = await imageOf('jpeg');
    const exif = [
      0xff,
      0xe1,
      0,
      34,
      ...new TextEncoder().encode('Exif\0\0MM\0*'),
      0,
      0,
      0,
      8,
      0,
      1,
      1,
      0x12,
      0,
      3,
      0,
      0,
      0,
      1,
      0,
      6,
      0,
      0,
      0,
      0,
      0,
      0,
    ];
    const document = await openImages(Uint8Array.of(0xff, 0xd8, ...exif, ...jpeg.subarray(2)));
    expect(await document.getPageSize(1)).to.eql({ width: 225, height: 300 });
    await expectQuarters(
      document,
      1,
      [2, 0, 3, 1].map((index) => QUARTERS[index]),
    );
  });

  it('shows white through a transparent image', async () => {
    await expectQuarters(await openImages(await imageOf('png', { colors: [[0, 0, 0]] })), 1, [
      [0, 0, 0],
      [255, 255, 255],
    ]);
  });

  for (const [type, make] of Object.entries(MAKERS)) {
    it(`refuses ${type} that was cut short, anywhere`, async () => {
      const bytes = await make();
      for (const length of [13, 30, bytes.length >> 1, bytes.length - 9]) {
        const { code, message } = await failureOf(openImages([bytes, bytes.subarray(0, length)]));
        expect([code, message]).to.eql(['damaged-pdf', 'The document is damaged: image 2 was cut short.']);
      }
    });
  }

  it('refuses a small file that would decode hugely', async () => {
    const png = await imageOf('png');
    new DataView(png.buffer).setUint32(16, 600_000);
    expect((await failureOf(openImages(png))).code).to.equal('too-large');
  });

  it('fails only the page of an image that does not decode', async () => {
    const png = await imageOf('png');
    const document = await openImages([png.slice().fill(7, 33, -12), png]);
    expect((await failureOf(document.renderPage(1))).code).to.equal('damaged-pdf');
    await expectQuarters(document, 2, QUARTERS);
  });
});

// What every renderer must do, by itself and in the element. To check another, add it to SUBJECTS.
import { expect } from 'chai';
import {
  createDocument,
  createRegistry,
  imageRenderer,
  pdfRenderer,
  searchDocument,
  textRenderer,
} from '../../../dist/standalone/helper.js';
import { open } from '../../harness/documents.js';
import { bytesOf, failureOf, toBase64 } from '../../harness/files.js';
import { imageOf, jp2, utf8 } from '../../harness/images.js';
import { centreOf, Hand, spread } from '../../harness/input.js';
import { paper } from '../../harness/output.js';
import { expectColor, expectNear, Pixels } from '../../harness/pixels.js';
import { until, Viewer } from '../../harness/viewer.js';
import { liveWorkers } from '../../harness/workers.js';

/** As little as a host could write. */
const swatches = {
  id: 'swatches',
  name: 'Swatches',
  mediaTypes: [],
  extensions: [],
  sniff: (start) => start[0] === 0x23,
  open(files) {
    const colors = new TextDecoder().decode(files[0].bytes).split(' ');
    return createDocument(files, {
      pageCount: colors.length,
      getPageSize: () => ({ width: 300, height: 200 }),
      drawPage: (page, context) =>
        Object.assign(context, { fillStyle: colors[page - 1] }).fillRect(0, 0, 200, 120),
    });
  },
};
const registry = createRegistry([pdfRenderer, imageRenderer, textRenderer, swatches]);
const thrice = (make) => Promise.all([make(), make(), make()]);

/** Each makes a file of three pages, or three files. */
const SUBJECTS = {
  PDF: () => bytesOf('plain'),
  PNG: () => thrice(() => imageOf('png')),
  JPEG: () => thrice(() => imageOf('jpeg')),
  WebP: () => thrice(() => imageOf('webp')),
  'JPEG 2000': () => thrice(jp2),
  text: () =>
    utf8(
      ['One', 'Two', 'Three'].map((word) => `${word}\n${'████████████████████████\n'.repeat(12)}`).join('\f'),
    ),
  'a host’s own': () => utf8('#c22 #2a3 #14c'),
};

const WIDTH = 480;
const pictureOf = async (document, options) =>
  new Pixels(await document.renderPage(1, { width: WIDTH, ...options }));

/** The share of the points of `picture` whose colour is not that of `other` at `place(point)`. */
function mismatch(picture, other, place = (point) => point) {
  const points = [];
  for (let y = 0.5; y < picture.height; y += 7)
    for (let x = 0.5; x < picture.width; x += 7) points.push({ x, y });
  const differs = (point) =>
    picture.at(point).some((value, channel) => !(Math.abs(value - other.at(place(point))[channel]) < 20));
  return points.filter(differs).length / points.length;
}

for (const [name, make] of Object.entries(SUBJECTS)) {
  describe(`the renderer for ${name}`, () => {
    const openIt = async () => open(await make(), { registry });
    const showIt = async (options) => {
      const source = await make();
      const viewer = new Viewer({
        source: Array.isArray(source) ? source.map(toBase64) : toBase64(source),
        registry,
        ...options,
      });
      await viewer.sharp(1);
      return viewer;
    };

    it('draws the page even where the browser makes an empty bitmap of a canvas', async () => {
      const document = await openIt();
      const expected = await pictureOf(document);
      const real = createImageBitmap;
      window.createImageBitmap = (source, ...rest) =>
        real(
          source instanceof HTMLCanvasElement ? new ImageData(source.width, source.height) : source,
          ...rest,
        );
      const actual = await pictureOf(document).finally(() => (window.createImageBitmap = real));
      expect(mismatch(actual, expected)).to.equal(0);
    });

    it('draws a page at any width, in regions, turned and watermarked', async () => {
      const document = await openIt();
      const [size, whole] = [await document.getPageSize(1), await pictureOf(document)];
      expect([document.pageCount, whole.width, whole.height]).to.eql([
        3,
        WIDTH,
        Math.round((WIDTH * size.height) / size.width),
      ]);
      expect(mismatch(whole, { at: () => [255, 255, 255] }), 'ink').to.be.above(0.05);
      expect(
        whole.data.every((value, at) => at % 4 < 3 || value === 255),
        'opaque',
      ).to.equal(true);

      const { width, height } = whole;
      const upright = {
        0: (point) => point,
        90: ({ x, y }) => ({ x: y, y: height - x }),
        180: ({ x, y }) => ({ x: width - x, y: height - y }),
        270: ({ x, y }) => ({ x: width - y, y: x }),
      };
      for (const [rotation, place] of Object.entries(upright)) {
        const turning = { rotation: Number(rotation), width: rotation % 180 ? height : width };
        const turned = await pictureOf(document, turning);
        expect(mismatch(turned, whole, place), rotation).to.be.below(0.04);
        const region = { x: 30, y: 20, width: 280, height: 260 };
        const part = await pictureOf(document, { ...turning, region });
        expect([part.width, part.height]).to.eql([280, 260]);
        expect(
          mismatch(part, turned, ({ x, y }) => ({ x: x + 30, y: y + 20 })),
          `region at ${rotation}`,
        ).to.be.below(0.02);
      }
      expect(mismatch(await pictureOf(document, { watermark: 'COPY COPY' }), whole)).to.be.above(0.005);
    });

    it('answers every question, and gives the original back', async () => {
      const document = await openIt();
      const runs = await document.getTextRuns(2);
      expect(await document.getText(2)).to.equal(runs.map(({ text, after }) => text + after).join(''));
      const { size, pixels } = await document.surveyPage(2);
      expect(pixels.width / pixels.height).to.be.closeTo(size.width / size.height, 0.01);
      expect(
        await Promise.all([
          document.getAttachments(),
          document.getAnnotations(1),
          document.getStructure(1),
          document.getPageLabels(),
        ]),
      ).to.eql([[], [], null, null]);
      expect(await document.getOutline()).to.be.an('array');
      expect(await document.getMetadata()).to.include.keys('title', 'created');
      expect([document.encryption, document.damage, document.permissions.print]).to.eql([null, null, true]);
      const original = toBase64(new Uint8Array(await (await document.getOriginal()).arrayBuffer()));
      for (const bytes of [await make()].flat())
        expect(atob(original).includes(atob(toBase64(bytes)))).to.equal(true);
    });

    it('refuses a page that is not there, a picture that is too large, an aborted call, and any call once closed', async () => {
      const document = await openIt();
      for (const call of [
        () => document.getPageSize(0),
        () => document.getText(4),
        () => document.renderPage(1.5),
        () => document.renderPage(1, { width: 20_000 }),
      ])
        expect(await failureOf(call())).to.be.instanceOf(RangeError);
      expect(await failureOf(document.renderPage(1, { signal: AbortSignal.abort('why') }))).to.equal('why');
      await document.renderPage(1, { width: 10 });
      const search = () => Array.fromAsync(searchDocument(document, 'e'));
      await search();
      const underWay = document.renderPage(2);
      document.close();
      document.close();
      for (const call of [
        underWay,
        document.getText(1),
        document.getOutline(),
        document.getOriginal(),
        search(),
      ].map(failureOf))
        expect((await call).code).to.equal('closed');
      await until(() => liveWorkers.size === 0);
    });

    it('is pinched, laid out and overlaid in the element', async () => {
      const viewer = await showIt();
      const { element } = viewer;
      const size = await (await openIt()).getPageSize(1);
      element.innerHTML = `<i slot="page-1" data-rect="${size.width * 0.3 - 4} ${size.width * 0.2 - 4} 8 8"></i>`;
      await until(() => element.firstChild.checkVisibility({ visibilityProperty: true }));
      const spot = viewer.pointOn(1, { x: 0.3, y: 0.2 });
      const color = (await Pixels.ofScreen()).at(spot);

      const hand = new Hand();
      await hand.down(...spread(spot, 60));
      await hand.move(spread(spot, 150));
      await viewer.sharp(1, () => hand.up());
      expect(element.zoom).to.be.closeTo(2.5, 0.03);
      expectNear(viewer.pointOn(1, { x: 0.3, y: 0.2 }), spot);
      expectNear(centreOf(element.firstChild), spot);
      if (name !== 'text' && name !== 'PDF') expectColor((await Pixels.ofScreen()).at(spot), color);

      await Object.assign(element, { zoom: 1, layout: 'horizontal' }).updateComplete;
      await viewer.shown('[data-page="2"]');
      expect(viewer.pageBox(2).left).to.be.above(viewer.pageBox(1).right);
      await Object.assign(element, { layout: 'paged' }).updateComplete;
      element.goToPage(3);
      await viewer.shown('[data-page="3"] canvas');
      await viewer.atRest();
      expectNear(centreOf(viewer.find('[data-page="3"]')), centreOf(viewer.part('viewport')));
      expect(viewer.heard('pdf-error')).to.eql([]);
    });

    it('is printed, read, locked and shown again', async () => {
      const viewer = await showIt({ pageTheme: 'dark' });
      const { element } = viewer;
      await element.print();
      expect((await paper()).pageCount).to.equal(3);
      element.mode = 'reader';
      await viewer.shown('.flow > *');
      element.mode = 'pages';
      await viewer.next('pdf-lock', () => element.lock());
      expect([viewer.canvasPixels, (await failureOf(element.getText(1))).code]).to.eql([0, 'locked']);
      await viewer.sharp(1, () => element.unlock());
      expect(viewer.heard('pdf-error')).to.eql([]);
    });
  });
}

describe('a page whose pixels cannot be read back', () => {
  const { getImageData } = CanvasRenderingContext2D.prototype;
  for (const [name, read] of Object.entries({
    'as it has an image from another origin'() {
      throw new DOMException('The canvas is tainted.', 'SecurityError');
    },
    'as the browser gives noise': (_x, _y, width, height) =>
      new ImageData(
        Uint8ClampedArray.from({ length: 4 * width * height }, (_, at) => (77 * (at - 3)) & 0xff),
        width,
      ),
  })) {
    it(`is drawn all the same, ${name}`, async () => {
      const document = await open(utf8('#c22'), { registry });
      CanvasRenderingContext2D.prototype.getImageData = read;
      const bitmap = await document
        .renderPage(1)
        .finally(() => (CanvasRenderingContext2D.prototype.getImageData = getImageData));
      expectColor(new Pixels(bitmap).at({ x: 9, y: 9 }), [204, 34, 34]);
    });
  }
});

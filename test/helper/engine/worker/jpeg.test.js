import { expect } from 'chai';
import { QUARTERS } from '../../../fixtures/jpx.js';
import { open } from '../../../harness/documents.js';
import { failureOf } from '../../../harness/files.js';
import { FIRST_OBJECT, handmade, latin1, stream, withImage } from '../../../harness/pdf/handmade.js';
import { LINEAR_GRAY, SWAPPED_RGB, withProfile } from '../../../harness/pdf/icc-profiles.js';
import { imageOf } from '../../../harness/images.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { liveWorkers } from '../../../harness/workers.js';

describe('a JPEG scan', () => {
  it('is right when it is decoded small, and shows its detail when it is drawn large', async () => {
    const context = new OffscreenCanvas(2000, 1000).getContext('2d');
    for (const [style, ...box] of [
      ['#fff', 0, 0, 2000, 1000],
      ['#c00', 1500, 0, 500, 500],
    ])
      Object.assign(context, { fillStyle: style }).fillRect(...box);
    context.fillStyle = '#000';
    for (let x = 0; x < 1000; x += 2) context.fillRect(x, 0, 1, 1000);
    const jpeg = await (
      await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.95 })
    ).arrayBuffer();
    const { page, objects } = withImage(
      '/Width 2000/Height 1000/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode',
      latin1(new Uint8Array(jpeg)),
    );
    const document = await open(handmade([page], { objects }));
    for (const [width, isSharp] of [
      [240, false],
      [900, false],
      [2000, true],
    ]) {
      const pixels = new Pixels(await document.renderPage(1, { width }), width);
      expectColor(pixels.at({ x: 0.87, y: 0.6 }), [204, 0, 0]);
      expect(pixels.contrastAt({ x: 0.1, y: 0.8 }) > 200, `at ${width}`).to.equal(isSharp);
    }
  });
});

describe('a JPEG in an ICC colour space', () => {
  async function filledWith(color) {
    const context = new OffscreenCanvas(1200, 1200).getContext('2d');
    Object.assign(context, { fillStyle: `rgb(${color})` }).fillRect(0, 0, 1200, 1200);
    const blob = await context.canvas.convertToBlob({ type: 'image/jpeg' });
    return latin1(new Uint8Array(await blob.arrayBuffer()));
  }
  /** One block of one component, at level 55. Each Huffman table has a single code. */
  const GREY = [
    `\xff\xd8\xff\xdb\0\x43\0${'\x08'.repeat(64)}`,
    '\xff\xc0\0\x0b\x08\0\x08\0\x08\x01\x01\x11\0',
    `\xff\xc4\0\x14\0\x01${'\0'.repeat(15)}\x07`,
    `\xff\xc4\0\x14\x10\x01${'\0'.repeat(16)}`,
    '\xff\xda\0\x08\x01\x01\0\0\x3f\0\x36\x7f\xff\xd9',
  ].join('');
  const openWith = (jpeg, profile) => {
    const [side, channels] = jpeg === GREY ? [8, 1] : [1200, 3];
    const { page, objects } = withImage(
      `/Width ${side}/Height ${side}/ColorSpace[/ICCBased ${FIRST_OBJECT + 1} 0 R]/BitsPerComponent 8/Filter/DCTDecode`,
      jpeg,
    );
    return open(handmade([page], { objects: [...objects, stream(profile, `/N ${channels}`)] }));
  };
  const RED = [200, 60, 130];
  const colorOf = async (document, width) =>
    new Pixels(await document.renderPage(1, { width }), width).at({ x: 0.5, y: 0.75 });

  for (const [name, make, profile, expected] of [
    ['in RGB', () => filledWith(RED), SWAPPED_RGB, [60, 200, 130]],
    [
      'with the same profile inside it',
      async () => withProfile(await filledWith(RED), SWAPPED_RGB),
      SWAPPED_RGB,
      [60, 200, 130],
    ],
    [
      'with stray bytes before that profile',
      async () => withProfile(await filledWith(RED), SWAPPED_RGB).replace('\xff\xe2', '\xff\xfe\0\x02\0\0$&'),
      SWAPPED_RGB,
      [60, 200, 130],
    ],
    [
      'and not at all for the standard sRGB profile, which is known by its length and name',
      () => filledWith(RED),
      `${SWAPPED_RGB.padEnd(400, '\0')}sRGB IEC61966-2.1`.padEnd(3144, '\0'),
      RED,
    ],
    [
      'for another profile of that length',
      () => filledWith(RED),
      SWAPPED_RGB.padEnd(3144, '\0'),
      [60, 200, 130],
    ],
    ['in grey', () => GREY, LINEAR_GRAY, [128, 128, 128]],
  ]) {
    it(`has its colours converted once, ${name}`, async () => {
      const document = await openWith(await make(), profile);
      for (const width of [200, 1200]) expectColor(await colorOf(document, width), expected);
    });
  }

  it('is drawn as one of many small inline images', async () => {
    const tile = (index) => `q 16 0 0 200 ${16 * index} 0 cm BI /W 8/H 8/BPC 8/CS/C/F/DCT ID ${GREY} EI Q `;
    const page = {
      content: Array.from({ length: 12 }, (_, index) => tile(index)).join(''),
      resources: `/ColorSpace<</C[/ICCBased ${FIRST_OBJECT} 0 R]>>`,
    };
    const document = await open(handmade([page], { objects: [stream(LINEAR_GRAY, '/N 1')] }));
    expectColor(await colorOf(document, 200), [128, 128, 128]);
  });

  it('is reported if it is cut short', async () => {
    const document = await openWith((await filledWith(RED)).slice(0, -60), SWAPPED_RGB);
    expect((await failureOf(document.renderPage(1))).code).to.equal('damaged-pdf');
  });
});

describe('a JPEG with a soft mask', () => {
  const SIDE = 1001;
  /** Clear, then stripes of one pixel, then opaque. The lower half is all opaque. */
  const opacity = (x, y) => (y > SIDE / 2 || x > 700 || (x > 300 && x % 2) ? '\xff' : '\0');
  const MASK = Array.from({ length: SIDE ** 2 }, (_, at) => opacity(at % SIDE, Math.floor(at / SIDE))).join(
    '',
  );

  for (const [name, colorSpace, maskEntries, ink] of [
    ['in RGB', '/DeviceRGB', '', [200, 0, 100]],
    ['with a profile', `[/ICCBased ${FIRST_OBJECT + 2} 0 R]`, '', [0, 200, 100]],
    ['with an inverted mask', '/DeviceRGB', '/Decode[1 0]', [200, 0, 100]],
  ])
    it(`lets the page show through as the mask says, at any size: ${name}`, async () => {
      const context = new OffscreenCanvas(SIDE, SIDE).getContext('2d');
      Object.assign(context, { fillStyle: 'rgb(200 0 100)' }).fillRect(0, 0, SIDE, SIDE);
      const jpeg = latin1(
        new Uint8Array(await (await context.canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer()),
      );
      const size = `/Subtype/Image/Width ${SIDE}/Height ${SIDE}/BitsPerComponent 8`;
      const objects = [
        stream(jpeg, `${size}/ColorSpace${colorSpace}/Filter/DCTDecode/SMask ${FIRST_OBJECT + 1} 0 R`),
        stream(MASK, `${size}/ColorSpace/DeviceGray${maskEntries}`),
        stream(SWAPPED_RGB, '/N 3'),
      ];
      const page = { content: '200 0 0 200 0 0 cm /I Do', resources: `/XObject<</I ${FIRST_OBJECT} 0 R>>` };
      const document = await open(handmade([page], { objects }));
      const [clear, opaque] = maskEntries ? [ink, [255, 255, 255]] : [[255, 255, 255], ink];
      for (const width of [120, 400, SIDE]) {
        const pixels = new Pixels(await document.renderPage(1, { width }), width);
        expectColor(pixels.at({ x: 0.25, y: 0.45 }), clear);
        for (const spot of [
          { x: 0.75, y: 0.05 },
          { x: 0.05, y: 0.55 },
          { x: 0.99, y: 0.99 },
        ])
          expectColor(pixels.at(spot), opaque);
        // pdf.js applies an inverted mask itself.
        if (maskEntries) continue;
        if (width < SIDE)
          expectColor(
            pixels.at({ x: 0.5, y: 0.2 }),
            ink.map((value) => (value + 255) / 2),
          );
        else expect(pixels.contrastAt({ x: 0.5, y: 0.2 })).to.be.above(40);
      }
    });
});

describe('a large logo that is drawn small many times', () => {
  const place = (side, index = 0) => `q ${side} 0 0 ${side} ${4 * index} 0 cm /I Do Q `;
  const FORTY = Array.from({ length: 40 }, (_, index) => place(10, index)).join('');

  /** The width of each image that arrives from the worker as the pages are drawn. */
  async function decodes(contents, hasMask) {
    const jpeg = latin1(await imageOf('jpeg', { width: 1200, height: 1200 }));
    const entries = '/Subtype/Image/BitsPerComponent 8';
    const mask = hasMask ? `/SMask ${FIRST_OBJECT + 1} 0 R` : '';
    const objects = [
      stream(jpeg, `${entries}/Width 1200/Height 1200/ColorSpace/DeviceRGB/Filter/DCTDecode${mask}`),
      stream('\xff', `${entries}/Width 1/Height 1/ColorSpace/DeviceGray`),
    ];
    const resources = `/XObject<</I ${FIRST_OBJECT} 0 R>>`;
    const document = await open(
      handmade(
        contents.map((content) => ({ content, resources })),
        { objects },
      ),
    );
    const widths = [];
    for (const worker of liveWorkers)
      worker.addEventListener('message', ({ data }) => {
        const bitmap = Array.isArray(data.data) && data.data.at(-1)?.bitmap;
        if (bitmap) widths.push(bitmap.width);
      });
    for (let page = 1; page <= contents.length; page++) {
      const pixels = new Pixels(await document.renderPage(page, { width: 600 }), 3);
      expectColor(pixels.at({ x: 1, y: 191 }), QUARTERS[page === 1 && contents[0].includes('200') ? 2 : 0]);
    }
    return widths;
  }

  for (const hasMask of [false, true]) {
    it(`is decoded once, and kept small${hasMask ? ', with a mask' : ''}`, async () => {
      expect(await decodes([FORTY], hasMask)).to.eql([150]);
    });
  }

  it('is shared between pages', async () => {
    expect(await decodes(new Array(6).fill(FORTY))).to.eql([150]);
  });

  it('is decoded again for a larger place', async () => {
    expect(await decodes([FORTY + place(200)])).to.have.members([150, 600]);
  });
});

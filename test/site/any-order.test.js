// What is shown must not depend on the order of requests, or on when the viewer's own files arrive.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { launchBrowser } from '../../scripts/browser.js';
import { fineDifference } from '../suites/corpus/fine-difference.js';
import { FIRST_OBJECT, handmade, stream } from '../harness/pdf/handmade.js';
import { Site } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const SEEDS = [1, 2, 3];
const PAGES = 24;
const FONTS = ['Times-Roman', 'Courier', 'Helvetica-Bold', 'Times-Italic', 'Courier-Bold', 'Symbol'];

/** Bars 8 pixels wide, which an eighth of the resolution turns to grey. */
const scan = await (
  await browser.newPage()
).evaluate(() => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1600, height: 1600 });
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 1600, 1600);
  for (let x = 4; x < 1600; x += 16) Object.assign(context, { fillStyle: 'black' }).fillRect(x, 0, 8, 1600);
  return atob(canvas.toDataURL('image/jpeg').split(',')[1]);
});

/** Each page chooses a font before it paints. Even pages are covered by the scan, and half of the rest have it as a logo. */
const hasScan = (page) => page % 2 === 0;
const hasImage = (page) => page % 4 !== 3;
const PDF = handmade(
  Array.from({ length: PAGES }, (_, index) => {
    const side = hasScan(index + 1) ? 400 : 12;
    const rows = Array.from(
      { length: 8 },
      (_, row) => `BT 20 ${570 - 20 * row} Td (Item ${index + 1} paid ${row}2.50) Tj ET`,
    );
    return {
      entries: '/MediaBox[0 0 400 600]',
      resources: `/XObject<</I ${FIRST_OBJECT} 0 R>>/Font<</F<</Subtype/Type1/BaseFont/${FONTS[(index >> 1) % FONTS.length]}>>>>`,
      content: `BT /F 9 Tf ET q ${side} 0 0 ${side} 0 0 cm ${hasImage(index + 1) ? '/I Do' : ''} Q ${rows.join('\n')}`,
    };
  }),
  {
    objects: [
      stream(
        scan,
        '/Subtype/Image/Width 1600/Height 1600/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode',
      ),
    ],
  },
);

const sample = (arbitrary, seed, numRuns) => fc.sample(fc.noBias(arbitrary), { seed, numRuns });
const anyPage = fc.integer({ min: 1, max: PAGES });

/** With a seed, each of the viewer's files is late by its own time. */
async function visit(attributes, seed) {
  const delays = seed && sample(fc.nat(250), seed, 64);
  const before = ({ page }) =>
    delays &&
    page.context().route(/\/(fonts|wasm)\/|-\w{8}\.js/, async (route) => {
      await setTimeout(delays[(delays.next = (delays.next ?? 0) + 1) % delays.length]);
      await route.fallback();
    });
  const site = await Site.visit(browser, PDF, {
    attributes: `style="width: 400px; height: 600px" ${attributes}`,
    before,
  });
  await site.next('pdf-load');
  return site;
}

function assertSame(actual, expected, label, isExact) {
  const [a, b] = [actual, expected].map((png) => PNG.sync.read(Buffer.from(png, 'base64')));
  // An image that is still at hand in more detail than is needed is drawn from that, which shifts its greys a little.
  assert.ok(isExact ? a.data.equals(b.data) : fineDifference(a, b).tiles.length === 0, label);
}

async function drawAll(element, { requests, isTogether }) {
  const draw = async ({ page, width, isCancelled }) => {
    const abort = new AbortController();
    const drawing = element.renderPage(page, { width, signal: abort.signal });
    if (isCancelled) requestAnimationFrame(() => abort.abort());
    const bitmap = await drawing.catch((error) => (abort.signal.aborted ? undefined : Promise.reject(error)));
    if (isCancelled) return undefined;
    const canvas = Object.assign(document.createElement('canvas'), { width, height: bitmap.height });
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    return { png: canvas.toDataURL().split(',')[1], text: await element.getText(page) };
  };
  if (isTogether) return Promise.all(requests.map(draw));
  const results = [];
  for (const request of requests) results.push(await draw(request));
  return results;
}

for (const seed of SEEDS) {
  test(`pages that are asked for all at once, and some given up, are as those asked for in turn (seed ${seed})`, async () => {
    const requests = sample(
      fc.record({
        page: fc.integer({ min: 1, max: 12 }),
        width: fc.constantFrom(100, 400, 800, 1200),
        isCancelled: fc.nat(3).map((roll) => roll === 0),
      }),
      seed,
      24,
    );
    const inTurn = await (await visit('')).with(drawAll, { requests });
    const together = await (await visit('', seed)).with(drawAll, { requests, isTogether: true });
    requests.forEach((request, index) => {
      if (request.isCancelled) return;
      assertSame(together[index].png, inTurn[index].png, JSON.stringify(request), !hasImage(request.page));
      assert.equal(together[index].text, inTurn[index].text);
    });
  });

  test(`quick jumps and zooms end in the view that the last of them asks for (seed ${seed})`, async () => {
    const steps = sample(
      fc.record({ page: anyPage, zoom: fc.constantFrom(1, 1.5, 3), frames: fc.nat(4) }),
      seed,
      12,
    );
    const last = { page: 2 * sample(fc.integer({ min: 1, max: 11 }), seed, 1)[0], zoom: 2, frames: 0 };
    const views = [];
    for (const [site, moves] of [
      [await visit(''), [last]],
      [await visit('page="2"', seed), [...steps.filter(({ page }) => page !== last.page), last]],
    ]) {
      await site.with(async (element, moves) => {
        const sharp = (page) =>
          new Promise((resolve) =>
            element.addEventListener('pdf-page-render', ({ detail }) => detail.page === page && resolve()),
          );
        for (const { page, zoom, frames } of moves.slice(0, -1)) {
          Object.assign(element, { zoom }).goToPage(page);
          for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
        }
        const { page, zoom } = moves.at(-1);
        const shown = sharp(page);
        element.zoom = zoom;
        await element.updateComplete;
        element.goToPage(page);
        await shown;
      }, moves);
      // Where a zoom leaves the view across the page depends on the zoom before it, so the drawn canvas is compared.
      views.push(
        await site.with(async (element, page) => {
          const [canvas] = element.shadowRoot.querySelectorAll(`[data-page="${page}"] canvas`);
          const order = [...element.shadowRoot.querySelectorAll('[part=page]')].sort(
            (a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y,
          );
          return {
            page: element.page,
            zoom: element.zoom,
            order: order.map(({ dataset }) => Number(dataset.page)),
            png: canvas.toDataURL().split(',')[1],
          };
        }, last.page),
      );
    }
    const [direct, hurried] = views;
    assert.deepEqual([hurried.page, hurried.zoom], [last.page, last.zoom]);
    assert.deepEqual(
      hurried.order,
      hurried.order.map((_, index) => hurried.order[0] + index),
    );
    assertSame(hurried.png, direct.png, `page ${last.page}`);
  });

  test(`quick jumps and matches in the reader mode leave its pages in order (seed ${seed})`, async () => {
    const site = await visit('mode="reader"', seed);
    const step = fc.record({ page: fc.option(anyPage, { freq: 3 }), frames: fc.nat(3) });
    await site.with((element) => element.search('paid 02.50'));
    for (const steps of sample(fc.array(step, { minLength: 2, maxLength: 5 }), seed, 8)) {
      const orders = await site.with(async (element, steps) => {
        const flows = () => [...element.shadowRoot.querySelectorAll('.flow')];
        const orders = new Set();
        const frame = () =>
          new Promise(requestAnimationFrame).then(() =>
            orders.add(
              flows()
                .map(({ dataset }) => dataset.page)
                .join(),
            ),
          );
        let wanted;
        for (const { page, frames } of steps) {
          if (page) element.goToPage(page);
          else element.nextMatch();
          // Each page has one match.
          wanted = page ?? element.searchProgress.current;
          for (let count = 0; count < frames; count++) await frame();
        }
        const { top, bottom } = element.getBoundingClientRect();
        const boxOf = (page) =>
          flows()
            .find(({ dataset }) => dataset.page === String(page))
            ?.getBoundingClientRect();
        const hasNeighbours = () =>
          [wanted - 1, wanted + 1].every((page) => page < 1 || page > element.pageCount || boxOf(page));
        // The limit only ends a hang.
        let framesLeft = 3600;
        do {
          await frame();
          if (--framesLeft === 0)
            throw new Error(`It is at page ${element.page}, not ${wanted}: ${[...orders].at(-1)}`);
        } while (!(
          boxOf(wanted)?.top < bottom &&
          boxOf(wanted).bottom > top &&
          hasNeighbours() &&
          element.page === wanted
        ));
        return [...orders].filter(Boolean);
      }, steps);
      for (const order of orders) {
        const pages = order.split(',').map(Number);
        assert.deepEqual(
          pages,
          pages.map((_, index) => pages[0] + index),
          JSON.stringify(steps),
        );
      }
    }
  });
}

test('a scan is sharp though another page was read while its font was on the way', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const site = await Site.visit(browser, PDF, {
    attributes: 'hidden',
    before: ({ page }) =>
      page.context().route(/Cousine-Regular/, (route) => held.then(() => route.fallback())),
  });
  const requests = [{ page: 4, width: 800 }];
  const asked = site.page.context().waitForEvent('request', (request) => request.url().includes('Cousine'));
  const scanned = site.with(drawAll, { requests });
  await asked;
  await site.with(drawAll, { requests: [{ page: 1, width: 100 }] });
  release();
  const [alone] = await (await visit('')).with(drawAll, { requests });
  assertSame((await scanned)[0].png, alone.png, 'page 4', true);
});

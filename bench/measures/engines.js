// Opening and scrolling in Firefox and WebKit, against pdf.js there.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchFirefox } from '../../test/harness/engines/firefox.js';
import { launchWebKit } from '../../test/harness/engines/webkit.js';
import { blankShare, isBlank, middleAt } from '../ink.js';
import { against, OURS, row } from '../lab.js';
import { openScreen } from '../virtual-screen.js';
import { requireScrolled, SCROLLS } from './blankness.js';

const OPENED = ['statement-3.aes256', 'statement-2000.aes256', 'scan-jpeg-20.aes256', 'scan-jpx-4.aes256'];
const FRAME_MS = 16;

const call = (browser, name, argument) =>
  browser.evaluate(
    async ([name, argument]) => (await window.importInPage())[name](argument),
    [name, argument],
  );

/** The row of the screen where the page starts, below the browser's own bars. */
async function findPageTop(browser, screen) {
  const ratio = await browser.evaluate(() => ((document.body.style.background = '#f0f'), devicePixelRatio));
  if (ratio !== screen.pixelRatio) throw new Error(`The pixel ratio is ${ratio}.`);
  const rows = Array.from({ length: screen.height }, (_, y) => y);
  // The screen can change while it is read, so two readings must agree.
  for (let tries = 0, last = -1; tries < 100; tries++, await sleep(100)) {
    const top = rows.findIndex((y) => screen.readRows(y, 1).readUIntBE(4 * 100, 3) === 0xff00ff);
    if (top >= 0 && top === last) return top;
    last = top;
  }
  throw new Error('The page is not on the screen.');
}

async function scrollOnScreen({ browser, screen, top }, contender, scroll) {
  const { x, y, width, height } = middleAt(screen.pixelRatio);
  await call(browser, 'openToScroll', { contender, name: scroll.name });
  const frames = [];
  const look = () =>
    frames.push({
      time: performance.now(),
      isBlank: isBlank(screen.readRows(top + y, height), screen.stride, { x, y: 0, width, height }),
    });
  const timer = setInterval(look, FRAME_MS);
  const start = performance.now();
  await call(browser, 'scrollSteadily', scroll).finally(() => clearInterval(timer));
  const end = performance.now();
  requireScrolled(await call(browser, 'scrolledPixels'), scroll);
  return blankShare(frames, start, end);
}

/**
 * Resolves to the median of `measure` for each contender, and the browser's version. Each run has a browser of its own:
 * once pdf.js has shown scans in WebKitGTK, images in that process can come out white, whoever draws them.
 */
async function compare(lab, { launch, pixelRatio }, contenders, measure) {
  let version;
  const results = await lab.interleave(contenders, async (contender) => {
    const screen = await openScreen(pixelRatio);
    let browser;
    try {
      browser = await launch(screen);
      version = browser.version;
      const load = () => browser.goto(`${lab.server.origin}/index.html`);
      await load();
      const top = await findPageTop(browser, screen);
      await load();
      return await measure(contender, { browser, screen, top });
    } finally {
      await browser?.close();
      await screen.close();
    }
  });
  return { results, version };
}

const opening = (engine) => async (lab) => {
  const rows = [];
  for (const name of OPENED) {
    const { results: times, version } = await compare(
      lab,
      engine,
      [OURS, 'pdfjs'],
      (contender, { browser }) => call(browser, 'timeSubmit', { contender, name }),
    );
    const title = `${engine.name} ${version}: submit → page 1, \`${name}\``;
    rows.push(row(title, against(times), times[0] / times[1], '×'));
  }
  return rows.join('\n');
};

const scrolling = (engine) => async (lab) => {
  const rows = [];
  for (const scroll of SCROLLS) {
    const { results, version } = await compare(lab, engine, [OURS, 'pdfjs-viewer'], (contender, place) =>
      scrollOnScreen(place, contender, scroll),
    );
    const title = `${engine.name} ${version}: blank, scrolling \`${scroll.name}\` at pixel ratio ${engine.pixelRatio}`;
    rows.push(row(title, `pdf.js ${results[1].toFixed(0)}%`, results[0], '%', 10, 0));
  }
  return rows.join('\n');
};

export const ENGINES = Object.fromEntries(
  Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit }).flatMap(([name, launch]) => [
    [`${name} opening`, opening({ name, launch, pixelRatio: 3 })],
    // At ratio 3, the emulated graphics card takes most of the processor.
    ...[1, 3].map((pixelRatio) => [
      `${name} scrolling at ratio ${pixelRatio}`,
      scrolling({ name, launch, pixelRatio }),
    ]),
  ]),
);

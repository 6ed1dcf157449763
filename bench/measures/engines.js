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
  for (let tries = 0; tries < 100; tries++, await sleep(100)) {
    for (let y = 0; y < screen.height; y++)
      if (screen.readRows(y, 1).readUIntBE(4 * 100, 3) === 0xff00ff) return y;
  }
  throw new Error('The page is not on the screen.');
}

async function scrollOnScreen(browser, screen, top, contender, scroll) {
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

/** `measure` gets the browser, its screen, and a function that loads a fresh page. It resolves to rows. */
const inEngine = (launch, pixelRatio, measure) => async (lab) => {
  const screen = await openScreen(pixelRatio);
  let browser;
  try {
    browser = await launch(screen);
    const reload = () => browser.goto(`${lab.server.origin}/index.html`);
    return (await measure(lab, { browser, screen, reload })).join('\n');
  } finally {
    await browser?.close();
    await screen.close();
  }
};

const opening =
  (engine) =>
  async (lab, { browser, reload }) => {
    const rows = [];
    for (const name of OPENED) {
      const times = await lab.interleave([OURS, 'pdfjs'], async (contender) => {
        await reload();
        return call(browser, 'timeSubmit', { contender, name });
      });
      rows.push(
        row(
          `${engine} ${browser.version}: submit → page 1, \`${name}\``,
          against(times),
          times[0] / times[1],
          '×',
        ),
      );
    }
    return rows;
  };

const scrolling =
  (engine) =>
  async (lab, { browser, screen, reload }) => {
    await reload();
    const top = await findPageTop(browser, screen);
    const rows = [];
    for (const scroll of SCROLLS) {
      const [ours, theirs] = await lab.interleave([OURS, 'pdfjs-viewer'], async (contender) => {
        await reload();
        return scrollOnScreen(browser, screen, top, contender, scroll);
      });
      rows.push(
        row(
          `${engine} ${browser.version}: blank, scrolling \`${scroll.name}\` at pixel ratio ${screen.pixelRatio}`,
          `pdf.js ${theirs.toFixed(0)}%`,
          ours,
          '%',
          10,
          0,
        ),
      );
    }
    return rows;
  };

export const ENGINES = Object.fromEntries(
  Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit }).flatMap(([engine, launch]) => [
    [`${engine} opening`, inEngine(launch, 3, opening(engine))],
    // At ratio 3, the emulated graphics card takes most of the processor.
    ...[1, 3].map((ratio) => [
      `${engine} scrolling at ratio ${ratio}`,
      inEngine(launch, ratio, scrolling(engine)),
    ]),
  ]),
);

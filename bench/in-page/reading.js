import { nextPaint, openIn, sleep, time } from './shared.js';

/** Long enough for a reader to look at page 1, and for the viewer to do what it does then. */
const READING_MS = 1500;

export async function timeSearch({ contender, name, query }) {
  const { search } = await openIn(contender, name);
  const start = performance.mark('start').startTime;
  const pages = await search(query);
  return { time: performance.now() - start, pages };
}

export async function timeJump({ contender, name, page }) {
  const { show } = await openIn(contender, name);
  await sleep(READING_MS);
  return time(() => show(page));
}

let pinched;
export async function watchPinch({ name }) {
  const { element, sharp } = await openIn('secure-pdf', name);
  await sleep(READING_MS);
  pinched = new Promise((resolve) => {
    const onLift = async ({ touches, timeStamp }) => {
      if (touches.length > 0) return;
      const canvas = await sharp(1);
      await nextPaint();
      const time = performance.now() - timeStamp;
      const { x, y, width } = canvas.parentElement.getBoundingClientRect();
      resolve({ time, zoom: element.zoom, box: { x, y, width } });
    };
    addEventListener('touchend', onLift, true);
  });
}

/** The time from the last finger lifting until page 1 is sharp, and where that page then lies. */
export const pinchResult = () => pinched;

export async function timeRegion({ name, box }) {
  const { hold } = await openIn('pdfium', name);
  const showRegion = hold(1);
  await sleep(READING_MS);
  return time(() => showRegion(box));
}

import { blobOf, openIn, PASSWORD, prepare, sleep } from './shared.js';

let frames;
export async function watchFrames({ name, isWhileTouched }) {
  await (await prepare('secure-pdf', await blobOf(name))).submit(PASSWORD);
  await sleep(1000);
  frames = [];
  let [last, fingers] = [0, 0];
  for (const type of ['touchstart', 'touchend'])
    addEventListener(type, ({ touches }) => (fingers = touches.length), true);
  requestAnimationFrame(function note(now) {
    if (last) frames.push(now - last);
    last = fingers > 0 || !isWhileTouched ? now : 0;
    requestAnimationFrame(note);
  });
}

/** The share of frames that were over 33 ms, in per cent. */
export function slowFrames() {
  return (100 * frames.filter((length) => length > 33).length) / frames.length;
}

let scroller;
export async function openToScroll({ contender, name }) {
  scroller = (await openIn(contender, name)).scroller();
}

/** Scrolls at `speed` pixels a millisecond, by the clock, so a slow frame skips further. */
export async function scrollSteadily({ speed, duration }) {
  const start = performance.now();
  for (let elapsed = 0; elapsed < duration; elapsed = performance.now() - start) {
    scroller.scrollTop = speed * elapsed;
    await new Promise(requestAnimationFrame);
  }
}

export const scrolledPixels = () => scroller.scrollTop;

import { PNG } from 'pngjs';
import { blankShare, isBlank, middleAt } from '../ink.js';
import { OURS, row } from '../lab.js';

/** Encoding frames takes time from the page, so they are small. */
const SHRINK = 2;

/** Speeds are in pixels a millisecond. */
export const SCROLLS = [
  { name: 'statement-200.aes256', speed: 4, duration: 2500 },
  { name: 'scan-jpeg-20.aes256', speed: 3, duration: 2500 },
];

/** As fast as the flings whose frames are timed, so that blank pages cannot pass for smooth ones. */
const FLING = { ...SCROLLS[0], speed: 8 };

/** The figure says nothing unless the pages did go by. */
export function requireScrolled(pixels, { speed, duration }) {
  if (pixels < 0.8 * speed * duration) throw new Error(`The pages scrolled only ${pixels} pixels.`);
}

async function scrollWithScreencast(lab, page, contender, scroll) {
  const devtools = await page.context().newCDPSession(page);
  const frames = [];
  devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: 1000 * metadata.timestamp });
    devtools.send('Page.screencastFrameAck', { sessionId }).catch(() => undefined);
  });
  await lab.call(page, 'openToScroll', { contender, name: scroll.name });
  await devtools.send('Page.startScreencast', {
    format: 'png',
    maxWidth: 390 / SHRINK,
    maxHeight: 844 / SHRINK,
  });
  const start = Date.now();
  await lab.call(page, 'scrollSteadily', scroll);
  const end = Date.now();
  await devtools.send('Page.stopScreencast');
  requireScrolled(await lab.call(page, 'scrolledPixels'), scroll);
  if (frames.length < 10) throw new Error(`The screencast has only ${frames.length} frames.`);
  const judged = frames.map(({ data, time }) => {
    const { data: pixels, width } = PNG.sync.read(Buffer.from(data, 'base64'));
    return { time, isBlank: isBlank(pixels, 4 * width, middleAt(1 / SHRINK)) };
  });
  return blankShare(judged, start, end);
}

const blankness = (scroll) => async (lab) => {
  const [ours, theirs] = await lab.interleave([OURS, 'pdfjs-viewer'], (contender) =>
    lab.withPage((page) => scrollWithScreencast(lab, page, contender, scroll)),
  );
  return row(
    `Blank, scrolling \`${scroll.name}\` at ${scroll.speed} px/ms`,
    `pdf.js ${theirs.toFixed(0)}%`,
    ours,
    '%',
    10,
    0,
  );
};

export const BLANKNESS = Object.fromEntries(
  [...SCROLLS, FLING].map((scroll) => [`blank ${scroll.name} at ${scroll.speed}`, blankness(scroll)]),
);

import { deepStrictEqual, ok } from 'node:assert';
import { against, OURS, row } from '../lab.js';

const againstPdfium = (measure, times, must, aim) =>
  row(measure, against(times, 'ms', ['PDFium']), times[0] / times[1], '×', must, aim);

/** Fails unless every run of both finds the same number of matches on the same pages. */
const search = (label, query) => async (lab) => {
  let expected;
  const times = await lab.interleave([OURS, 'pdfium'], async (contender) => {
    const { time, pages } = await lab.once('timeSearch', { contender, name: 'statement-2000.aes256', query });
    ok(pages.length > 0, `${contender} did not find "${query}".`);
    deepStrictEqual(pages, (expected ??= pages));
    return time;
  });
  return againstPdfium(`First search of \`statement-2000\`, ${label}`, times, 0.9, 0.5);
};

const jump = (name, page) => async (lab) => {
  const times = await lab.interleave([OURS, 'pdfium'], (contender) =>
    lab.once('timeJump', { contender, name, page }),
  );
  return againstPdfium(`Jump → sharp page, \`${name}\``, times, 1, 0.6);
};

const pinch = (name) => async (lab) => {
  /** Where our pinch left the page. The first run starts with us. */
  let box;
  const ours = () =>
    lab.withPage(async (page) => {
      const devtools = await page.context().newCDPSession(page);
      await lab.call(page, 'watchPinch', { name });
      const gesture = { x: 195, y: 260, scaleFactor: 3, relativeSpeed: 300, gestureSourceType: 'touch' };
      await devtools.send('Input.synthesizePinchGesture', gesture);
      const result = await lab.call(page, 'pinchResult');
      ok(result.zoom > 2, `The pinch zoomed only to ${result.zoom}.`);
      ({ box } = result);
      return result.time;
    });
  const times = await lab.interleave([ours, () => lab.once('timeRegion', { name, box })], (run) => run());
  return againstPdfium(`End of a pinch → sharp page, \`${name}\``, times, 1, 0.6);
};

export const READING = {
  'search for a rare phrase': search('one match', 'page 1999 '),
  'search for a common word': search('a match on each page', 'statement'),
  'jump in a statement': jump('statement-200.aes256', 150),
  'jump in a scan': jump('scan-jpeg-20.aes256', 15),
  'pinch in a statement': pinch('statement-200.aes256'),
  'pinch in a scan': pinch('scan-jpeg-20.aes256'),
};

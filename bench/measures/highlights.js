import { withPeakMemory } from '../peak-memory.js';
import { growth } from './memory.js';

/** Runs in the page. Resolves to the milliseconds until all are drawn, reported and copied. */
async function highlight({ count, options, isAwaited }) {
  const { mount } = await import('/contenders/secure-pdf.js');
  const { blobOf, nextPaint, PASSWORD } = await import('/in-page/shared.js');
  const source = await blobOf('statement-3.aes256');
  const { element, next, sharp } = mount({ source, password: PASSWORD, ...options });
  await sharp(1);
  while (options.remember && localStorage.length === 0) await nextPaint();
  const reported = next('pdf-reading-state-change', ({ state }) => state.highlights.length === count);
  const start = performance.now();
  for (let index = 0; index < count; index++) {
    const rect = { x: 40 + 50 * (index % 10), y: 40 + ((7 * index) % 700), width: 45, height: 10 };
    element.addHighlight({ page: 1, rects: [rect] });
    if (isAwaited) await element.updateComplete;
  }
  await element.getHighlightedCopy();
  await reported;
  await nextPaint();
  return performance.now() - start;
}

const jobs = (options, isAwaited) =>
  [200, 2000].map(
    (count) => (lab) =>
      withPeakMemory(lab, async (page, peak) => ({
        time: await page.evaluate(highlight, { count, options, isAwaited }),
        peak: peak(),
      })),
  );

export const HIGHLIGHTS = {
  highlights: growth('adding and copying 200 → 2,000 highlights', jobs({}, false)),
  'highlights-listed': growth(
    'the same with remember, the sidebar, and an await after each',
    jobs({ remember: true, toolbar: true, sidebar: 'marks' }, true),
  ),
};

import { against, median, OURS, PEERS, row } from '../lab.js';
import { withPeakMemory } from '../peak-memory.js';

const upTo = (last, step = 1) => Array.from({ length: last / step }, (_, index) => (index + 1) * step);

/** Reads through a document. Resolves to the time and the peak memory. */
const readThrough = (contender, name, pages) => (lab) =>
  withPeakMemory(lab, async (page, peak) => {
    await lab.call(page, 'load', { contender, name });
    return { time: await lab.call(page, 'readThrough', { pages }), peak: peak() };
  });

/** Ten times the pages may take ten times as much, and no more. Each of the two jobs resolves to `{ time, peak }`. */
export const growth = (label, jobs) => async (lab) => {
  const figures = jobs.map(() => []);
  await lab.interleave([0, 1], async (at) => figures[at].push(await jobs[at](lab)));
  return ['time', 'peak']
    .map((kind) => {
      const [small, large] = figures.map((runs) => median(runs.map((run) => run[kind])));
      const unit = kind === 'time' ? 'ms' : 'MB';
      return row(
        `Growth in ${kind === 'time' ? 'time' : 'memory'}, ${label}`,
        `${small.toFixed(0)} → ${large.toFixed(0)} ${unit}`,
        large / small,
        '×',
        10,
        10,
      );
    })
    .join('\n');
};

export const MEMORY = {
  async canvas(lab) {
    const sizes = [];
    for (const count of [200, 2000]) {
      const trial = { name: `statement-${count}.aes256`, pages: [count / 2, count - 5] };
      sizes.push(await lab.withPage((page) => lab.call(page, 'canvasMegabytes', trial)));
    }
    return row(
      'Canvas memory, zoom 1 to 5',
      `200 pages ${sizes[0].toFixed(0)} MB; 2,000 pages ${sizes[1].toFixed(0)}`,
      Math.max(...sizes),
      'MB',
      96,
      48,
    );
  },

  async peak(lab) {
    const peaks = await lab.interleave(
      [OURS, ...PEERS],
      async (contender) => (await readThrough(contender, 'scan-jpeg-20.aes256', upTo(20).slice(1))(lab)).peak,
    );
    return row(
      'Peak memory, all of `scan-jpeg-20.aes256`',
      against(peaks, 'MB'),
      peaks[0] / Math.min(...peaks.slice(1)),
      '×',
      1,
      0.6,
    );
  },

  'growth of statements': growth('200 → 2,000 pages', [
    readThrough(OURS, 'statement-200.aes256', upTo(200, 20)),
    readThrough(OURS, 'statement-2000.aes256', upTo(2000, 20)),
  ]),
  'growth of scans': growth('2 → 20 scans', [
    readThrough(OURS, 'scan-jpeg-2.aes256', [2]),
    readThrough(OURS, 'scan-jpeg-20.aes256', upTo(20).slice(1)),
  ]),
};

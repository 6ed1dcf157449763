import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../../scripts/browser.js';
import { against, median, OURS, PEERS, row } from '../lab.js';

const upTo = (last, step = 1) => Array.from({ length: last / step }, (_, index) => (index + 1) * step);

/** What Linux counts as resident in a process. Its workers are in it too. */
const megabytes = (pid, field) =>
  (1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1])) /
  1e6;

/** Reads through a document in a browser of its own. Resolves to the time, and the tab's peak over its idle figure. */
async function readThrough(lab, contender, name, pages) {
  const browser = await launchBrowser({ isLean: false });
  const measure = async (page) => {
    await sleep(500);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const idle = new Map(
      processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => [id, megabytes(id, 'VmRSS')]),
    );
    await lab.call(page, 'load', { contender, name });
    const time = await lab.call(page, 'readThrough', { pages });
    return { time, peak: Math.max(...[...idle].map(([id, before]) => megabytes(id, 'VmHWM') - before)) };
  };
  return lab.withPage(measure, { browser }).finally(() => browser.close());
}

/** Ten times the pages may take ten times as much, and no more. */
const growth = (label, jobs) => async (lab) => {
  const figures = jobs.map(() => []);
  await lab.interleave([0, 1], async (at) => figures[at].push(await readThrough(lab, OURS, ...jobs[at])));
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
      async (contender) => (await readThrough(lab, contender, 'scan-jpeg-20.aes256', upTo(20).slice(1))).peak,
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
    ['statement-200.aes256', upTo(200, 20)],
    ['statement-2000.aes256', upTo(2000, 20)],
  ]),
  'growth of scans': growth('2 → 20 scans', [
    ['scan-jpeg-2.aes256', [2]],
    ['scan-jpeg-20.aes256', upTo(20).slice(1)],
  ]),
};

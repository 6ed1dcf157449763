import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../scripts/browser.js';

/** What Linux counts as resident in a process. Its workers are in it too. */
const megabytes = (pid, field) =>
  (1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1])) /
  1e6;

/** Calls `use(page, peak)` in a browser of its own. `peak()` is the tab's highest memory so far over its idle figure. */
export async function withPeakMemory(lab, use) {
  const browser = await launchBrowser({ isLean: false });
  const measure = async (page) => {
    await sleep(500);
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const idle = new Map(
      processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => [id, megabytes(id, 'VmRSS')]),
    );
    return use(page, () => Math.max(...[...idle].map(([id, before]) => megabytes(id, 'VmHWM') - before)));
  };
  return lab.withPage(measure, { browser }).finally(() => browser.close());
}

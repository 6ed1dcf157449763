import { openChannel, type FromWorker, type ToWorker } from '../../protocol.js';

const LIFE_SIGN_MS = 1000;

/** The worker's line to the page that started it. */
export const page = openChannel<FromWorker, ToWorker>(self);

let lastLifeSign = 0;

/** The page takes a long silence for a stuck worker, so long work calls this as it advances. */
export function showLife(): void {
  if (performance.now() - lastLifeSign < LIFE_SIGN_MS) return;
  lastLifeSign = performance.now();
  page.send({ kind: 'life-sign' });
}

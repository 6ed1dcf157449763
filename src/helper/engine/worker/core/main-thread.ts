import { openChannel, type FromWorker, type ToWorker } from '../../protocol/messages.js';

const HEARTBEAT_MS = 1000;

/** Messages to and from the thread that started this worker. */
export const mainThread = openChannel<FromWorker, ToWorker>(self);

/** The main thread matches replies to requests by their order, so each request waits for the last. `answer` must not reject. */
export function answerInOrder<Kind extends ToWorker['kind']>(
  kind: Kind,
  answer: (request: Extract<ToWorker, { kind: Kind }>) => Promise<void>,
): void {
  let queue = Promise.resolve();
  mainThread.on(kind, (request) => void (queue = queue.then(() => answer(request))));
}

let lastHeartbeat = 0;

/** Call it during long work. The main thread ends a worker that sends nothing for too long. */
export function sendHeartbeat(): void {
  if (performance.now() - lastHeartbeat < HEARTBEAT_MS) return;
  lastHeartbeat = performance.now();
  mainThread.send({ kind: 'heartbeat' });
}

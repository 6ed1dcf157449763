import { openChannel, type FromWorker, type ToWorker } from '../protocol.js';

/** The worker's line to the page that started it. */
export const page = openChannel<FromWorker, ToWorker>(self);

import { unlessAborted } from '../../../base/cancellation.js';
import { SecurePdfError } from '../../../base/secure-pdf-error.js';
import { openChannel, type Channel, type FromWorker, type ToWorker } from '../../protocol/messages.js';
import { Watchdog } from './watchdog.js';
import { engineFailure, type WorkerThread } from './thread.js';

type Reply<Kind> = Extract<FromWorker, { kind: Kind }>;

/** Messages to and from a worker, with a timeout on its answers. */
export class WorkerChannel {
  readonly port: Worker;
  readonly channel: Channel<ToWorker, FromWorker>;
  /** Aborted when the worker ends, with the error that calls on the document should reject with. */
  readonly ended: AbortSignal;
  readonly #thread: WorkerThread;
  readonly #waiting = new Map<string, ((reply: never) => void)[]>();
  readonly #watchdog = new Watchdog(() => this.end(engineFailure('stopped responding')));

  constructor(thread: WorkerThread) {
    const { port, ended: signal } = (this.#thread = thread);
    this.port = port;
    this.ended = signal;
    this.channel = openChannel(port, signal);
    this.channel.on('failure', ({ code, message }) => this.end(new SecurePdfError(code, message)));
    if (thread.hasStarted) this.#watchdog.reset();
    port.addEventListener('message', () => this.#watchdog.reset(), { signal });
  }

  /** Waits for a result from the worker, with a timeout. Rejects if the worker ends, and ends a worker that is stuck. */
  answer<T>(work: Promise<T>): Promise<T> {
    return this.#watchdog.watch(unlessAborted(work, this.ended));
  }

  /** Suspends the timeout during `work`, which the worker is waiting for too. */
  suspendWatchdog<T>(work: Promise<T>): Promise<T> {
    return this.#watchdog.suspend(work);
  }

  /** Sends a message that the worker answers with one of `kind`. It answers them in order. */
  request<Kind extends FromWorker['kind']>(message: ToWorker, kind: Kind): Promise<Reply<Kind>> {
    return this.answer(this.requestWithoutTimeout(message, kind));
  }

  /** For a reply that may be slow, such as one that waits for a download. It never settles if the worker ends first. */
  requestWithoutTimeout<Kind extends FromWorker['kind']>(
    message: ToWorker,
    kind: Kind,
  ): Promise<Reply<Kind>> {
    const waiting = this.#waiting.get(kind) ?? [];
    if (!this.#waiting.has(kind)) this.channel.on(kind, (reply) => waiting.shift()?.(reply as never));
    this.#waiting.set(kind, waiting);
    this.channel.send(message);
    return new Promise((resolve) => waiting.push(resolve));
  }

  end(reason?: SecurePdfError): void {
    this.#thread.end(reason);
  }
}

import { closedError, SecurePdfError } from '../../../base/secure-pdf-error.js';
import { startWorker, workerMissing } from './create-worker.js';

/** One document's worker, from its start to its end. Ending it discards the file, its key and everything that was decrypted. */
export class WorkerThread {
  readonly port: Worker;
  /** Whether its script has run. */
  hasStarted = false;
  readonly started: Promise<void>;
  readonly #lifetime = new AbortController();

  constructor(script: URL) {
    this.port = startWorker(script, this.ended);
    const { signal } = this.#lifetime;
    const onError = (event: ErrorEvent) => {
      // Otherwise the error reaches the host's error log, and it may quote the document.
      event.preventDefault();
      // A script that cannot be fetched gives a bare event or a network error, and one that is not JavaScript a syntax error.
      const isMissing =
        !this.hasStarted && (!event.message || /SyntaxError|NetworkError|importScripts/.test(event.message));
      this.end(isMissing ? workerMissing(script) : engineFailure('crashed'));
    };
    this.started = new Promise((resolve) => {
      const onMessage = () => {
        this.hasStarted = true;
        resolve();
      };
      this.port.addEventListener('message', onMessage, { signal, once: true });
    });
    this.port.addEventListener('error', onError, { signal });
  }

  /** Aborted when the worker ends, with the error that calls on the document should reject with. */
  get ended(): AbortSignal {
    return this.#lifetime.signal;
  }

  end(reason = closedError()): void {
    this.port.terminate();
    this.#lifetime.abort(reason);
  }
}

export function engineFailure(what: string): SecurePdfError {
  return new SecurePdfError('render-failed', `The viewer ${what} while it was reading the document.`);
}

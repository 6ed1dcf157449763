import { SecurePdfError } from '../secure-pdf-error.js';
import { openChannel, type Channel, type FromWorker, type ToWorker } from './protocol.js';

/** One document's worker. Ending it takes the file, its key and everything decrypted with it. */
export class EngineWorker {
  readonly port: Worker;
  readonly channel: Channel<ToWorker, FromWorker>;
  readonly #lifetime = new AbortController();

  constructor(readonly assetsUrl: URL) {
    const url = new URL('worker.js', assetsUrl);
    try {
      this.port = new Worker(url, { type: 'module' });
    } catch (cause) {
      throw assetMissing(url.href, cause);
    }
    this.channel = openChannel(this.port);
    this.channel.on('failure', ({ code, message }) => this.end(new SecurePdfError(code, message)));
    this.port.addEventListener('error', (event) => {
      // A script that cannot be fetched gives a bare event, and one that is not JavaScript a syntax error.
      // Whatever else a running worker throws belongs to one request, which pdf.js answers itself.
      if (!event.message || event.message.includes('SyntaxError')) this.end(assetMissing(url.href));
    });
  }

  /** Aborted when the worker ends, with the error that calls on the document should reject with. */
  get ended(): AbortSignal {
    return this.#lifetime.signal;
  }

  end(reason = new SecurePdfError('closed', 'The document is closed.')): void {
    this.#lifetime.abort(reason);
    this.port.terminate();
  }
}

export function assetMissing(url: string, cause?: unknown): SecurePdfError {
  return new SecurePdfError(
    'asset-missing',
    `A part of the viewer could not be loaded: ${url}. ` +
      "The site must serve the viewer's whole folder from the page's own origin, or name it in assets-url.",
    { cause },
  );
}

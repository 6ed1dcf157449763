import type { Bytes } from '../../decrypt/base/bytes.js';
import { isBarePdf } from './sniff/pdf-structure.js';

/** This many final bytes hold the end of the cross-reference table, and usually the encryption dictionary. */
const TAIL_LENGTH = 2 ** 16;
const NEAR = 2 ** 18;
const STALL_MS = 400;

/** A file that is still being downloaded from its start, while any range of it can be requested. */
export class PartialFile {
  readonly #request: Request;
  readonly #response: Response;
  readonly #waiting = new Set<() => void>();
  #loaded = 0;
  #tailStart: number;

  constructor(
    /** Of the full length, with zeros where nothing has arrived. */
    readonly bytes: Bytes,
    readonly whole: Promise<Bytes>,
    request: Request,
    response: Response,
  ) {
    this.#request = request;
    this.#response = response;
    this.#tailStart = bytes.length;
  }

  /** Resolves to whether it is a PDF whose start and end have arrived. */
  async fetchEnds(): Promise<boolean> {
    const start = this.bytes.length - TAIL_LENGTH;
    const [tail] = await Promise.all([this.#fetchRange(start, this.bytes.length), this.#waitFor(2048)]);
    if (!tail) return false;
    this.bytes.set(tail, (this.#tailStart = start));
    return isBarePdf(this.bytes);
  }

  /** Records how many bytes the download has delivered. */
  advance(loaded: number): void {
    this.#loaded = loaded;
    for (const check of this.#waiting) check();
  }

  /** It makes no request before `hold` resolves. */
  async read(begin: number, end: number, hold?: Promise<void>): Promise<Uint8Array> {
    const needed = Math.min(end, this.#tailStart);
    const downloaded = this.#waitFor(begin < needed ? needed : 0).then(() => this.bytes.slice(begin, end));
    if (begin >= needed || needed <= this.#loaded) return downloaded;
    const fetched = async () => {
      await hold;
      // If the download is in or near the range, waiting is faster than a new request, unless it has stalled.
      for (let seen = -1; this.#loaded > seen && this.#loaded + NEAR > begin;) {
        if ((seen = this.#loaded) >= needed) return downloaded;
        await new Promise((resolve) => setTimeout(resolve, STALL_MS));
      }
      return (await this.#fetchRange(begin, end)) ?? downloaded;
    };
    return Promise.race([downloaded, fetched()]);
  }

  #waitFor(offset: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = () => this.#loaded >= offset && this.#waiting.delete(check) && resolve();
      this.#waiting.add(check);
      check();
      this.whole.catch(reject);
    });
  }

  /**
   * `undefined` if the answer is not that range of the same file, as with a single-use link. The caller then
   * waits for the download.
   */
  async #fetchRange(begin: number, end: number): Promise<Uint8Array | undefined> {
    try {
      const request = new Request(this.#request, {
        redirect: 'error',
        referrer: this.#request.referrer,
        referrerPolicy: this.#request.referrerPolicy,
      });
      request.headers.set('range', `bytes=${begin}-${end - 1}`);
      const response = await fetch(request);
      const { headers, status, body } = response;
      const isSame =
        headers.get('content-range') === `bytes ${begin}-${end - 1}/${this.bytes.length}` &&
        headers.get('etag') === this.#response.headers.get('etag');
      if (status !== 206 || !isSame) {
        await body?.cancel();
        return undefined;
      }
      const range = new Uint8Array(await response.arrayBuffer());
      return range.length === end - begin ? range : undefined;
    } catch {
      return undefined;
    }
  }
}

import type { Bytes } from '../../decrypt/bytes.js';
import { isBarePdf } from './sniff/pdf-structure.js';

/** This holds the end of the cross-reference table, and usually the encryption dictionary. */
const TAIL_LENGTH = 2 ** 16;
const NEAR = 2 ** 18;
const STALL_MS = 400;

/** A file that is still being downloaded from its start, and of which any part can be asked for meanwhile. */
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

  /** Resolves to whether it is a PDF whose two ends are there. */
  async fetchEnds(): Promise<boolean> {
    const start = this.bytes.length - TAIL_LENGTH;
    const [tail] = await Promise.all([this.#fetchRange(start, this.bytes.length), this.#reach(2048)]);
    if (!tail) return false;
    this.bytes.set(tail, (this.#tailStart = start));
    return isBarePdf(this.bytes);
  }

  /** The download has come this far. */
  advance(loaded: number): void {
    this.#loaded = loaded;
    for (const look of this.#waiting) look();
  }

  async read(begin: number, end: number): Promise<Uint8Array> {
    const needed = Math.min(end, this.#tailStart);
    const downloaded = this.#reach(begin < needed ? needed : 0).then(() => this.bytes.slice(begin, end));
    if (begin >= needed || needed <= this.#loaded) return downloaded;
    const fetched = async () => {
      // A download that is in the range already will end it sooner, unless it has stalled.
      for (let seen = -1; this.#loaded > seen && this.#loaded + NEAR > begin;) {
        if ((seen = this.#loaded) >= needed) return downloaded;
        await new Promise((resolve) => setTimeout(resolve, STALL_MS));
      }
      return (await this.#fetchRange(begin, end)) ?? downloaded;
    };
    return Promise.race([downloaded, fetched()]);
  }

  #reach(offset: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const look = () => this.#loaded >= offset && this.#waiting.delete(look) && resolve();
      this.#waiting.add(look);
      look();
      this.whole.catch(reject);
    });
  }

  /** `undefined` unless the answer is that part of the same file. A link that works only once is left to its download. */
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

import { sha256 } from '@noble/hashes/sha2.js';
import { timeSlicer } from '../../base/time-slicing.js';
import { readState, VERSION, type ReadingState } from './format.js';

const STEP = 1 << 18;

/** One document's reading state in local storage. Storage that is full, blocked or garbled counts as empty. */
export class LocalStore {
  readonly #key: string;

  static async of(bytes: Uint8Array<ArrayBuffer>): Promise<LocalStore> {
    const digest = await digestOf(bytes);
    return new LocalStore(
      `secure-pdf:${Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('')}`,
    );
  }

  private constructor(key: string) {
    this.#key = key;
  }

  load(pageCount: number): ReadingState | undefined {
    try {
      return readState(localStorage.getItem(this.#key), pageCount);
    } catch {
      return undefined;
    }
  }

  save(state: ReadingState): void {
    try {
      // Do not overwrite what a newer viewer has stored.
      const stored = /"version":\s*(\d+)/.exec(localStorage.getItem(this.#key) ?? '')?.[1];
      if (!(Number(stored) > VERSION)) localStorage.setItem(this.#key, JSON.stringify(state));
    } catch {
      // The viewer still works; the state is just not saved.
    }
  }
}

async function digestOf(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (isSecureContext) return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  const [hash, pause] = [sha256.create(), timeSlicer()];
  for (let at = 0; at < bytes.length; at += STEP, await pause()) hash.update(bytes.subarray(at, at + STEP));
  return hash.digest();
}

import { digestOf } from '../../base/file-digest.js';
import { readState, VERSION, type ReadingState } from './format.js';

/** One document's reading state in local storage. Storage that is full, blocked or garbled counts as empty. */
export class LocalStore {
  readonly key: string;

  static async of(file: Blob): Promise<LocalStore> {
    return new LocalStore(`secure-pdf:${await digestOf(file)}`);
  }

  private constructor(key: string) {
    this.key = key;
  }

  load(pageCount: number): ReadingState | undefined {
    try {
      return readState(localStorage.getItem(this.key), pageCount);
    } catch {
      return undefined;
    }
  }

  /** Returns whether it was stored. */
  save(state: ReadingState): boolean {
    try {
      // Do not overwrite what a newer viewer has stored.
      const stored = /"version":\s*(\d+)/.exec(localStorage.getItem(this.key) ?? '')?.[1];
      if (Number(stored) > VERSION) return false;
      localStorage.setItem(this.key, JSON.stringify(state));
      return true;
    } catch {
      // The viewer still works; the state is just not saved.
      return false;
    }
  }
}

import { digestOf } from '../../base/file-digest.js';
import { readState, VERSION, type Position, type ReadingState } from './format.js';
import { MarkVersions, type StoredVersions } from './mark-versions.js';

interface Stored {
  position: Position;
  marks: MarkVersions;
}

/** One document's reading state in local storage. Storage that is full, blocked or garbled counts as empty. */
export class LocalStore {
  readonly key: string;

  static async of(file: Blob): Promise<LocalStore> {
    return new LocalStore(`secure-pdf:${await digestOf(file)}`);
  }

  private constructor(key: string) {
    this.key = key;
  }

  /** `json` is a value that the key has had. The default is its value now. */
  load(pageCount: number, json?: string | null): Stored | undefined {
    try {
      const value = JSON.parse(json ?? localStorage.getItem(this.key) ?? '') as { markVersions?: unknown };
      const { position, bookmarks, highlights } = readState(value, pageCount);
      const versions = [value.markVersions].flat().filter(isVersion);
      return { position, marks: MarkVersions.of([...bookmarks, ...highlights], versions) };
    } catch {
      return undefined;
    }
  }

  /** Returns whether it was stored. */
  save(state: ReadingState, markVersions: StoredVersions): boolean {
    try {
      // Do not overwrite what a newer viewer has stored.
      const stored = /"version":\s*(\d+)/.exec(localStorage.getItem(this.key) ?? '')?.[1];
      if (Number(stored) > VERSION) return false;
      localStorage.setItem(this.key, JSON.stringify({ ...state, markVersions }));
      return true;
    } catch {
      // The viewer still works; the state is just not saved.
      return false;
    }
  }
}

const isVersion = (pair: unknown): pair is StoredVersions[number] =>
  Array.isArray(pair) && typeof pair[0] === 'string' && Number.isSafeInteger(pair[1]);

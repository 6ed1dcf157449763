/**
 * Merges the marks of several tabs. Local storage has no lock, so a tab can overwrite a change that it has not seen.
 * Each mark therefore has a version, which its every change raises, and the higher version wins in any order of merging.
 */
import type { Bookmark, Highlight } from './format.js';

export type Mark = Bookmark | Highlight;
/** Pairs of a mark's id and its version. A mark that is not listed has version 1. One that is only listed was removed. */
export type StoredVersions = [string, number][];

interface Entry {
  version: number;
  /** Empty once the mark is removed. */
  json: string;
}

export class MarkVersions {
  /** By id. A removed mark's entry is never dropped, or a tab that still has the mark would put it back. */
  readonly #entries = new Map<string, Entry>();

  static of(marks: readonly Mark[], versions: StoredVersions): MarkVersions {
    const made = new MarkVersions();
    const entries = made.#entries;
    for (const [id, version] of versions) entries.set(id, { version, json: '' });
    for (const mark of marks)
      entries.set(mark.id, { version: entries.get(mark.id)?.version ?? 1, json: JSON.stringify(mark) });
    return made;
  }

  get stored(): StoredVersions {
    const changed = [...this.#entries].filter(([, { version }]) => version > 1);
    return changed.map(([id, { version }]) => [id, version]);
  }

  /** Takes `marks` as this tab's own, and raises the version of each that was added, edited or removed. */
  record(marks: readonly Mark[]): void {
    const now = new Map(marks.map((mark) => [mark.id, JSON.stringify(mark)]));
    for (const id of new Set([...this.#entries.keys(), ...now.keys()])) {
      const [entry, json] = [this.#entries.get(id), now.get(id) ?? ''];
      if (entry?.json !== json) this.#entries.set(id, { version: (entry?.version ?? 0) + 1, json });
    }
  }

  /** Takes what is newer in `other`. Returns the marks that this changes by id, with `undefined` for one that is removed. */
  merge(other: MarkVersions): Map<string, Mark | undefined> {
    const changes = new Map<string, Mark | undefined>();
    for (const [id, theirs] of other.#entries) {
      const { version, json } = this.#entries.get(id) ?? { version: 0, json: '' };
      // Every tab breaks a tie in the same way, and an edit beats a removal.
      if (theirs.version < version || (theirs.version === version && theirs.json <= json)) continue;
      this.#entries.set(id, theirs);
      if (theirs.json !== json) changes.set(id, theirs.json ? (JSON.parse(theirs.json) as Mark) : undefined);
    }
    return changes;
  }

  hasSameMarks(other: MarkVersions): boolean {
    return [...this.#entries.keys(), ...other.#entries.keys()].every(
      (id) => (this.#entries.get(id)?.json ?? '') === (other.#entries.get(id)?.json ?? ''),
    );
  }
}

import type { LoadedFile } from '../../../helper/document/loaded-file.js';
import type { LockReason } from '../base/events.js';

/** A year's statements may have several passwords. All are tried before the dialog shows, so only a few are kept. */
const MAX_PASSWORDS = 4;

interface Entry {
  password: string;
  /** The password is sent only to this worker script, so another element's `assetsUrl` cannot redirect it. */
  workerUrl: string;
  triedOn: WeakSet<LoadedFile>;
}

export interface Member {
  /** The group has gained a password, or forgotten them all. */
  passwordsChanged(): void;
  /** Locks this member alone. */
  lock(reason: LockReason): void;
  /** The user is reading one of the group's documents. */
  noteActivity(): void;
}

const groups = new Map<string, PasswordGroup>();

/** The elements with one `password-group` name, and the passwords that have opened their documents. Nothing outside this class can read those. */
export class PasswordGroup {
  readonly #name: string;
  readonly #members = new Set<Member>();
  /** Newest first. */
  #entries: Entry[] = [];
  #timesForgotten = 0;

  static join(name: string, member: Member): PasswordGroup {
    const group = groups.get(name) ?? new PasswordGroup(name);
    groups.set(name, group);
    group.#members.add(member);
    return group;
  }

  private constructor(name: string) {
    this.#name = name;
  }

  get members(): Member[] {
    return [...this.#members];
  }

  get hasPasswords(): boolean {
    return this.#entries.length > 0;
  }

  leave(member: Member): void {
    this.#members.delete(member);
    if (this.#members.size > 0) return;
    this.forget();
    groups.delete(this.#name);
  }

  /**
   * Returns a function that tries the password on a file. The group keeps a correct password, unless `forget` has been
   * called in the meantime.
   */
  attempt(password: string): (file: LoadedFile) => Promise<boolean> {
    const timesForgotten = this.#timesForgotten;
    return async (file) => {
      const { isLocked, workerUrl } = file;
      const isOpen = await file.unlock(password);
      if (isOpen && isLocked && workerUrl && timesForgotten === this.#timesForgotten) {
        const others = this.#entries.filter((entry) => entry.password !== password);
        addEventListener('pagehide', this.forget);
        this.#set([{ password, workerUrl, triedOn: new WeakSet([file]) }, ...others].slice(0, MAX_PASSWORDS));
      }
      return isOpen;
    };
  }

  canTry(file: LoadedFile): boolean {
    return Boolean(this.#untried(file));
  }

  /** Resolves to whether one of the passwords opened the file. */
  async tryOn(file: LoadedFile): Promise<boolean> {
    for (let entry; (entry = this.#untried(file));) {
      entry.triedOn.add(file);
      if (await file.unlock(entry.password)) return true;
    }
    return false;
  }

  readonly forget = (): void => {
    this.#timesForgotten++;
    removeEventListener('pagehide', this.forget);
    if (this.hasPasswords) this.#set([]);
  };

  #untried(file: LoadedFile): Entry | undefined {
    return this.#entries.find(({ workerUrl, triedOn }) => workerUrl === file.workerUrl && !triedOn.has(file));
  }

  #set(entries: Entry[]): void {
    this.#entries = entries;
    for (const member of this.#members) member.passwordsChanged();
  }
}

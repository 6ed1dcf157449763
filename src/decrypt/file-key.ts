import type { Bytes } from './bytes.js';

export type PasswordRole = 'user' | 'owner';

/** What a correct password yields. */
export interface FileKey {
  bytes: Bytes;
  role: PasswordRole;
  /** The /P permission bits. */
  flags: number;
}

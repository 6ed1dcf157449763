import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Calls `use` with an empty folder, which is removed as soon as it returns. */
export function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

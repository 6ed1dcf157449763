import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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

/** Writes each of `contents` to a file in a scratch folder, and calls `use` with their paths. */
export function withFiles(contents, use) {
  return inScratchFolder((folder) => {
    const paths = contents.map((_, index) => join(folder, `${index}.pdf`));
    contents.forEach((bytes, index) => writeFileSync(paths[index], bytes));
    return use(...paths);
  });
}

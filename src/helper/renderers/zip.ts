import { zipSync } from 'fflate';
import type { Bytes } from '../../decrypt/base/bytes.js';
import { extensionOf } from '../source/file-name.js';
import type { SourceFiles } from './renderer.js';

/**
 * With a fixed date and numbers for names, the same files always give the same archive. `remember` uses its
 * hash as a key.
 */
const DATE = new Date(2000, 0, 1);

export function zipOf(files: SourceFiles): Bytes {
  const entries = files.map(
    ({ bytes, name }, index) => [`${index + 1}.${extensionOf(name)}`, bytes] as const,
  );
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: DATE });
}

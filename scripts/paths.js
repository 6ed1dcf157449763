import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const STANDALONE = join(ROOT, 'dist', 'standalone');
export const PDFJS = join(ROOT, 'node_modules', 'pdfjs-dist');
/** Scratch space that git ignores. */
export const CACHE = join(ROOT, '.cache');
export const REFERENCE = join(ROOT, 'docs', 'reference.md');

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CACHE, ROOT } from '../scripts/paths.js';

export const PASSWORD = '4821';
const GENERATOR = join(ROOT, '..', 'shared', 'workloads', 'make-workloads');

/** The folder of documents: the one named, or else one that the generator fills on first use. */
export function workloadFolder(named, files) {
  const folder = named ? resolve(process.env.INIT_CWD ?? '.', named) : join(CACHE, 'workloads');
  const missing = () => files.filter((file) => !existsSync(join(folder, file)));
  if (!named && missing().length > 0 && existsSync(GENERATOR)) {
    console.log('Writing the benchmark documents.');
    execFileSync(GENERATOR, [folder], { stdio: 'inherit' });
  }
  if (missing().length > 0) {
    throw new Error(
      `${folder} lacks ${missing().join(', ')}. Name a folder that make-workloads has written.`,
    );
  }
  return folder;
}

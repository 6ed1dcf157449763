import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CACHE, ROOT } from '../scripts/paths.js';
import { encrypt } from '../test/fixtures/generators/programs.js';
import { statements } from '../test/public-files/manifests.js';

/** The kinds of page that are slowest to open. */
export const SLOW_KINDS = ['whole-fonts', 'image-masks', 'masked-jpeg'].map((name) => `${name}.aes256`);
const FILES = [
  ...SLOW_KINDS,
  'statement-3',
  ...['aes256', 'aes128', 'rc4'].map((cipher) => `statement-3.${cipher}`),
  ...['statement-200', 'statement-2000', 'scan-jpeg-2', 'scan-jpeg-20', 'scan-jpx-4'].map(
    (name) => `${name}.aes256`,
  ),
].map((name) => `${name}.pdf`);
const GENERATOR = join(ROOT, 'bench', 'make-workloads.py');

/** The folder of documents: the one named, or else one that the generator fills on first use. */
export function workloadFolder(named) {
  const folder = named ? resolve(process.env.INIT_CWD ?? '.', named) : join(CACHE, 'workloads');
  const missing = () => FILES.filter((file) => !existsSync(join(folder, file)));
  if (!named && missing().length > 0) {
    console.log('Writing the benchmark documents.');
    execFileSync(GENERATOR, [folder], { stdio: 'inherit' });
  }
  if (missing().length > 0) {
    throw new Error(
      `${folder} lacks ${missing().join(', ')}. Name a folder that bench/make-workloads.py has written.`,
    );
  }
  return folder;
}

/** The public statements, each as its name and its bytes under AES-256. A missing one is reported and left out. */
export function encryptedStatements() {
  return statements().flatMap(({ path }) => {
    if (existsSync(path))
      return [[basename(path, '.pdf'), encrypt(readFileSync(path), 'aes256', { user: '4821' })]];
    console.error(`Skipped: ${path} is missing. \`npm run fetch\` gets it.`);
    return [];
  });
}

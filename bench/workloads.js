import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CACHE, ROOT } from '../scripts/paths.js';

const FILES = [
  'statement-3',
  ...['aes256', 'aes128', 'rc4'].map((cipher) => `statement-3.${cipher}`),
  ...['statement-200', 'statement-2000', 'scan-jpeg-2', 'scan-jpeg-20', 'scan-jpx-4'].map(
    (name) => `${name}.aes256`,
  ),
].map((name) => `${name}.pdf`);
const GENERATOR = join(ROOT, '..', 'shared', 'workloads', 'make-workloads');
const STATEMENTS = join(ROOT, '..', 'shared', 'tables', 'statements');

/** The folder of documents: the one named, or else one that the generator fills on first use. */
export function workloadFolder(named) {
  const folder = named ? resolve(process.env.INIT_CWD ?? '.', named) : join(CACHE, 'workloads');
  const missing = () => FILES.filter((file) => !existsSync(join(folder, file)));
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

/** Statements that others wrote, each as its name and its bytes under AES-256. */
export function encryptedStatements() {
  if (!existsSync(STATEMENTS)) throw new Error(`This measure needs the PDFs of ${STATEMENTS}.`);
  const encrypt = ['--warning-exit-0', '--no-warn', '--encrypt', '4821', 'owner', '256', '--'];
  return readdirSync(STATEMENTS)
    .filter((file) => file.endsWith('.pdf'))
    .map((file) => [
      basename(file, '.pdf'),
      execFileSync('qpdf', [...encrypt, join(STATEMENTS, file), '-'], { maxBuffer: 1e8 }),
    ]);
}

// Installs the locked packages unless they are already there, so that each npm script works on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';

const read = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

const isInstalled = ([folder, { version, optional }]) =>
  folder === '' ||
  optional ||
  (existsSync(join(ROOT, folder, 'package.json')) && read(`${folder}/package.json`).version === version);

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  // Without scripts, since one of them is the build that this comes before. The rest undoes the options of an npm
  // command that is running us, whose own output may be parsed.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global', {
    cwd: ROOT,
    stdio: ['ignore', process.stderr, process.stderr],
  });
}

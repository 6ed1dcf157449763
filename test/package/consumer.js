// A user's view of the package: from its tarball, in folders outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/paths.js';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
after(() => rmSync(SCRATCH, { recursive: true, force: true }));

/** Without what the npm command that runs these tests would pass on. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|config_(local_prefix|ignore_scripts))|NODE_TEST)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Resolves to all that it printed, and a failure says all that too. */
export async function run(cwd, command, ...args) {
  try {
    const { stdout, stderr } = await promisify(execFile)(command, args, {
      cwd,
      env: ENV,
      maxBuffer: 2 ** 26,
    });
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Packs the last build. */
export async function pack() {
  // From a copy that has no build script, since other tests may be reading dist.
  const copy = join(SCRATCH, 'packed');
  const { files } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of ['package.json', 'README.md', 'LICENSE', ...files])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  await run(copy, 'npm', 'pkg', 'delete', 'scripts.prepare');
  await run(copy, 'npm', 'pack', '--pack-destination', SCRATCH);
  return join(
    SCRATCH,
    readdirSync(SCRATCH).find((name) => name.endsWith('.tgz')),
  );
}

/** A copy of an example, with the package installed from `from`. */
export async function install(example, from) {
  const folder = mkdtempSync(join(SCRATCH, `${example}-`));
  cpSync(join(ROOT, 'examples', example), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', from);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

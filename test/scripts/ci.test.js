// The CI scripts with a stand-in for npm, and how the test runner counts a suite whose files are missing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { ROOT } from '../../scripts/paths.js';
import { entriesOf } from '../public-files/manifests.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'secure-pdf-')));
after(() => rmSync(scratch, { recursive: true }));

/** Runs a copy of a CI script. `behaviour` has branches of a shell `case` on npm's arguments. */
function runCi(script, { behaviour = '', env = {}, hasShared = false } = {}) {
  const folder = mkdtempSync(join(scratch, 'ci-'));
  cpSync(join(ROOT, '.ci'), join(folder, 'project/.ci'), { recursive: true });
  if (hasShared) mkdirSync(join(folder, 'shared/corpus'), { recursive: true });
  const npm = `echo "npm $* in <$PUBLIC_FILES>"; case "$*" in ${behaviour} esac`;
  for (const [name, body] of Object.entries({ npm, dpkg: '' }))
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const { status, stdout } = spawnSync(join(folder, 'project/.ci', script), {
    cwd: folder,
    env: { PATH: `${folder}:${process.env.PATH}`, ...env },
    encoding: 'utf8',
  });
  const calls = [...stdout.matchAll(/^npm (.*) in <(.*)>$/gm)];
  return {
    status,
    stdout,
    ending: stdout.trimEnd().split('\n').slice(-2),
    commands: [...new Set(calls.map(([, command]) => command))],
    folders: [...new Set(calls.map(([, , path]) => path.replace(folder, '.')))],
  };
}

test('.ci/full runs every suite whole, and .ci/run the same ones with samples', () => {
  const [full, quick] = [runCi('full'), runCi('run', { env: { SEED: '7' } })];
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // `npm test` includes the unit tests.
  const suites = Object.keys(scripts).filter((name) => /scripts\/test\.js (?!unit)/.test(scripts[name]));
  for (const name of [...suites, 'lint', 'typecheck'])
    assert.ok(full.commands.includes(`run --ignore-scripts ${name}`), name);
  assert.equal(full.commands[0], 'test');
  assert.notDeepEqual(quick.commands, full.commands);
  assert.deepEqual(
    quick.commands.map((command) => command.replace(/ -- --sample [\d.]+ --seed 7$/, '')),
    full.commands,
  );
  assert.deepEqual(
    [full.status, full.ending],
    [0, ['0 skipped', `${full.commands.length} passed, 0 failed`]],
  );
});

test('counts add up over both lanes, and a step that crashes is a failure', () => {
  const { status, stdout, ending, commands } = runCi('run', {
    behaviour: `*corpus*) printf 'FAIL  one file\\n5 skipped\\n10 passed, 2 failed\\n'; exit 1;;
      *browsers*) printf '1 skipped\\n20 passed, 0 failed\\n';;
      *lint) exit 1;;`,
  });
  assert.deepEqual([status, ending], [1, ['6 skipped', `${commands.length - 3 + 30} passed, 3 failed`]]);
  assert.match(stdout, /corpus.* failed\nFAIL {2}one file/);
});

test('the public files are in the folder that is named, or else in ../shared if that has them', () => {
  assert.deepEqual(runCi('run', { hasShared: true, env: { PUBLIC_FILES: 'mine' } }).folders, ['./mine']);
  assert.deepEqual(runCi('run', { hasShared: true }).folders, ['./shared']);
  assert.deepEqual(runCi('run').folders, ['']);
});

test('a missing public file is skipped by name, and one with other content fails', () => {
  const [wrong, ...missing] = entriesOf('tables').map(({ name }) => join(scratch, name));
  mkdirSync(dirname(wrong), { recursive: true });
  writeFileSync(wrong, 'other content');
  const { status, stdout } = spawnSync(process.execPath, ['scripts/test.js', 'tables'], {
    cwd: ROOT,
    env: { ...process.env, NODE_TEST_CONTEXT: undefined, PUBLIC_FILES: scratch },
    encoding: 'utf8',
  });
  for (const path of missing) assert.ok(stdout.includes(`${path} is missing`), path);
  const floors = stdout.match(/it needs every file/g).length;
  assert.ok(
    stdout.endsWith(
      `is not the file in the manifest\n${missing.length + floors} skipped\n0 passed, 1 failed\n`,
    ),
    stdout.slice(-500),
  );
  assert.equal(status, 1);
});

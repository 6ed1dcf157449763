// `npm run fetch`, against a local repository that is served in the way that GitHub serves files.
import assert from 'node:assert/strict';
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/paths.js';
import { serveFolders } from '../../scripts/static-server.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../fixtures/target.js';
import { fixture } from '../harness/node/site.js';
import { pdfsigVerdicts, run } from '../suites/other-programs.js';
import { fetchFiles } from './fetch-files.js';
import { entriesOf, SETS, sha256Of } from './manifests.js';

const scratch = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
const repository = join(scratch, 'repository');
const AUTHOR = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
const git = (...args) => String(execFileSync('git', [...AUTHOR, ...args], { cwd: repository })).trim();

function commit(files) {
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(repository, name), bytes);
  git('add', '.');
  git('commit', '--no-gpg-sign', '--message', 'Files');
  return git('rev-parse', 'HEAD');
}

mkdirSync(repository);
git('init', '--quiet');
const FIRST = commit({
  'a.pdf': 'first',
  'R2,V1 #1.pdf': 'odd name',
  'plain.pdf': fixture('plain'),
  'locked.pdf': fixture('qpdf-r6'),
});
commit({ 'a.pdf': 'second', 'later.pdf': 'later' });

let requests = 0;
let isCuttingOff = false;
const server = await serveFolders(
  {},
  {
    intercept({ url }, response) {
      requests++;
      const [, revision, path] = /^\/owner\/project\/(\w+)\/(.*)/.exec(decodeURIComponent(url)) ?? [];
      const { status, stdout } = spawnSync('git', ['show', `${revision}:${path}`], { cwd: repository });
      if (status !== 0) return;
      response.writeHead(200, { 'content-length': stdout.length, connection: 'close' });
      response.end(isCuttingOff ? stdout.subarray(0, 2) : stdout);
    },
  },
);
after(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

/** An entry whose file belongs in a new folder. */
const entry = (file, more) => ({
  set: 'set',
  name: `set/${file}`,
  path: join(mkdtempSync(join(scratch, 'out-')), 'set', file),
  ...more,
});
const listed = (file, bytes, more) =>
  entry(file, { source: `owner/project:${file}`, commit: FIRST, sha256: sha256Of(bytes), ...more });

async function fetchAll(...entries) {
  const results = [];
  for await (const result of fetchFiles(entries, server.origin)) results.push(result);
  return results;
}
const outcomesOf = async (...entries) => (await fetchAll(...entries)).map(({ outcome }) => outcome);
const contentOf = ({ path }) => readFileSync(path, 'utf8');

test('a file comes from its commit, and a second run asks for nothing', async () => {
  const entries = [listed('a.pdf', 'first'), listed('R2,V1 #1.pdf', 'odd name')];
  assert.deepEqual(await outcomesOf(...entries), ['fetched', 'fetched']);
  assert.deepEqual(entries.map(contentOf), ['first', 'odd name']);
  const before = requests;
  assert.deepEqual(await outcomesOf(...entries), ['present', 'present']);
  assert.equal(requests, before);
});

test('a file that has changed on disk is fetched again', async () => {
  const file = listed('a.pdf', 'first');
  await fetchAll(file);
  writeFileSync(file.path, 'changed');
  assert.deepEqual(await outcomesOf(file), ['fetched']);
  assert.equal(contentOf(file), 'first');
});

test('the default branch is tried if there is no commit, or if the commit lacks the file', async () => {
  const [unpinned, mispinned] = await fetchAll(
    listed('a.pdf', 'second', { commit: null }),
    listed('later.pdf', 'later'),
  );
  assert.deepEqual([unpinned.outcome, unpinned.remark, mispinned.outcome], ['fetched', undefined, 'fetched']);
  assert.match(mispinned.remark, /HTTP 404\. The default branch has the file/);
});

test('a wrong checksum and a missing file fail and save nothing, and the next file still comes', async () => {
  const entries = [listed('a.pdf', 'other'), listed('none.pdf', ''), listed('a.pdf', 'first')];
  const results = await fetchAll(...entries);
  assert.deepEqual(
    results.map(({ outcome }) => outcome),
    ['failed', 'failed', 'fetched'],
  );
  assert.match(results[0].remark, /a\.pdf: the checksum is wrong/);
  assert.match(results[1].remark, /none\.pdf: HTTP 404/);
  assert.deepEqual(
    entries.map(({ path }) => existsSync(dirname(path))),
    [false, false, true],
  );
});

test('a download that breaks off saves nothing, and the next run completes it', async () => {
  const file = listed('a.pdf', 'first');
  isCuttingOff = true;
  const outcomes = await outcomesOf(file);
  isCuttingOff = false;
  assert.deepEqual([outcomes, existsSync(file.path)], [['failed'], false]);

  // This is what a run leaves if it is killed while it writes.
  mkdirSync(dirname(file.path));
  writeFileSync(`${file.path}.part`, 'fi');
  assert.deepEqual(await outcomesOf(file), ['fetched']);
  assert.deepEqual([contentOf(file), readdirSync(dirname(file.path))], ['first', ['a.pdf']]);
});

test('generated files are made after their originals', async () => {
  const made = (by, from, more) => entry(`${by}.pdf`, { generated: { by, from, cipher: 'aes128' }, ...more });
  const entries = [
    made('encrypting', 'plain.pdf', { userPasswordHex: 'c18099a0', ownerPassword: 'owner' }),
    made('updating', 'locked.pdf', { ownerPassword: OWNER_PASSWORD }),
    made('signing', 'plain.pdf', { password: 'user' }),
    made('signing-and-changing', 'plain.pdf', { password: 'user' }),
  ];
  // In a real set, the original's download makes the folder.
  for (const { path } of entries) mkdirSync(dirname(path));
  const originals = [listed('plain.pdf', fixture('plain')), listed('locked.pdf', fixture('qpdf-r6'))];
  assert.deepEqual(await outcomesOf(...entries, ...originals), [
    'fetched',
    'fetched',
    ...Array(4).fill('derived'),
  ]);

  const [encrypted, updated, signed, changed] = entries.map(({ path }) => path);
  const { stdout } = run(
    'qpdf',
    '--show-encryption',
    '--password-mode=hex-bytes',
    '--password=c18099a0',
    encrypted,
  );
  assert.match(stdout, /is user password[^]*AESv2/);
  assert.ok(readFileSync(updated, 'latin1').startsWith(fixture('qpdf-r6').toString('latin1')));
  assert.match(run('pdftotext', '-upw', USER_PASSWORD, updated, '-').stdout, /^Updated revision/);
  assert.deepEqual(
    [signed, changed].flatMap((path) => pdfsigVerdicts(path, 'user')),
    ['Signature Validation: Signature is Valid.', 'Signature Validation: Digest Mismatch.'],
  );
});

test('a generated file is skipped without its original, or without its program', async (context) => {
  const made = entry('made.pdf', { generated: { by: 'updating', from: 'a.pdf' }, ownerPassword: '' });
  assert.deepEqual(await outcomesOf(made, listed('a.pdf', 'other')), ['failed', 'skipped']);

  const original = listed('a.pdf', 'first');
  await fetchAll(original);
  const { PATH } = process.env;
  context.after(() => (process.env.PATH = PATH));
  process.env.PATH = scratch;
  const [, { outcome, remark }] = await fetchAll(made, original);
  assert.deepEqual([outcome, remark], ['skipped', 'It is made with mutool, which is not installed.']);
});

test('the command fails, and names each file, if the host lacks them', async () => {
  const env = { ...process.env, PUBLIC_FILES: join(scratch, 'empty') };
  const args = ['scripts/fetch-public-files.js', 'forms', '--host', server.origin];
  await assert.rejects(
    promisify(execFile)(process.execPath, args, { cwd: ROOT, env }),
    ({ code, stdout }) => {
      assert.deepEqual(
        [code, stdout.match(/(?<=^failed +)\S+/gm)],
        [1, entriesOf('forms').map(({ name }) => name)],
      );
      return true;
    },
  );
});

test('each entry of the manifests has a source and a checksum, or an original that has', () => {
  for (const entries of SETS.map(entriesOf))
    for (const each of entries) {
      const { source, commit, sha256 } = entries.find(
        ({ file }) => file === (each.generated?.from ?? each.file),
      );
      assert.match(
        `${source} ${commit} ${sha256}`,
        /^[\w.-]+\/[\w.-]+:[^:]+ ([\da-f]{40}|null) [\da-f]{64}$/,
        each.name,
      );
    }
});

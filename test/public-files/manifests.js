// The public files that the suites and the benchmark use. README.md describes the manifests.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CACHE, ROOT } from '../../scripts/paths.js';

const MANIFESTS = join(ROOT, 'test', 'public-files', 'manifests');

// npm runs scripts from the project's root, and puts the folder that it was called from in INIT_CWD.
export const FOLDER = resolve(
  process.env.INIT_CWD ?? '.',
  process.env.PUBLIC_FILES || join(CACHE, 'public-files'),
);
export const SETS = readdirSync(MANIFESTS).map((name) => basename(name, '.json'));

/** A set's entries. Each gains a `name` that is unique among all sets, and the `path` where its file belongs. */
export const entriesOf = (set) =>
  JSON.parse(readFileSync(join(MANIFESTS, `${set}.json`), 'utf8')).map((entry) => ({
    ...entry,
    set,
    name: `${set}/${entry.file}`,
    path: join(FOLDER, set, entry.file),
  }));

/** The published sample statements, payslips and invoices, in order of name. */
export const statements = () =>
  entriesOf('tables')
    .filter(({ file }) => file.startsWith('statements/'))
    .sort((a, b) => (a.file < b.file ? -1 : 1));

export const sha256Of = (bytes) => createHash('sha256').update(bytes).digest('hex');

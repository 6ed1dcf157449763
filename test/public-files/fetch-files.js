import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { derive } from './derive.js';
import { sha256Of } from './manifests.js';

const DOWNLOAD_TIMEOUT_MS = 120_000;

/**
 * Gets each entry's file unless it is already there. `host` serves `/OWNER/REPOSITORY/COMMIT/PATH`.
 * Yields `{ name, outcome, remark }`, where the outcome is `present`, `fetched`, `derived`, `skipped` or `failed`.
 */
export async function* fetchFiles(entries, host) {
  const downloads = entries.filter(({ generated }) => !generated);
  for (const entry of [...downloads, ...entries.filter(({ generated }) => generated)]) {
    const result = await getFile(entry, entries, host).catch((error) => ({
      outcome: 'failed',
      remark: error.message,
    }));
    yield { name: entry.name, ...result };
  }
}

async function getFile(entry, entries, host) {
  const { path, sha256, generated, set } = entry;
  if (existsSync(path) && (generated || sha256Of(readFileSync(path)) === sha256))
    return { outcome: 'present' };
  if (!generated) return download(entry, host);

  const original = entries.find(({ name }) => name === `${set}/${generated.from}`);
  if (!existsSync(original.path)) return { outcome: 'skipped', remark: `It is made from ${original.name}.` };
  try {
    save(path, derive(entry, readFileSync(original.path)));
    return { outcome: 'derived' };
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    return { outcome: 'skipped', remark: `It is made with ${error.path}, which is not installed.` };
  }
}

/** The checksum decides whether a file is the right one, so the default branch is safe to try after the commit. */
async function download({ source, commit, sha256, path }, host) {
  const [repository, file] = source.split(':');
  const problems = [];
  for (const revision of [commit, 'HEAD'].filter(Boolean)) {
    const url = [host, repository, revision, ...file.split('/').map(encodeURIComponent)].join('/');
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
      const bytes = new Uint8Array(await response.arrayBuffer());
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      if (sha256Of(bytes) !== sha256) throw new Error('the checksum is wrong');
      save(path, bytes);
      return { outcome: 'fetched', remark: problems[0] && `${problems[0]} The default branch has the file.` };
    } catch (error) {
      problems.push(`${url}: ${(error.cause ?? error).message}.`);
    }
  }
  throw new Error(problems.join(' '));
}

/** A run that is stopped half way must not leave part of a file under its real name. */
function save(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, bytes);
  renameSync(`${path}.part`, path);
}

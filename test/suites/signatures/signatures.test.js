// Compares our verdicts on public signed files with those of Poppler's pdfsig, which the manifest records.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withFiles } from '../../../scripts/scratch-folder.js';
import { entriesOf } from '../../public-files/manifests.js';
import { checkEach, percentile, printList } from '../cases.js';
import { openPage } from '../open-page.js';
import { pdfsigVerdicts, requireTools, run } from '../other-programs.js';

/** What a manifest's `kind` means for the changes since the first signature. Any other file must have no change of content. */
const CHANGES_BY_KIND = {
  'B-LT': 'validation-data',
  'B-LTA': 'validation-data',
  'document-timestamp': 'validation-data',
  'form-filled-after-signing': 'forms-and-signatures',
  annotation: 'annotations',
  page: 'content',
};

requireTools();
const { inPage, close } = await openPage();
const { results, atMost } = await checkEach(entriesOf('signed'), async (entry) => {
  const result = await inPage(
    '/signatures/in-page.js',
    'checkFile',
  )({
    base64: readFileSync(entry.path, 'base64'),
    password: entry.password ?? undefined,
    trustedRoots: certificatesIn(dirname(entry.path)),
  });
  checkVerdicts(entry, result.signatures);
  checkCopies(entry, result);
  return { ...entry, signatures: result.signatures, milliseconds: result.milliseconds };
});
await close();

const all = results.flatMap(({ name, signatures, pdfsig }) =>
  signatures.map((ours, index) => ({ name, ours, isJudged: pdfsig[index].digestValid !== null })),
);
const unjudged = all.filter(({ isJudged }) => !isJudged);
await atMost(
  'Signatures that we cannot check',
  all.filter(({ ours }) => ours.integrity === 'unchecked').length,
  1,
);
if (all.length > 0) printSummary();

function printSummary() {
  const times = results
    .filter(({ signatures }) => signatures.length > 0)
    .map(({ milliseconds }) => milliseconds);
  const [median, longest] = [0.5, 1].map((share) => percentile(times, share).toFixed());
  console.log(`Signatures on which we agree with pdfsig: ${all.length - unjudged.length}`);
  printList(
    'Signatures that pdfsig could not judge',
    unjudged.map(({ name, ours }) => `${name}, ${ours.field}: ${describe(ours)}`),
  );
  console.log(`getSignatures: median ${median} ms, longest ${longest} ms`);
}

/** The certificates of the generated files. */
function certificatesIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.pem'));
  return names.map((name) => readFileSync(join(folder, name), 'utf8'));
}

function describe({ kind, integrity, identity, changesAfter, reason }) {
  return `${kind} ${integrity}${reason ? ` (${reason})` : ''}, ${identity}, changes: ${changesAfter}`;
}

function checkVerdicts({ kind, pdfsig }, signatures) {
  const fields = (list) => list.map(({ field }) => field);
  assert.deepEqual(fields(signatures), fields(pdfsig), `the fields are ${fields(signatures)}`);
  for (const [index, ours] of signatures.entries()) {
    const { digestValid, coversWholeFile, hash } = pdfsig[index];
    const what = `${ours.field}: ${describe(ours)}`;
    // pdfsig finds nothing wrong with those that it cannot judge, so none of them may raise an alarm.
    assert.ok(
      digestValid === null
        ? ours.integrity !== 'broken'
        : ours.integrity === (digestValid ? 'intact' : 'broken'),
      what,
    );
    if (ours.integrity === 'broken') continue;
    assert.equal(ours.changesAfter === 'none', coversWholeFile, what);
    assert.ok(hash !== 'SHA1' || ours.isWeak, `${what}, and not weak`);
    const expected = kind.map((each) => CHANGES_BY_KIND[each]).find(Boolean);
    assert.ok(
      index === 0 && expected ? ours.changesAfter === expected : ours.changesAfter !== 'content',
      what,
    );
  }
}

function checkCopies({ path, password }, { signatures, highlighted, unlocked }) {
  const verdictsOf = (base64) =>
    withFiles([Buffer.from(base64, 'base64')], (copy) => ({
      signatures: pdfsigVerdicts(copy, password ?? ''),
      hasErrors: run('qpdf', '--check', `--password=${password ?? ''}`, copy).status === 2,
    }));
  const original = verdictsOf(readFileSync(path, 'base64'));
  if (unlocked)
    assert.deepEqual(
      verdictsOf(unlocked),
      { ...original, signatures: [] },
      'the unlocked copy has a signature or an error',
    );
  if (!highlighted) return;
  assert.deepEqual(
    verdictsOf(highlighted.base64),
    original,
    'pdfsig or qpdf judges the highlighted copy differently',
  );
  assert.deepEqual(
    highlighted.signatures.map(({ integrity, changesAfter }) => [integrity, changesAfter]),
    signatures.map(({ integrity, changesAfter }) => [
      integrity,
      changesAfter === 'content' ? 'content' : 'annotations',
    ]),
    `the highlighted copy has ${highlighted.signatures.map(describe).join('; ')}`,
  );
}

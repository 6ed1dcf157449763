// Holds our verdicts against those of Poppler's pdfsig in a manifest: npm run signatures -- FOLDER
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../other-programs.js';
import { inScratchFolder } from '../../../scripts/scratch-folder.js';
import { openPage } from '../open-page.js';

/** What a manifest's `kind` means for the changes since the first signature. Any other file must have no change of content. */
const CHANGES_BY_KIND = {
  'B-LT': 'validation-data',
  'B-LTA': 'validation-data',
  'document-timestamp': 'validation-data',
  'form-filled-after-signing': 'forms-and-signatures',
  annotation: 'annotations',
  page: 'content',
};

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!existsSync(join(folder, 'manifest.json'))) {
  console.error('Name a folder that has a manifest.json: npm run signatures -- FOLDER');
  process.exit(2);
}
const read = (name, encoding) => readFileSync(join(folder, name), encoding);
const manifest = JSON.parse(read('manifest.json', 'utf8'));
const trustedRoots = readdirSync(folder).flatMap((name) => (name.endsWith('.pem') ? read(name, 'utf8') : []));

const { inPage, close } = await openPage();
const checkFile = inPage('/signatures/in-page.js', 'checkFile');
const [times, unjudged] = [[], []];
let [agreed, failed] = [0, 0];
for (const entry of manifest) {
  try {
    const result = await checkFile({
      base64: read(entry.file, 'base64'),
      password: entry.password ?? undefined,
      trustedRoots,
    });
    checkVerdicts(entry, result.signatures);
    checkCopies(entry, result);
    if (result.signatures.length > 0) times.push(result.milliseconds);
    console.log(`ok    ${entry.file}  ${result.signatures.map(describe).join('; ')}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${entry.file}  ${error.message}`);
  }
}
await close();

times.sort((a, b) => a - b);
console.log(`\nSignatures on which we agree with pdfsig: ${agreed}`);
console.log(
  `Signatures that pdfsig could not judge: ${unjudged.length}`,
  ...unjudged.map((line) => `\n  ${line}`),
);
console.log(
  `getSignatures: median ${times[times.length >> 1]?.toFixed()} ms, longest ${times.at(-1)?.toFixed()} ms`,
);
console.log(`signatures: ${manifest.length - failed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || manifest.length === 0);

function describe({ kind, integrity, identity, changesAfter, reason }) {
  return `${kind} ${integrity}${reason ? ` (${reason})` : ''}, ${identity}, changes: ${changesAfter}`;
}

function checkVerdicts({ file, kind, pdfsig }, signatures) {
  const fields = (list) => list.map(({ field }) => field);
  assert.deepEqual(fields(signatures), fields(pdfsig), `the fields are ${fields(signatures)}`);
  for (const [index, ours] of signatures.entries()) {
    const { digestValid, coversWholeFile, hash } = pdfsig[index];
    const what = `${ours.field}: ${describe(ours)}`;
    if (digestValid === null) unjudged.push(`${file}, ${what}`);
    // pdfsig finds nothing wrong with those that it cannot judge, so none of them may raise an alarm.
    assert.ok(
      digestValid === null
        ? ours.integrity !== 'broken'
        : ours.integrity === (digestValid ? 'intact' : 'broken'),
      what,
    );
    agreed += Number(digestValid !== null);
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

function checkCopies({ file, password }, { signatures, highlighted, unlocked }) {
  const verdictsOf = (base64) =>
    inScratchFolder((scratch) => {
      const path = join(scratch, 'copy.pdf');
      writeFileSync(path, base64, 'base64');
      const { stdout } = run('pdfsig', '-no-ocsp', '-nocert', '-upw', password ?? '', path);
      return {
        signatures: String(stdout).match(/Signature Validation: .*/g),
        hasErrors: run('qpdf', '--check', `--password=${password ?? ''}`, path).status === 2,
      };
    });
  const original = verdictsOf(read(file, 'base64'));
  if (unlocked)
    assert.deepEqual(
      verdictsOf(unlocked),
      { ...original, signatures: null },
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

// Damages copies of sound PDFs. A copy fails if a page or its text changes with no notice, and Poppler or MuPDF reports the damage.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CACHE } from '../../../scripts/paths.js';
import { withFiles } from '../../../scripts/scratch-folder.js';
import { seededNumber, SELECTION } from '../../harness/node/sample.js';
import { statements } from '../../public-files/manifests.js';
import { checkEach, printList } from '../cases.js';
import { openPage } from '../open-page.js';
import { complaintsOf, requireTools } from '../other-programs.js';
import { mutate, PASSWORD, variantOf, VARIANTS } from './mutants.js';

/** How many times each statement is damaged in each variant. */
const ROUNDS = 3;
/** Copies that change with no notice are saved here. */
const KEPT = join(CACHE, 'damage');

const cases = Array(ROUNDS)
  .fill(VARIANTS)
  .flat()
  .flatMap((variant) => statements().map((entry) => ({ entry, variant })))
  .map(({ entry, variant }, index) => ({
    name: `${index}-${variant}-${basename(entry.file)}`,
    needs: [entry],
    variant,
    index,
  }));

requireTools();
const { inPage, close } = await openPage();
const originals = new Map();
const { results, atLeast, atMost } = await checkEach(cases, checkCopy);
await close();

const [noticed, unchanged, unnoticed] = ['noticed', 'unchanged', 'unnoticed'].map((wanted) =>
  results.filter(({ outcome }) => outcome === wanted),
);
// The limits count only copies that are the same in each run. qpdf draws a new AES-256 key each time, and another seed flips other bits.
if (SELECTION.seed === '1') {
  const count = (copies) => copies.filter(({ variant }) => variant !== 'aes256').length;
  await atLeast('Copies that get a notice, apart from AES-256', count(noticed), 180);
  await atMost('Copies that change with no program noticing, apart from AES-256', count(unnoticed), 8);
}
console.log(`${noticed.length} copies got a notice, and ${unchanged.length} did not change.`);
printList(
  'Changed with no program noticing',
  unnoticed.map(({ remark }) => remark),
);

async function checkCopy({ name, needs: [{ path }], variant, index }) {
  const key = `${path} ${variant}`;
  if (!originals.has(key)) originals.set(key, await read(variantOf(path, variant)));
  const original = originals.get(key);
  assert.ok(!hasNotice(original), 'the sound file gets a notice');

  let calls = 0;
  const random = (limit) => seededNumber(SELECTION.seed, index, calls++) % limit;
  const { bytes, change } = mutate(original.bytes, random);
  const copy = await read(bytes);
  const changes = copy.pages ? silentChanges(original.pages, copy.pages) : [];
  if (changes.length === 0) return { variant, outcome: hasNotice(copy) ? 'noticed' : 'unchanged' };

  mkdirSync(KEPT, { recursive: true });
  writeFileSync(join(KEPT, name), bytes);
  const remark = `${name}: ${change} changed ${changes.join(', ')}`;
  const usual = complaintsAbout(original.bytes);
  const complaint = complaintsAbout(bytes).find((line) => !usual.includes(line));
  assert.ok(!complaint, `${remark} with no notice. ${complaint}`);
  return { variant, outcome: 'unnoticed', remark };
}

async function read(bytes) {
  const request = { base64: bytes.toString('base64'), password: PASSWORD };
  return { bytes, pages: await inPage('/damage/in-page.js', 'readPages')(request) };
}

function hasNotice({ pages }) {
  return !pages || pages.some(({ text, picture }) => text === null || picture === null);
}

function silentChanges(before, after) {
  if (before.length !== after.length) return ['the page count'];
  return after.flatMap((page, index) =>
    ['picture', 'text']
      .filter((part) => page[part] !== null && page[part] !== before[index][part])
      .map((part) => `the ${part} of page ${index + 1}`),
  );
}

function complaintsAbout(bytes) {
  // Poppler refuses a password that a file does not need.
  const userPassword = bytes.includes('/Encrypt') ? PASSWORD : '';
  return withFiles([bytes], (path) => complaintsOf(path, { userPassword }).split('\n').filter(Boolean));
}

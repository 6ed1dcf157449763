// Damages copies of sound PDFs, and fails where we show or extract something else with no notice, and Poppler or MuPDF
// complains: npm run damage -- FOLDER [--count N] [--seed N] [--keep FOLDER]
import { createHash } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { openPage } from '../open-page.js';
import { complaintsOf, requireTools } from '../other-programs.js';
import { inScratchFolder } from '../../../scripts/scratch-folder.js';
import { mutate, PASSWORD, variantOf, VARIANTS } from './mutants.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '306' },
    seed: { type: 'string', default: '1' },
    keep: { type: 'string' },
  },
});
if (positionals.length !== 1) {
  console.error('Name a folder of PDFs: npm run damage -- FOLDER [--count N] [--seed N] [--keep FOLDER]');
  process.exit(2);
}
requireTools();
const pathOf = (name) => resolve(process.env.INIT_CWD ?? '.', name);
const folder = pathOf(positionals[0]);
const files = readdirSync(folder)
  .filter((name) => name.endsWith('.pdf'))
  .sort();

const { inPage, close } = await openPage();
const read = (bytes) =>
  inPage('/damage/in-page.js', 'readPages')({ base64: bytes.toString('base64'), password: PASSWORD });

const outcomes = { noticed: 0, unchanged: 0, unnoticed: 0, failed: 0 };
const originals = new Map();
for (let index = 0; index < Number(values.count); index++) {
  const file = files[index % files.length];
  const variant = VARIANTS[Math.floor(index / files.length) % VARIANTS.length];
  const name = `${file} (${variant})`;
  if (!originals.has(name)) {
    const bytes = variantOf(join(folder, file), variant);
    originals.set(name, { bytes, pages: await read(bytes) });
  }
  const original = originals.get(name);
  const { bytes, change } = mutate(original.bytes, randomFor(index));
  const { outcome, remark } = judge(original, { bytes, pages: await read(bytes) });
  outcomes[outcome]++;
  if (!remark) continue;
  console.log(`${outcome === 'failed' ? 'FAIL' : 'note'}  ${index}: ${name}, ${change}: ${remark}`);
  if (values.keep) writeFileSync(join(pathOf(values.keep), `${index}-${variant}-${file}`), bytes);
}
await close();

const { noticed, unchanged, unnoticed, failed } = outcomes;
console.log(
  `\n${noticed} got a notice, ${unchanged} did not change, and ${unnoticed} changed with no program noticing.`,
);
console.log(`damage: ${noticed + unchanged + unnoticed} passed, ${failed} failed`);
process.exitCode = failed > 0 || noticed === 0 ? 1 : 0;

function randomFor(index) {
  let calls = 0;
  return (limit) =>
    createHash('sha256').update(`${values.seed} ${index} ${calls++}`).digest().readUInt32BE() % limit;
}

function judge(original, mutant) {
  const hasNotice = (pages) => !pages || pages.some(({ text, picture }) => text === null || picture === null);
  if (hasNotice(original.pages)) return { outcome: 'failed', remark: 'the sound file gets a notice' };
  const changes = mutant.pages ? silentChanges(original.pages, mutant.pages) : [];
  if (changes.length === 0) return { outcome: hasNotice(mutant.pages) ? 'noticed' : 'unchanged' };
  const usual = complaintsAbout(original.bytes);
  const complaint = complaintsAbout(mutant.bytes).find((line) => !usual.includes(line));
  return {
    outcome: complaint ? 'failed' : 'unnoticed',
    remark: `${changes.join(', ')} changed silently. ${complaint ?? 'Nobody complains.'}`,
  };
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
  return inScratchFolder((scratch) => {
    const path = join(scratch, 'file.pdf');
    writeFileSync(path, bytes);
    // Poppler refuses a password that a file does not need.
    const userPassword = bytes.includes('/Encrypt') ? PASSWORD : '';
    return complaintsOf(path, { userPassword }).split('\n').filter(Boolean);
  });
}

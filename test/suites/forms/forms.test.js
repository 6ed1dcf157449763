// Fills in every form of a manifest, as it is and with each cipher: npm run forms -- FOLDER
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openPage } from '../open-page.js';
import { requireTools } from '../other-programs.js';
import { qpdf } from '../../fixtures/generators/programs.js';
import { checkForm } from './check-form.js';

const PASSWORD = 'user';
const CIPHERS = { 'as it is': undefined, RC4: ['128', '--use-aes=n'], 'AES-256': ['256'] };

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!existsSync(join(folder, 'manifest.json'))) {
  console.error('Name a folder that has a manifest.json: npm run forms -- FOLDER');
  process.exit(2);
}
requireTools();
const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));

const { inPage, close } = await openPage();
let [passed, failed, total] = [0, 0, 0];
for (const entry of manifest)
  for (const [name, cipher] of Object.entries(CIPHERS)) {
    try {
      const original = readFileSync(join(folder, entry.file));
      const own = entry.password ?? '';
      const options = ['--warning-exit-0', `--password=${own}`, '--encrypt', PASSWORD, 'owner'];
      const { fields, filledCount } = cipher
        ? await checkForm(inPage, qpdf(original, ...options, ...cipher, '--'), PASSWORD)
        : await checkForm(inPage, original, own);
      for (const type of ['text', 'checkbox', 'radio', 'combo', 'list']) {
        const count = fields.filter((field) => field.type === type).length;
        assert.equal(count, entry.fields[type] ?? 0, `it has ${count} fields of the type ${type}`);
      }
      assert.equal(filledCount > 0, entry.mayFillForms, `${filledCount} fields can be filled in`);
      passed++;
      total += filledCount;
      console.log(
        `ok    ${entry.file}, ${name}: ${filledCount} filled, ${fields.length - filledCount} read-only`,
      );
    } catch (error) {
      failed++;
      console.log(`FAIL  ${entry.file}, ${name}: ${error.message.replace(/\s+/g, ' ').slice(0, 600)}`);
    }
  }
await close();

console.log(`\nFields filled: ${total}`);
console.log(`forms: ${passed} passed, ${failed} failed`);
process.exitCode = Number(failed > 0 || passed === 0);

// Fills in public forms, as they are and encrypted, and has other programs read the copies.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { encrypt } from '../../fixtures/generators/programs.js';
import { entriesOf } from '../../public-files/manifests.js';
import { checkEach, sum } from '../cases.js';
import { openPage } from '../open-page.js';
import { requireTools } from '../other-programs.js';
import { checkForm } from './check-form.js';

const PASSWORD = 'user';

const cases = entriesOf('forms').flatMap((entry) =>
  [undefined, 'rc4', 'aes256'].map((cipher) => ({
    name: `${entry.name}, ${cipher ?? 'as it is'}`,
    needs: [entry],
    cipher,
  })),
);

requireTools();
const { inPage, close } = await openPage();
const { results, atLeast } = await checkEach(cases, async ({ needs: [entry], cipher }) => {
  const original = readFileSync(entry.path);
  const own = entry.password ?? '';
  const { fields, filledCount } = cipher
    ? await checkForm(
        inPage,
        encrypt(original, cipher, { user: PASSWORD, options: [`--password=${own}`] }),
        PASSWORD,
      )
    : await checkForm(inPage, original, own);
  for (const type of ['text', 'checkbox', 'radio', 'combo', 'list']) {
    const count = fields.filter((field) => field.type === type).length;
    assert.equal(count, entry.fields[type] ?? 0, `it has ${count} fields of the type ${type}`);
  }
  assert.equal(filledCount > 0, entry.mayFillForms, `${filledCount} fields can be filled in`);
  return filledCount;
});
await close();

await atLeast('Fields filled', sum(results), 1089);
console.log(`Fields filled: ${sum(results)}`);

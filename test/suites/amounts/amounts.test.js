// Holds the amounts in our text against those that Poppler and MuPDF read, on every page of the public files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { useFontSet } from '../../../scripts/font-sets.js';
import { amountsIn } from '../../harness/amounts.js';
import { entriesOf } from '../../public-files/manifests.js';
import { checkEach, printList, sum } from '../cases.js';
import { openPage } from '../open-page.js';
import { requireTools, withDecryptedCopy } from '../other-programs.js';
import { readAmounts, visibleAmounts } from './other-readers.js';

/**
 * Each is `{ file, page, missing, extra, reason }`, where an empty list is left out. `missing` are the visible amounts
 * that both programs find and we do not, and `extra` those that we find more often than either.
 */
const LISTED = JSON.parse(readFileSync(new URL('differences.json', import.meta.url), 'utf8'));

requireTools();
useFontSet('desktop');
const { inPage, close } = await openPage();
const entries = ['corpus', 'wide', 'tables', 'transactions', 'forms'].flatMap(entriesOf);
const totals = { pages: 0, amounts: 0, hidden: 0 };
const { atLeast } = await checkEach(entries, checkFile);
await close();

await test('Each listed difference has a file and a reason', () => {
  const isSound = ({ file, reason }) => reason && entries.some(({ name }) => name === file);
  assert.deepEqual(
    LISTED.filter((each) => !isSound(each)),
    [],
  );
});
await atLeast('Pages that both programs read', totals.pages, 1200);
await atLeast('Amounts that both programs find', totals.amounts, 3900);
console.log(
  `Both programs find ${totals.amounts} amounts on ${totals.pages} pages. We leave out ${totals.hidden} that cannot be seen.`,
);
const counts = ['missing', 'extra'].map(
  (kind) => `${sum(LISTED.map((each) => each[kind]?.length ?? 0))} ${kind}`,
);
printList(
  `Pages with listed differences (${counts.join(', ')})`,
  LISTED.map(({ file, page, reason }) => `${file}, page ${page}: ${reason}`),
);

async function checkFile(entry) {
  const password = entry.userPassword ?? entry.ownerPassword ?? entry.password ?? '';
  const base64 = readFileSync(entry.path, 'base64');
  const texts = await inPage('/amounts/in-page.js', 'readTexts')({ base64, password });
  // The other programs try fewer encodings of a password than we do.
  const found =
    (password && withDecryptedCopy(entry.path, entry, (path) => compare({ path, password: '' }, texts))) ||
    compare({ path: entry.path, password }, texts);
  const listed = LISTED.filter(({ file }) => file === entry.name);
  assert.equal(describe(found), describe(listed), `Found: ${describe(found)}\nListed: ${describe(listed)}`);
}

function describe(differences) {
  return JSON.stringify(differences, ['page', 'missing', 'extra']);
}

/** The pages that differ, in the form of differences.json. */
function compare(file, texts) {
  const [poppler, mupdf] = readAmounts(file);
  return poppler.slice(0, mupdf.length).flatMap((first, index) => {
    const [page, second, ours] = [index + 1, mupdf[index], amountsIn(texts[index] ?? '')];
    const both = inBoth(first, second);
    const lacking = without(both, ours);
    const missing = lacking.length > 0 ? without(inBoth(both, visibleAmounts(file, page)), ours) : [];
    const extra = without(ours, [...first, ...without(second, first)]);
    totals.pages++;
    totals.amounts += both.length;
    totals.hidden += lacking.length - missing.length;
    const lists = Object.entries({ missing, extra }).filter(([, list]) => list.length > 0);
    return lists.length > 0
      ? { page, ...Object.fromEntries(lists.map(([kind, list]) => [kind, list.sort()])) }
      : [];
  });
}

/** Each of `others` takes away one equal amount. */
function without(amounts, others) {
  const left = new Map();
  for (const amount of others) left.set(amount, (left.get(amount) ?? 0) + 1);
  return amounts.filter((amount) => {
    const count = left.get(amount) ?? 0;
    left.set(amount, count - 1);
    return count <= 0;
  });
}

function inBoth(amounts, others) {
  return without(amounts, without(amounts, others));
}

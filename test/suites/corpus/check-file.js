// What must hold for one entry of the corpus manifest.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { checkCopy } from './check-copy.js';
import { checkHighlighted } from './check-highlighted.js';
import { hasSameShape, inkDifference, isBlank, squeezed } from './compare.js';
import { complaintsOf, lacksCompositeFont, referencePictures } from '../other-programs.js';

const WIDTH = 1200;
const COLUMNS = { fine: 60, coarse: 6 };
/** The largest `inkDifference` allowed on each grid. A blank page scores 1. */
const TOLERANCE = { fine: 0.18, coarse: 0.1 };

/** Throws if the file fails. Resolves to `{ difference, tool }`, or to `{ exception }` if pixels cannot judge it,
 * with the notices that its pages got and the aspects in which its unlocked copy was compared. */
export async function checkFile(path, entry, tryFile) {
  const base64 = readFileSync(path, 'base64');
  const open = (password) => tryFile({ base64, password, width: WIDTH });

  if (entry.scheme?.startsWith('PubSec')) {
    const { error } = await open('');
    assert.equal(error?.code, 'unsupported-encryption');
    assert.match(error.message, /certificate/);
    return { isRefused: true };
  }

  const { userPassword, ownerPassword } = entry;
  const passwords = entry.scheme
    ? [userPassword, ownerPassword || null].filter((password) => password !== null)
    : [''];
  const reports = [];
  for (const password of new Set(passwords)) {
    const report = await open(password);
    checkReport(report, entry, password);
    reports.push(report);
  }
  assert.equal(new Set(reports.map(({ png }) => png)).size, 1, 'each password gives the same picture');
  const { copy, faults, highlighted, reflow } = reports[0];
  assert.deepEqual(reflow, [], `the reader mode keeps every letter, but not on pages ${reflow}`);
  checkHighlighted(path, entry, highlighted);
  assert.ok(faults.length === 0 || complaintsOf(path, entry), `no sound page gets a notice: ${faults}`);
  return {
    ...checkPicture(path, entry, reports[0]),
    faults,
    copied: entry.scheme && checkCopy(path, entry, copy),
  };
}

function checkReport(report, entry, password) {
  assert.equal(
    report.status,
    'ready',
    report.error?.message ?? `the password ${JSON.stringify(password)} is accepted`,
  );
  assert.ok(report.keepsOriginal, 'getOriginal() is the file');
  assert.equal(report.pageCount, entry.pages, 'the page count matches');
  assert.equal(report.isEncrypted, Boolean(entry.scheme), 'isEncrypted agrees');
  if (!entry.scheme) return;

  const { revision, unlockedAs, attachmentsOnly } = report.encryption;
  const isOwner = password !== '' && password === entry.ownerPassword;
  assert.equal(`R${revision}`, entry.scheme.split(' ')[0]);
  assert.equal(
    attachmentsOnly,
    /attachments-only/i.test(entry.note),
    'attachment-only encryption is recognised',
  );
  assert.equal(report.asked, entry.userPassword !== '' && !attachmentsOnly, 'it asks only when it must');
  assert.ok(report.refusedWrong, 'a wrong password gains nothing');
  // Where the manifest does not know the owner password, it may be this one.
  if (entry.ownerPassword !== null || password === '') assert.equal(unlockedAs, isOwner ? 'owner' : 'user');
  assert.equal(
    report.permissions.print,
    unlockedAs === 'owner' || Boolean(entry.P & 4),
    'the print permission matches',
  );
  assert.equal(
    report.permissions.copy,
    unlockedAs === 'owner' || Boolean(entry.P & 16),
    'the copy permission matches',
  );
}

function checkPicture(path, entry, { png, text }) {
  const ours = PNG.sync.read(Buffer.from(png, 'base64'));
  const references = [...referencePictures(path, entry, WIDTH)];
  const inked = references.filter(({ picture }) => !isBlank(picture));

  const requireText = () => {
    assert.ok(
      squeezed(text).includes(squeezed(entry.text)) && !isBlank(ours),
      "page 1 has the manifest's text",
    );
  };

  if (inked.length === 0 && entry.text) {
    requireText();
    return { exception: "neither renderer draws it, so its text was compared with the manifest's" };
  }
  if (inked.length === 0) {
    assert.ok(references.length > 0 && isBlank(ours), 'page 1 is blank, as the renderers have it');
    return { exception: 'page 1 is blank, here and in the renderers' };
  }

  const closest = (columns) =>
    inked
      .map(({ tool, picture }) => ({
        tool,
        difference: hasSameShape(ours, picture) ? inkDifference(ours, picture, columns) : 1,
      }))
      .sort((a, b) => a.difference - b.difference)[0];
  const fine = closest(COLUMNS.fine);
  if (fine.difference <= TOLERANCE.fine) return fine;

  const miss = `page 1 differs from ${fine.tool}'s by ${fine.difference.toFixed(3)}`;
  const coarse = closest(COLUMNS.coarse);
  assert.ok(lacksCompositeFont(path) && coarse.difference <= TOLERANCE.coarse, miss);
  requireText();
  return {
    exception:
      `${miss}, with a CJK font that each renderer must replace and place for itself. Its text matches ` +
      `the manifest's, and on a grid of ${COLUMNS.coarse} columns it differs by ${coarse.difference.toFixed(3)}`,
  };
}

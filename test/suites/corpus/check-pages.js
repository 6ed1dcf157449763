// Compares a file's pages with those of the published pdfjs-dist, and its notices with the warnings of Poppler and MuPDF.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { PNG } from 'pngjs';
import { inkDifferenceIn } from './compare.js';
import { TILE } from './fine-difference.js';
import { complaintsOf, drawReference, withDecryptedCopy } from '../other-programs.js';

/** By file name: `{ pages, agrees, reason }`. The renderer that `agrees` must be nearer to us than to pdf.js there. */
const LISTED = JSON.parse(readFileSync(new URL('differences.json', import.meta.url), 'utf8'));

/** Throws if the file fails. Resolves to how many pages were compared, the worst of those that match, and remarks. */
export async function checkPages(path, entry, drawWithBoth) {
  const request = {
    base64: readFileSync(path, 'base64'),
    password: entry.userPassword ?? entry.ownerPassword ?? '',
  };
  let report = await drawWithBoth(request);
  assert.equal(report.refusal, undefined, report.refusal);
  if (report.theirRefusal) {
    // pdf.js tries fewer encodings of a password than we do.
    const theirBase64 = withDecryptedCopy(path, entry, (copy) => readFileSync(copy, 'base64'));
    assert.ok(theirBase64, `pdf.js refuses it, and so does qpdf: ${report.theirRefusal}`);
    report = await drawWithBoth({ ...request, theirBase64 });
  }
  assert.equal(report.pageCount, report.theirPageCount, 'pdf.js counts as many pages');

  const differing = report.pages.filter(({ pictures }) => pictures);
  const listed = LISTED[basename(path)];
  const places = differing.map(({ page, tiles }) => `page ${page} near pixel ${tiles[0].x}, ${tiles[0].y}`);
  assert.deepEqual(
    differing.map(({ page }) => page),
    listed?.pages ?? [],
    `it differs from pdf.js on the pages listed in differences.json, and no others: ${places.join('; ') || 'none'}`,
  );
  for (const page of differing) requireAgreement(path, entry, page, listed.agrees);

  const notices = report.pages.filter(({ notice }) => notice);
  for (const { page, notice } of notices)
    assert.ok(complaintsOf(path, entry, page), `Poppler and MuPDF draw it whole, and we say: ${notice}`);
  assert.ok(
    !report.damage || complaintsOf(path, entry),
    `Poppler and MuPDF find it sound, and we say: ${report.damage}`,
  );
  return {
    pages: report.pages.length,
    worst: Math.max(0, ...report.pages.filter(({ pictures }) => !pictures).map(({ worst = 0 }) => worst)),
    listed: listed && `pages ${listed.pages}, where ${listed.agrees} agrees with us. ${listed.reason}`,
    notices: [report.damage ?? [], report.standIn ?? [], notices.map(({ notice }) => notice)].flat(),
  };
}

function requireAgreement(path, entry, { page, tiles, pictures }, tool) {
  const [ours, published] = pictures.map((png) => PNG.sync.read(Buffer.from(png, 'base64')));
  const judge = drawReference(tool, path, entry, ours.width, page);
  assert.ok(judge, `${tool} draws page ${page}`);
  const [near, far] = [ours, published].map((picture) => inkDifferenceIn(tiles, TILE, picture, judge));
  assert.ok(
    near < far,
    `on page ${page}, ${tool} is ${near.toFixed(3)} from us and ${far.toFixed(3)} from pdf.js`,
  );
}

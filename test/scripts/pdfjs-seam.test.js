import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Linter } from 'eslint';
import { PDFJS } from '../../scripts/paths.js';
import { openPageSeam, openWorkerSeam } from '../../scripts/build/pdfjs-seam/open-seam.js';

const [page, worker] = ['pdf.mjs', 'pdf.worker.mjs'].map((name) =>
  readFileSync(join(PDFJS, 'build', name), 'utf8'),
);

test('the installed pdf.js has the seam', () => {
  assert.match(openWorkerSeam(worker).slice(-4000), /export const internals = .*set CipherTransformFactory/);
  assert.ok(
    page.includes('globalThis.pdfjsLib = ') && !openPageSeam(page).includes('globalThis.pdfjsLib = '),
  );
});

for (const name of ['CipherTransformFactory', 'createCipherTransform', 'reducePower', 'asyncGetBytes']) {
  test(`an upgrade that renames ${name} stops the build, and is named`, () => {
    assert.throws(
      () => openWorkerSeam(worker.replaceAll(name, 'renamed')),
      new RegExp(`has moved[^]*${name}[^]*Upgrading pdf.js`),
    );
  });
}

test('so does one that moves the page half', () => {
  assert.throws(() => openPageSeam(page.replaceAll('_internalRenderTask', 'renamed')), /_internalRenderTask/);
});

test('what is kept of pdf.js needs nothing that was left out', () => {
  const undefinedIn = (source) =>
    new Set(new Linter().verify(source, { rules: { 'no-undef': 'error' } }).map(({ message }) => message));
  for (const [whole, trimmed] of [
    [worker, openWorkerSeam(worker)],
    [page, openPageSeam(page)],
  ]) {
    const before = undefinedIn(whole);
    assert.deepEqual(
      [...undefinedIn(trimmed)].filter((message) => !before.has(message)),
      [],
    );
  }
});

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { findBrowser } from '../../scripts/browser.js';

const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
const [named, onPath] = ['named', process.platform === 'win32' ? 'chrome.exe' : 'chrome'].map((name) =>
  join(folder, name),
);
for (const path of [named, onPath]) writeFileSync(path, '');
after(() => rmSync(folder, { recursive: true }));

test('the setting comes before PATH', () => {
  assert.equal(findBrowser({ CHROME_PATH: named, PATH: folder }), named);
  assert.equal(findBrowser({ PATH: folder }), onPath);
});

test('a setting that names nothing is an error', () => {
  assert.throws(
    () => findBrowser({ CHROME_PATH: join(folder, 'none'), PATH: folder }),
    /CHROME_PATH.*does not exist/,
  );
});

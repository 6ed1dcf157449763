import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { REFERENCE } from '../../scripts/paths.js';
import { readManifest } from '../../scripts/reference/manifest.js';
import { referencePage } from '../../scripts/reference/markdown.js';

test('the reference is what the source gives', async () => {
  const isCurrent = readFileSync(REFERENCE, 'utf8') === (await referencePage(readManifest(), REFERENCE));
  assert.ok(isCurrent, 'docs/reference.md is out of date: run `npm run reference`.');
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Comparison } from '../../../src/helper/signatures/changes/comparison.ts';

it('a stray keyword is equal only to the same keyword', async () => {
  const revision = { read: () => null };
  const comparison = new Comparison(revision, revision, { separate: new Set() });
  const keyword = (word) => ({ kind: 'keyword', word });
  const others = [keyword('nan'), keyword('inf'), 'nan', null];
  const results = await Promise.all(others.map((other) => comparison.isEqual(keyword('nan'), other)));
  assert.deepEqual(results, [true, false, false, false]);
});

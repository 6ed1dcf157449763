// A program that was written against a release must keep working. public-surface.txt records what it may use.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { findBreaks, parseSurface, readSurface, RECORD } from '../../scripts/surface/surface.js';

const record = readFileSync(RECORD, 'utf8');
const built = await readSurface();

test('nothing that is public has gone or narrowed', () => {
  assert.deepEqual(findBreaks(parseSurface(record), built), []);
});

test('all that is public is recorded', () => {
  const recorded = parseSurface(record);
  // A new label needs only the language tables. It is recorded with the next public name.
  const isKnown = (path, value) =>
    recorded.get(path)?.has(value) || (recorded.has(path) && built.get('StringKey').has(value));
  const missing = [...built].flatMap(([path, values]) =>
    [...values].filter((value) => !isKnown(path, value)).map((value) => `${path}: ${value}`),
  );
  assert.equal(missing.length, 0, `Run "npm run surface" to record ${missing.slice(0, 10).join(', ')}`);
});

test('a lost name, a narrower type and a new requirement are breaks, and an addition is not', () => {
  const before = 'open: object\nopen(0): string | undefined\nparts: menu | page';
  const breaks = (after) => findBreaks(parseSurface(before), parseSurface(after));
  assert.deepEqual(breaks(before.replace('menu | ', '')), ['parts has lost menu']);
  assert.deepEqual(breaks(before.replace('string | ', '')), ['open(0) has lost string']);
  assert.deepEqual(breaks(`${before}\nopen(1): (required) | number`), ['open(1) is now required']);
  assert.deepEqual(
    breaks(`${before} | table\nopen(1): number | undefined\nsave: object\nsave(0): (required)`),
    [],
  );
});

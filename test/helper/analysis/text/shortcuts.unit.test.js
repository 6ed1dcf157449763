// The quick tests that spare a page the slow work must never spare one that needs it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Baselines } from '../../../../src/helper/analysis/layout/baselines.ts';
import { mayMatch } from '../../../../src/helper/analysis/text/may-match.ts';
import { findOverprints } from '../../../../src/helper/analysis/layout/glyphs/overprints.ts';
import { findMatches, toPattern } from '../../../../src/helper/analysis/text/search.ts';

function overlaps(glyphs) {
  const baselines = new Baselines();
  for (const { x, y, width, size } of glyphs) baselines.add(x, y, width, size);
  return baselines.overlap();
}

const word = ({ x, y, size, pitch, length }) =>
  Array.from({ length }, (_, at) => ({ text: 'a', x: x + at * pitch * size, y, width: size / 2, size }));

test('baselines overlap wherever there is an overprint', () => {
  const near = fc.integer({ min: 0, max: 60 }).map((quarters) => quarters / 4);
  const words = fc.record({
    x: near,
    y: near,
    size: fc.constantFrom(9, 10, 30),
    pitch: fc.constantFrom(0.5, 0.5, 0.25, 0.1, -0.5, 3),
    length: fc.integer({ min: 1, max: 5 }),
  });
  let found = 0;
  const property = fc.property(fc.array(words, { maxLength: 4 }), (all) => {
    const glyphs = all.flatMap(word);
    return findOverprints(glyphs).size === 0 || (++found && overlaps(glyphs));
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
  assert.ok(found > 500);
});

test('those of a table that is drawn column by column do not', () => {
  const cells = [0, 200, 100].flatMap((x) =>
    [0, 12, 24].map((y) => ({ x, y, size: 10, pitch: 0.5, length: 12 })),
  );
  assert.equal(overlaps(cells.flatMap(word)), false);
});

test('a page may match whenever some order of its runs does', () => {
  const LETTERS = [
    'a',
    'b',
    'B',
    '1',
    '.',
    ' ',
    '-',
    '–',
    '(',
    'é',
    'e',
    '\u0301',
    'ß',
    'ﬁ',
    'か',
    '\u3099',
    '\u200b',
    '𝐚',
    '\0',
  ];
  const run = fc
    .array(fc.constantFrom(...LETTERS), { minLength: 1, maxLength: 4 })
    .map((letters) => letters.join(''));
  const pieces = fc.array(fc.tuple(run, fc.constantFrom('', '', ' ', '\n')), { minLength: 1, maxLength: 6 });
  let found = 0;
  const property = fc.property(pieces, fc.nat(8), fc.nat(12), (inOrder, start, length) => {
    const text = inOrder.flat().join('');
    const query = Array.from(text.normalize('NFC').replace(/-?\n/, ''))
      .slice(start, start + length)
      .join('');
    const pattern = toPattern(query);
    if (!pattern || findMatches(text, pattern).length === 0) return true;
    found++;
    return mayMatch(query)(inOrder.map(([run]) => run).sort());
  });
  fc.assert(property, { seed: 4, numRuns: 10_000 });
  assert.ok(found > 3000);
});

test('a page that has only parts of the query is ruled out', () => {
  const runs = ['2026-01-27', 'Rent 27.51', '527.5', '9.52'];
  assert.deepEqual(
    ['27.52', 'rental', '27.51', '27 rent'].map((query) => mayMatch(query)(runs)),
    [true, false, true, true],
  );
  assert.equal(mayMatch('27.53')(runs), false);
});

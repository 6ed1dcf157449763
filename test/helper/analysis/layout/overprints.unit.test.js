import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { findOverprints } from '../../../../src/helper/analysis/layout/glyphs/overprints.ts';

const WIDTHS = { 0: 0.556, 1: 0.556, ',': 0.278, l: 0.222, W: 0.944 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const line = fc.record({
  letters: fc.array(fc.constantFrom(...Object.keys(WIDTHS)), { minLength: 1, maxLength: 30 }),
  size: between(5, 30),
  left: between(-300, 600),
  y: between(-300, 800),
});

function set({ letters, size, left, y }) {
  let x = left;
  return letters.map((text) => ({
    text,
    x: (x += size * WIDTHS[text]) - size * WIDTHS[text],
    y,
    width: size * WIDTHS[text],
    size,
  }));
}

test('no glyph of a line that is drawn once is taken for a repeat', () => {
  fc.assert(
    fc.property(line, (each) => findOverprints(set(each)).size === 0),
    { seed: 1, numRuns: 300 },
  );
});

test('a line that is struck again in pieces of any length is left with one of each glyph', () => {
  const shift = between(-0.06, 0.06);
  const property = fc.property(
    line,
    fc.integer({ min: 1, max: 30 }),
    shift,
    shift,
    (each, length, dx, dy) => {
      const once = set(each);
      const drawn = [];
      for (let at = 0; at < once.length; at += length) {
        const piece = once.slice(at, at + length);
        drawn.push(
          ...piece,
          ...piece.map((glyph) => ({ ...glyph, x: glyph.x + dx * each.size, y: glyph.y + dy * each.size })),
        );
      }
      const overprints = findOverprints(drawn);
      assert.deepEqual(
        drawn.filter((_, index) => !overprints.has(index)),
        once,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

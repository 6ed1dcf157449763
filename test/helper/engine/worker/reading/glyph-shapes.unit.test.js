import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readShape } from '../../../../../src/helper/engine/worker/reading/glyph-shapes.ts';

const box = (left, bottom, right, top) => [0, left, bottom, 1, right, bottom, 1, right, top, 1, left, top, 4];

for (const [name, path, text] of [
  ['nothing', [], ' '],
  ['a minus sign', box(0.05, 0.28, 0.5, 0.36), '-'],
  ['a bullet', box(0.1, 0.2, 0.35, 0.45), '•'],
  ['an underscore', box(0, -0.12, 0.5, -0.06), undefined],
  ['an equals sign', [...box(0.05, 0.27, 0.5, 0.3), ...box(0.05, 0.36, 0.5, 0.39)], undefined],
  ['a point', box(0.1, 0, 0.2, 0.1), undefined],
  ['a digit 1', box(0.2, 0, 0.3, 0.7), undefined],
])
  test(`the outline of ${name} reads as ${JSON.stringify(text)}`, () => assert.equal(readShape(path), text));

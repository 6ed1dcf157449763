// How the benchmark tells a blank screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blankShare, isBlank } from '../../bench/ink.js';

const AREA = { x: 0, y: 0, width: 50, height: 50 };
const picture = (greyAt) =>
  Uint8Array.from({ length: 4 * 50 * 50 }, (_, at) => greyAt((at >> 2) % 50, Math.floor(at / 200)));

test('paper and the gap between pages are blank, and soft text is not', () => {
  const [gap, text] = [
    (x, y) => (y > 20 && y < 30 ? 200 : 255),
    (x, y) => (y % 5 === 0 && x % 4 === 0 ? 200 : 255),
  ];
  assert.deepEqual(
    [gap, text].map((greyAt) => isBlank(picture(greyAt), 200, AREA)),
    [true, false],
  );
});

test('each frame counts for as long as it is on the screen', () => {
  const frames = [
    [-50, true],
    [10, false],
    [20, false],
    [70, true],
    [150, false],
  ].map(([time, isBlank]) => ({ time, isBlank }));
  assert.equal(blankShare(frames, 0, 100), 40);
});

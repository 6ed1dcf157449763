import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isBrokenJpeg } from '../../../src/helper/pdfjs/worker/damage/jpeg-faults.ts';

/** A start marker, a table and a scan's header, then these bytes. */
const withScan = (hex) => Buffer.from(`ffd8 ffdb00040102 ffda000300 ${hex}`.replaceAll(' ', ''), 'hex');

for (const [name, scan, isBroken] of [
  ['stuffed bytes, restart markers and fill bytes', '12 ff00 34 ffd0 56 ffff ffd9', false],
  ['a table and a second scan', '12 ffc400040102 ffda000300 34 ffd9', false],
  ['bytes after its end', '12 ffd9 ff77', false],
  ['no end', '12 ff00 34', true],
  ['a marker that does not exist', '12 ff77 34 ffd9', true],
  ['a segment that leads to no marker', '12 ffe1000301 34 ffd9', true],
]) {
  test(`a JPEG with ${name} is ${isBroken ? 'broken' : 'whole'}`, () =>
    assert.equal(isBrokenJpeg(withScan(scan)), isBroken));
}

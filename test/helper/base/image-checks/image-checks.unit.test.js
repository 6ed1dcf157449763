import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { isDamagedFax } from '../../../../src/helper/base/image-checks/check-fax.ts';
import { isDamagedJpeg } from '../../../../src/helper/base/image-checks/check-jpeg.ts';
import { CHEQUE, FAXES, JPEGS } from '../../../fixtures/coded-images.js';
import { fromLatin1, latin1, readFixture } from '../../../harness/files.js';

function resultOf(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
const jpegIsDamaged = (text, height) => resultOf(isDamagedJpeg(fromLatin1(text), height));
const without = (text, start, length) => text.slice(0, start) + text.slice(start + length);

/** Of the places in its second half, the share at which losing 300 bytes is noticed. A smaller loss often leaves the blocks in place. */
function noticedLosses(text, isDamaged) {
  const places = Array.from({ length: 40 }, (_, index) => Math.floor(text.length * (0.5 + index / 100)));
  return places.filter((at) => isDamaged(without(text, at, 300))).length / places.length;
}

for (const name of Object.keys(JPEGS)) {
  const jpeg = latin1(await readFixture(name));

  test(`${name} is sound, also among other bytes`, () => {
    for (const height of [undefined, 130, 100, 9]) assert.equal(jpegIsDamaged(jpeg, height), false);
    assert.equal(jpegIsDamaged(`\r\n${jpeg}\xff\xd8 and a video`), false);
    assert.equal(jpegIsDamaged(`${jpeg.slice(0, -2)}\0\0\0\xff\xff\xff\xd9`), false);
  });

  test(`${name} is damaged if it is cut short, or has lost bytes`, () => {
    for (const length of [0, 100, jpeg.length >> 1, jpeg.length - 12]) {
      assert.equal(jpegIsDamaged(jpeg.slice(0, length)), true, `at ${length}`);
      if (length > 100)
        assert.equal(jpegIsDamaged(`${jpeg.slice(0, length)}\xff\xd9`), true, `ended at ${length}`);
    }
    for (const share of [0.3, 0.5, 0.7])
      for (const end of ['', '\xff\xd9'])
        assert.equal(
          jpegIsDamaged(jpeg.slice(0, share * jpeg.length).padEnd(9 * jpeg.length, '\0') + end),
          true,
        );
    assert.ok(noticedLosses(jpeg, jpegIsDamaged) >= 0.85);
  });
}

const baseline = latin1(await readFixture('cheque-baseline.jpg'));

test('a JPEG is damaged by a code that no table has, a stray marker, or blocks too many', () => {
  const insert = (bytes, at = -900) => baseline.slice(0, at) + bytes + baseline.slice(at);
  assert.equal(jpegIsDamaged(insert('\xff\0'.repeat(5))), true);
  assert.equal(jpegIsDamaged(insert('\xff\xd3')), true);
  assert.equal(jpegIsDamaged(insert(baseline.slice(-3000, -900))), true);
});

test('bytes after a JPEG’s last block do no harm if they are not blocks', () => {
  assert.equal(jpegIsDamaged(`${baseline.slice(0, -2)}scanner\xff\xd9`), false);
});

test('a JPEG that has all its blocks needs no end marker', () => {
  assert.equal(jpegIsDamaged(baseline.slice(0, -2)), false);
});

test('a thumbnail’s end is not taken for that of the JPEG', () => {
  const withThumbnail = (rest) => `\xff\xd8\xff\xe5\0\x06\xff\xd8\xff\xd9${rest}`;
  assert.equal(jpegIsDamaged(withThumbnail(baseline.slice(2))), false);
  assert.equal(jpegIsDamaged(withThumbnail(baseline.slice(2, -60))), true);
});

test('a wrong height in a JPEG’s header does no harm if the PDF has the right one', () => {
  const withHeight = (bytes) => baseline.replace('\xff\xc0\0\x11\x08\0\x8b', `\xff\xc0\0\x11\x08${bytes}`);
  assert.equal(jpegIsDamaged(withHeight('\x10\0')), true);
  for (const height of ['\x10\0', '\0\0', '\0\x40'])
    assert.equal(jpegIsDamaged(withHeight(height), CHEQUE.height), false);
});

for (const [name, format] of Object.entries(FAXES)) {
  const fax = latin1(await readFixture(name));
  const isDamaged = (text, size) =>
    resultOf(
      isDamagedFax(fromLatin1(text), { ...format, columns: CHEQUE.width, rows: CHEQUE.height, ...size }),
    );

  test(`${name} is sound`, () => assert.equal(isDamaged(fax), false));

  test(`${name} is damaged if it is cut short, too wide, or has lost bytes`, () => {
    assert.equal(isDamaged(fax.slice(0, -60)), true);
    assert.equal(isDamaged(fax, { columns: CHEQUE.width - 40 }), true);
    assert.ok(noticedLosses(fax, isDamaged) >= 0.85);
  });
}

test('fax data may end early with its end marker', async () => {
  const format = { k: -1, columns: CHEQUE.width, rows: 2 * CHEQUE.height, isByteAligned: false };
  assert.equal(resultOf(isDamagedFax(await readFixture('cheque-g4.fax'), format)), false);
});

test('any change to an image gives an answer', async () => {
  const [jpeg, fax] = await Promise.all(['cheque-progressive.jpg', 'cheque-g4.fax'].map(readFixture));
  const changes = fc.array(fc.tuple(fc.nat(700), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const changed = (bytes, list) => Object.assign(bytes.slice(), Object.fromEntries(list));
  fc.assert(
    fc.property(changes, fc.integer({ min: -1, max: 1 }), (list, k) => {
      const format = { k, columns: CHEQUE.width, rows: CHEQUE.height, isByteAligned: false };
      assert.equal(typeof resultOf(isDamagedJpeg(changed(jpeg, list))), 'boolean');
      assert.equal(typeof resultOf(isDamagedFax(changed(fax, list), format)), 'boolean');
    }),
    { seed: 1, numRuns: 200 },
  );
});

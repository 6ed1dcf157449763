import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { adler32, inflateSmall } from '../../../../src/helper/engine/worker/core/inflate-small.ts';

const text = Buffer.from('2026-01-31 Balance 1,234.56\n'.repeat(500));

test('small streams are left to the browser at first, and then inflated here', () => {
  const results = Array.from({ length: 202 }, (_, index) => inflateSmall(deflateSync(`${index}${text}`)));
  assert.deepEqual(
    results.flatMap((bytes) => (bytes ? Buffer.from(bytes).toString() : [])),
    [`200${text}`, `201${text}`],
  );
});

test('a stream that is changed, cut short or too long is left to the checks of the other way', () => {
  const stored = deflateSync(text.subarray(0, 100), { level: 0 });
  assert.ok(inflateSmall(stored));
  const changed = stored.map((byte, at) => (at === 20 ? byte ^ 1 : byte));
  for (const stream of [changed, deflateSync(text).subarray(0, -9), deflateSync(Buffer.alloc(70_000, 'a'))])
    assert.equal(inflateSmall(stream), undefined);
});

test('the checksum is that of zlib, also where the sums grow fastest', () => {
  for (const bytes of [Buffer.alloc(0), text, Buffer.alloc(100_000, 0xff)]) {
    const packed = deflateSync(bytes);
    assert.equal(adler32(bytes), packed.readUInt32BE(packed.length - 4));
  }
});

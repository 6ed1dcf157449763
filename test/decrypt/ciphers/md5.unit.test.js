import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { md5 } from '../../../src/decrypt/base/md5.ts';

test('MD5 agrees with OpenSSL at every length of up to four blocks', () => {
  const bytes = Uint8Array.from({ length: 257 }, (_, at) => at * 151);
  for (let length = 0; length <= 256; length++) {
    const message = bytes.subarray(1, 1 + length);
    assert.equal(Buffer.from(md5(message)).toString('hex'), createHash('md5').update(message).digest('hex'));
  }
});

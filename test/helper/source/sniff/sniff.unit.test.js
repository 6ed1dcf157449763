import { describe, it } from 'node:test';
import { expect } from 'chai';
import { isEncrypted } from '../../../../src/helper/open/is-encrypted.ts';
import { findLock } from '../../../../src/helper/source/sniff/find-lock.ts';
import { SCHEMES } from '../../../fixtures/encrypted.js';
import { bytesOf, edited } from '../../../harness/files.js';

describe('isEncrypted', () => {
  it('goes by the trailer, not by the word', async () => {
    expect(await isEncrypted(await edited('plain', '/Subtype /XML', '/Encrypt 1'))).to.equal(false);
    expect(await isEncrypted(await bytesOf('no-user-password'))).to.equal(true);
  });

  it('finds the trailer when the pointer to it is wrong', async () => {
    expect(await isEncrypted(await edited('qpdf-r6', 'startxref\n', 'startxref9'))).to.equal(true);
  });
});

describe('findLock', () => {
  it('describes the encryption of every file that needs a password', async () => {
    for (const [name, { is }] of Object.entries(SCHEMES)) {
      const { revision, cipher, keyBits } = await findLock(await bytesOf(name));
      expect([revision, cipher, keyBits], name).to.eql(is);
    }
  });

  it('finds none where the pages open without one', async () => {
    for (const name of ['plain', 'no-user-password', 'attachments-only'])
      expect(await findLock(await bytesOf(name)), name).to.equal(undefined);
  });
});

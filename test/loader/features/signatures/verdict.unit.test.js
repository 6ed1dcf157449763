import { describe, it } from 'node:test';
import { expect } from 'chai';
import { isReassuring } from '../../../../src/helper/document/reassurance.ts';
import { displayName, signerName } from '../../../../src/loader/features/signatures/names.ts';
import { explain, summarise, summariseVersion } from '../../../../src/loader/features/signatures/verdict.ts';

const GOOD = {
  kind: 'signature',
  signer: { name: 'Bank', organization: null, issuer: 'Root' },
  integrity: 'intact',
  identity: 'trusted',
  changesAfter: 'none',
  changes: [],
  reason: null,
  revocation: 'no-data',
  isWeak: false,
};
const after = (change) => ({
  changes: [change],
  changesAfter: ['form-values', 'signatures'].includes(change) ? 'forms-and-signatures' : change,
});
const UNKNOWN = { identity: 'unknown' };
const IN_DOUBT = { ...UNKNOWN, reason: 'unreadable-revocation-data' };
const STAMP = { kind: 'timestamp' };
const inWords = ({ tone, keys }) => [tone, ...keys].join(' ');
const lineFor = (...signatures) => inWords(summarise(signatures.map((each) => ({ ...GOOD, ...each }))));

describe('the line', () => {
  for (const [expected, name, ...signatures] of [
    ['good signedBy notChanged', 'three good answers', {}],
    [
      'good signedBy notChanged',
      'a timestamp that is not trusted',
      after('validation-data'),
      { ...STAMP, ...UNKNOWN },
    ],
    ['neutral signedBy signaturesAdded', 'two trusted signers', after('signatures'), {}],
    ['caution signedBy signaturesAdded', 'a stranger’s signature on top', after('signatures'), UNKNOWN],
    ['caution signedBy signaturesAdded', 'a visible timestamp', after('signatures'), STAMP],
    [
      'neutral signedBy notChanged',
      'a stranger’s signature underneath',
      { ...UNKNOWN, ...after('signatures') },
      {},
    ],
    ['caution signedBy formValuesChanged', 'a field filled between two signers', after('form-values'), {}],
    ['caution signedBy annotationsChanged', 'an annotation', after('annotations')],
    ['caution signedBy weakSignature', 'SHA-1', { isWeak: true }],
    ['neutral signerUnverified', 'an unknown signer', UNKNOWN],
    ['caution signerUnverified', 'a signer who may be revoked', IN_DOUBT],
    ['neutral signerUnverified', 'an unknown signer with a trusted timestamp', UNKNOWN, STAMP],
    [
      'caution signerUnverified annotationsChanged',
      'an unknown signer and an annotation',
      { ...UNKNOWN, ...after('annotations') },
    ],
    [
      'neutral signedBy notChanged',
      'a timestamp that cannot be checked',
      after('validation-data'),
      { ...STAMP, integrity: 'unchecked' },
    ],
    ['neutral timestampOnly', 'a trusted timestamp alone', STAMP],
    ['caution certificateExpired', 'an expired certificate', { identity: 'expired' }],
    [
      'caution signatureUnchecked',
      'an unchecked signature with a trusted certificate',
      { integrity: 'unchecked' },
    ],
    ['caution signatureUnchecked', 'a check that failed'],
    ['warning certificateRevoked', 'a revoked certificate', { identity: 'revoked' }],
    ['warning signatureBroken', 'a broken timestamp', {}, { ...STAMP, integrity: 'broken' }],
    ['warning contentChanged', 'a change that a trusted signer then signed', after('content'), {}],
  ])
    it(`is "${expected}" for ${name}`, () => expect(lineFor(...signatures)).to.equal(expected));

  it('reassures, or names the signer, only for the right answers', () => {
    for (const integrity of ['intact', 'broken', 'unchecked'])
      for (const identity of ['trusted', 'unknown', 'expired', 'revoked'])
        for (const change of ['validation-data', 'form-values', 'signatures', 'annotations', 'content']) {
          const signature = { ...GOOD, integrity, identity, ...after(change) };
          const isTrusted = integrity === 'intact' && identity === 'trusted';
          const { tone, signers = [] } = summarise([signature]);
          expect(tone === 'good').to.equal(isTrusted && change === 'validation-data');
          expect(signers.length > 0).to.equal(isTrusted && change !== 'content');
          expect(explain(signature).some((answer) => answer.tone === 'good')).to.equal(
            isTrusted && change !== 'content',
          );
        }
  });

  it('is green exactly when the pages leave out their "not verified" layers', () => {
    const kinds = [
      ...[{}, UNKNOWN, { identity: 'expired' }, { identity: 'revoked' }, { isWeak: true }],
      ...['broken', 'unchecked'].map((integrity) => ({ integrity })),
      ...['validation-data', 'form-values', 'signatures', 'annotations', 'content'].map(after),
    ].flatMap((each) => [
      { ...GOOD, ...each },
      { ...GOOD, ...each, ...STAMP },
    ]);
    const lists = [[], ...kinds.flatMap((first) => [[first], ...kinds.map((second) => [first, second])])];
    for (const all of lists)
      expect(isReassuring(all), JSON.stringify(all)).to.equal(summarise(all).tone === 'good');
  });

  it('says whose version is showing, and does not reassure about the file', () => {
    expect(inWords(summariseVersion({ ...GOOD, ...after('content') }))).to.equal(
      'neutral viewingSigned signedBy',
    );
    expect(inWords(summariseVersion({ ...GOOD, identity: 'revoked' }))).to.equal(
      'warning viewingSigned certificateRevoked',
    );
  });
});

describe('the details', () => {
  it('name revocation data that cannot be read as the cause', () => {
    expect(inWords(explain({ ...GOOD, ...IN_DOUBT })[1])).to.equal('caution revocationUnreadable');
  });

  it('do not call a broken file unchanged', () => {
    expect(explain({ ...GOOD, integrity: 'broken' }).map(inWords)).to.eql(['warning signatureMismatch']);
  });

  it('name a change that the signer forbade', () => {
    const signature = {
      ...GOOD,
      changes: ['annotations'],
      changesAfter: 'content',
      reason: 'forbidden-change',
    };
    expect(inWords(explain(signature)[0])).to.equal('warning annotationsChanged changeForbidden');
  });
});

describe('a name', () => {
  it('is short, on one line, and cannot leave its isolate', () => {
    expect(displayName('A\n\u2069\u202e  B')).to.equal('\u2068A B\u2069');
    expect(displayName('x'.repeat(99))).to.equal(`\u2068${'x'.repeat(64)}…\u2069`);
  });

  it('has its organization, unless that adds nothing', () => {
    const plain = (name, organization) => signerName({ name, organization }).replace(/[\u2068\u2069]/g, '');
    expect([plain('Desk', 'Bank'), plain('Bank', 'Bank plc'), plain('Bank', null)]).to.eql([
      'Desk (Bank)',
      'Bank',
      'Bank',
    ]);
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { withAsciiDigits } from '../../../src/decrypt/base/typed-text.ts';
import { passwordSpellings } from '../../../src/decrypt/keys/password-spellings.ts';

const spellingsOf = (typed, revision) =>
  passwordSpellings(typed, revision).map((bytes) => new TextDecoder().decode(bytes));

describe('the spellings of a password', () => {
  for (const revision of [3, 6]) {
    for (const typed of [
      '\u200e4821',
      '\u202a4821\u202c',
      '\u2066 4821\u2069',
      '٤٨٢١',
      '۴۸۲۱',
      '४८२१',
      '৪৮২১',
      '\u200f٤٨٢١ ',
    ])
      it(`include 4821 for ${JSON.stringify(typed)} in revision ${revision}`, () => {
        expect(spellingsOf(typed, revision)).to.include('4821');
      });

    it(`keep the digits that were typed, with or without marks, in revision ${revision}`, () => {
      expect(spellingsOf('\u200f٤٨٢١', revision)).to.include.members(['\u200f٤٨٢١', '٤٨٢١']);
    });

    it(`never make marks alone the empty password, in revision ${revision}`, () => {
      expect(spellingsOf('\u200e', revision)).not.to.include('');
    });
  }

  it('are one for plain digits, so that a wrong password costs one hash', () => {
    expect(spellingsOf('4821', 6)).to.eql(['4821']);
  });
});

describe('withAsciiDigits', () => {
  it('reads every decimal numbering system that Intl writes', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      const written = (9876543210).toLocaleString('en', { numberingSystem, useGrouping: false });
      if (/^\p{Nd}+$/u.test(written))
        expect(withAsciiDigits(written), numberingSystem).to.equal('9876543210');
    }
  });
});

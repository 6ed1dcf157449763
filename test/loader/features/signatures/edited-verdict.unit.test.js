import { describe, it } from 'node:test';
import { expect } from 'chai';
import { editedAnswers, editedLine } from '../../../../src/loader/features/signatures/edited-verdict.ts';

const inWords = ({ tone, keys }) => [tone, ...keys].join(' ');
function fromWords(words) {
  const [tone, ...keys] = words.split(' ');
  return { tone, keys };
}

describe('with values that nobody signed', () => {
  for (const [before, after] of [
    ['good signedBy notChanged', 'caution signedBy editsNotSigned'],
    ['neutral signerUnverified', 'caution signerUnverified editsNotSigned'],
    ['caution signedBy weakSignature', 'caution signedBy weakSignature editsNotSigned'],
    ['caution signedBy formValuesChanged', 'caution signedBy formValuesChanged'],
    ['warning contentChanged', 'warning contentChanged'],
  ])
    it(`the line "${before}" is "${after}"`, () =>
      expect(inWords(editedLine(fromWords(before)))).to.equal(after));

  it('the details keep each warning, and no tick or claim that nothing has changed', () => {
    const answers = ['good signatureIntact', 'warning certificateRevoked', 'good validationAdded'];
    expect(editedAnswers(answers.map(fromWords)).map(inWords)).to.eql([
      'neutral signatureIntact',
      'warning certificateRevoked',
      'caution editsNotSigned',
    ]);
  });
});

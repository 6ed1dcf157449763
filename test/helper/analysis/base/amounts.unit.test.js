import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  decimalMarkOf,
  isAmount,
  isNumber,
  readAmount,
} from '../../../../src/helper/analysis/base/amounts.ts';

describe('amounts', () => {
  for (const [text, mark, value] of [
    ['1,234.56', '.', 1234.56],
    ['1.234,56', ',', 1234.56],
    ['1,23,456.00', '.', 123456],
    ['1 234', ',', 1234],
    ['1\u202f234,50 €', ',', 1234.5],
    ['CHF 1’234.50', '.', 1234.5],
    ['(12.00)', '.', -12],
    ['($12.00)', '.', -12],
    ['-$12.00', '.', -12],
    ['$ −12.00', '.', -12],
    ['12.00 CR', '.', 12],
    ['12.00Dr', '.', -12],
    ['12,00 S', ',', -12],
    ['12.00-', '.', -12],
    ['12,-', ',', 12],
    ['.50', '.', 0.5],
    ['¥1,200', '.', 1200],
    ['△1,200円', '.', -1200],
    ['KWD 1,234.500', '.', 1234.5],
    ['Rs. 500', '.', 500],
    ['١٬٢٣٤٫٥٠', '.', 1234.5],
  ])
    it(`reads ${text}`, () => expect([isAmount(text), readAmount(text, mark)]).to.eql([true, value]));

  for (const text of [
    '01.11.25',
    '2025-11-01',
    '12 NOV',
    '1/2',
    '12.00 13.00',
    '1,2,3',
    'Rent',
    '',
    '-',
    '-1-',
  ])
    it(`takes "${text}" for no number`, () => expect(isNumber(text)).to.equal(false));

  it('takes a year or a count for a number, and not for money', () => {
    for (const text of ['2025', '7', '1.5']) expect([isNumber(text), isAmount(text)]).to.eql([true, false]);
  });

  it('tells the decimal mark only from numbers that can be read one way', () => {
    expect(decimalMarkOf(['1.234', '12,50', 'Rent'])).to.equal(',');
    expect(decimalMarkOf(['1,234', '0.500'])).to.equal('.');
    expect(decimalMarkOf(['1,234', '500'])).to.equal(undefined);
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { toPattern } from '../../../../src/helper/analysis/text/query.ts';
import { findMatches } from '../../../../src/helper/analysis/text/search.ts';

const found = (text, query) =>
  findMatches(text, toPattern(query)).map(({ start, end }) => text.slice(start, end));

/** A text, a query, and what it finds. */
const CASES = [
  ['Café CAFE cafe\u0301', 'cafe', ['Café', 'CAFE', 'cafe\u0301']],
  ['Straße, Øre, İzmir', 'STRASSE, ore, izmir', ['Straße, Øre, İzmir']],
  ['the ﬁrst ofﬁce', 'office', ['ofﬁce']],
  ['closing\nbalance', 'closing  balance', ['closing\nbalance']],
  ['trans-\naction', 'transaction', ['trans-\naction']],
  ['e-\nmail', 'e-mail', ['e-\nmail']],
  ['1,234.56 1,234x56 1,2 34.56', '1,234.56', ['1,234.56']],
  ['−12.00 (a+b) $5', '-12.00 (a+b) $5', ['−12.00 (a+b) $5']],
  ['1\u202f234,56', '1 234,56', ['1\u202f234,56']],
  ['at one', 'atone', []],
  ['日本\n語 テスト', '日本語テスト', ['日本\n語 テスト']],
  ['ｶﾞｽ カス １２', 'ガス', ['ｶﾞｽ']],
  ['שָׁלוֹם', 'שלום', ['שָׁלוֹם']],
  ['إِبريل ١٤', 'ابريل 14', ['إِبريل ١٤']],
  ['कम काम', 'काम', ['काम']],
  ...['1,234.56', '1.234,56', '1 234,56', '1’234.56', '1234,56', '١٬٢٣٤٫٥٦'].flatMap((printed) =>
    ['1234.56', '1234,56', '1,234.56', '1.234,56', '1 234,56'].map((query) => [
      `Rent\t${printed}`,
      query,
      [printed],
    ]),
  ),
  ['1,23,450.00', '123450.00', ['1,23,450.00']],
  ['$1819.14', '1,819.14', ['1819.14']],
  ['1,300.00 21,300.00 13.00', '1300', ['1,300']],
  ['$ 1,300.00', '$1300', ['$ 1,300']],
  ['−1 234,56 1,234.56', '-1234.56', ['−1 234,56']],
  ['12,500.00 12,50', '12.50', ['12,50']],
  ['1,234,567', '1234.56', []],
  ['13,000.00 12.500', '1300', []],
  ['-$12.50 12.50- 112.50-', '-12.50', ['-$12.50', '12.50-']],
  ['IBAN GB00 TEST 1234 5678', 'gb00test12345678', ['GB00 TEST 1234 5678']],
  ['4417 1234 5678 9113', '4417123456789113', ['4417 1234 5678 9113']],
  ['1,234.567', '1234.567', ['1,234.567']],
  ['01.03.2026 1.32', '01.03.2026', ['01.03.2026']],
  // Digits never run from one cell or row into the next.
  ['Fee\t12.50\n06/10\tRent', '500', []],
  ['12\t345.00', '12345', []],
  ['12\t345.00', '12 345', []],
  ['12.50 300.00', '50300', []],
  ['84.25¹', '84.251', []],
  ['950.00-\n12 May', '950.0012', []],
  ['Rent\t950.00\t2,550.00', 'rent 950.00 2550', ['Rent\t950.00\t2,550']],
];

describe('matching', () => {
  for (const [text, query, matches] of CASES)
    it(`${JSON.stringify(query)} in ${JSON.stringify(text)}`, () =>
      expect(found(text, query)).to.eql(matches));

  it('gives the right offsets after any text', () => {
    const any = fc.string({ unit: fc.constantFrom(...'aßﬁé\u0301\u00ad㍿𝐀 İ\n') });
    const holds = (before, after) =>
      void expect(found(`${before} Zürich ${after}`, 'zurich')).to.eql(['Zürich']);
    fc.assert(fc.property(any, any, holds), { seed: 4 });
  });
});

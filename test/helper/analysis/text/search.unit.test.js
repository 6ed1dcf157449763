import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { findMatches, toPattern } from '../../../../src/helper/analysis/text/search.ts';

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

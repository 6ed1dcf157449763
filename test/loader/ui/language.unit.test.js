import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ENGLISH } from '../../../src/loader/ui/language/tables/en.ts';

const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort();

describe('language tables', () => {
  for (const language of ['es', 'pt', 'fr', 'de', 'id', 'hi', 'ar', 'ja', 'zh']) {
    it(`${language} keeps every placeholder`, async () => {
      const { default: table } = await import(`../../../src/loader/ui/language/tables/${language}.ts`);
      for (const [key, english] of Object.entries(ENGLISH))
        expect(placeholders(table[key]), key).to.eql(placeholders(english));
    });
  }
});

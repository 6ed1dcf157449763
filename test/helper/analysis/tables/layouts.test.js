import { expect } from 'chai';
import { open } from '../../../harness/documents.js';

const read = (name) => fetch(new URL(`../../../fixtures/tables/${name}`, import.meta.url));
const EXPECTED = await (await read('expected.json')).json();
const contentOf = ({ page, headings, rows, balances }) => ({ page, headings, rows, balances });
const isSame = (a, b) => JSON.stringify(contentOf(a)) === JSON.stringify(contentOf(b));

describe('the tables of statements from many countries', () => {
  for (const [name, expected] of Object.entries(EXPECTED))
    it(name, async () => {
      const document = await open(await (await read(name)).arrayBuffer());
      const found = [];
      // From the last page, so that carried headings cannot depend on what was read before.
      for (let page = document.pageCount; page > 0; page--)
        found.unshift(...(await document.getTables(page)));
      const isOptional = (table) => expected.some((each) => each.optional && isSame(each, table));
      expect(found.filter((table) => !isOptional(table)).map(contentOf)).to.eql(
        expected.filter(({ optional }) => !optional).map(contentOf),
      );
    });
});

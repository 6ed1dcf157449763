import { describe, it } from 'node:test';
import { expect } from 'chai';
import { pageNamed } from '../../../src/helper/document/page-labels.ts';

describe('pageNamed', () => {
  const LABELS = ['i', 'ii', '1', '2', '٣'];
  for (const [typed, labels, page] of [
    ['٣', null, 3],
    [' १२ ', null, 12],
    ['\u200f７', null, 7],
    ['II', LABELS, 2],
    ['٢', LABELS, 4],
    ['3', LABELS, 5],
    ['9', LABELS, 9],
    ['', ['', 'a'], undefined],
    ['x', LABELS, undefined],
  ])
    it(`gives ${page} for ${JSON.stringify(typed)}`, () => expect(pageNamed(typed, labels)).to.equal(page));
});

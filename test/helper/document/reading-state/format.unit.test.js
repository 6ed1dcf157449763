import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readHighlight, readState } from '../../../../src/helper/document/reading-state/format.ts';

const JSON_1 = readFileSync(new URL('../../../fixtures/reading-state-1.json', import.meta.url), 'utf8');
const VERSION_1 = JSON.parse(JSON_1);
const LAST_PAGE = 20;

describe('the format of the reading state', () => {
  it('reads version 1, as JSON or as an object, and drops unknown fields', () => {
    for (const state of [JSON_1, { ...VERSION_1, text: 'private' }])
      expect(readState(state, LAST_PAGE)).to.eql(VERSION_1);
  });

  it("rounds a highlight's rectangles, and works out a missing box", () => {
    const rects = [
      { x: 1.004, y: 2, width: 10, height: 5 },
      { x: 4, y: 8, width: 20, height: 5 },
    ];
    const highlight = readHighlight({ id: 'a', page: 1, color: '#ffee00', opacity: 0.4, rects }, 'it', 1);
    expect([highlight.rects[0].x, highlight.box]).to.eql([1, { x: 1, y: 2, width: 23, height: 11 }]);
  });

  it('names the field that is wrong', () => {
    const [highlight] = VERSION_1.highlights;
    for (const [cause, changes] of Object.entries({
      'position.left is not a number from 0 to 1': { position: { ...VERSION_1.position, left: NaN } },
      'bookmarks[0].page is not a number from 1 to 20': { bookmarks: [{ id: 'a', page: 21 }] },
      'highlights[0].rects is empty': { highlights: [{ ...highlight, rects: [] }] },
      'two of its marks have one id': { bookmarks: [{ id: highlight.id, page: 1 }] },
    }))
      expect(() => readState({ ...VERSION_1, ...changes }, LAST_PAGE))
        .to.throw(cause)
        .with.property('code', 'invalid-reading-state');
  });
});

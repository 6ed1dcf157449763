import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dictionaryOf, referenceTo } from '../../../src/helper/pdf/make-values.ts';
import { pageNodes, pagesOf } from '../../../src/helper/pdf/page-tree.ts';

const kids = (...list) => ({ Kids: list.map((kid) => (kid instanceof Map ? kid : referenceTo(kid))) });

/** The objects are numbered from 0, which is the root of the tree. */
function revisionOf(...objects) {
  const dictionaries = objects.map(dictionaryOf);
  return {
    trailer: dictionaryOf({ Root: dictionaryOf({ Pages: referenceTo(0) }) }),
    read: ({ number }) => dictionaries[number] ?? null,
  };
}
const pagesIn = (revision) => [...pagesOf(revision)].map(({ reference }) => reference.number);
const nodesIn = (revision) => [...pageNodes(revision)].map(({ id }) => parseInt(id));

it('the page tree is walked in page order, and once even if it has a cycle', () => {
  const revision = revisionOf(kids(1, 2, 9, 2), kids(3, 0), {}, {});
  assert.deepEqual(pagesIn(revision), [3, 2]);
  assert.deepEqual(nodesIn(revision), [0, 1, 3, 2]);
});

it('a page inherits its size and rotation from its nearest ancestor', () => {
  const revision = revisionOf(
    { ...kids(1, 2), MediaBox: [300, 400, 0, 0], Rotate: -90 },
    { ...kids(3), CropBox: [100, 100, 900, 200], Rotate: 540 },
    {},
    {},
  );
  assert.deepEqual(
    [...pagesOf(revision)].map(({ view, rotate }) => [...view, rotate]),
    [
      [100, 100, 300, 200, 180],
      [0, 0, 300, 400, 270],
    ],
  );
});

it('pages below a direct node are shown, but are not matched across revisions', () => {
  const revision = revisionOf(kids(dictionaryOf(kids(1)), 2), {}, {});
  assert.deepEqual(pagesIn(revision), [1, 2]);
  assert.deepEqual(nodesIn(revision), [0, 2]);
});

it('a page that has kids is still a page, and a direct page is refused', () => {
  assert.deepEqual(pagesIn(revisionOf(kids(1), { Type: 'Page', ...kids(2) }, {})), [1]);
  assert.throws(() => pagesIn(revisionOf(kids(dictionaryOf({})))), /not an indirect object/);
});

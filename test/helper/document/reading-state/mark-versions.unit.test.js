import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MarkVersions } from '../../../../src/helper/document/reading-state/mark-versions.js';

class Tab {
  marks = new Map();
  versions = new MarkVersions();

  /** Adds, edits or removes a mark, and returns what would be stored. */
  write(id, page) {
    if (page) this.marks.set(id, { id, page });
    else this.marks.delete(id);
    this.versions.record([...this.marks.values()]);
    return MarkVersions.of([...this.marks.values()], this.versions.stored);
  }

  read(stored) {
    for (const [id, mark] of this.versions.merge(stored))
      if (mark) this.marks.set(id, mark);
      else this.marks.delete(id);
  }
}

test('a mark that the writer had not seen stays, and one that it removed goes', () => {
  const [first, second] = [new Tab(), new Tab()];
  second.read(first.write('old', 1));
  first.write('new', 2);
  first.read(second.write('old', 0));
  assert.deepEqual([...first.marks.keys()], ['new']);
});

test('a mark that is removed and put back returns in the other tab', () => {
  const [first, second] = [new Tab(), new Tab()];
  for (const page of [1, 0, 1]) second.read(first.write('a', page));
  assert.deepEqual([...second.marks.keys()], ['a']);
});

test('thousands of marks that are removed at once all go in the other tab', () => {
  const [first, second] = [new Tab(), new Tab()];
  for (let id = 0; id < 5000; id++) first.marks.set(String(id), { id: String(id), page: 1 });
  second.read(first.write('a', 1));
  first.marks.clear();
  second.read(first.write('a', 0));
  assert.equal(second.marks.size, 0);
});

test('tabs agree once they have read every write, in any order', () => {
  const step = fc.record({ by: fc.nat(2), id: fc.constantFrom('a', 'b'), page: fc.nat(2), read: fc.nat() });
  const agree = fc.property(fc.array(step), (steps) => {
    const tabs = [new Tab(), new Tab(), new Tab()];
    const writes = [];
    for (const { by, id, page, read } of steps) {
      writes.push(tabs[by].write(id, page));
      tabs[by].read(writes[read % writes.length]);
    }
    for (const tab of tabs) for (const stored of writes.reverse()) tab.read(stored);
    assert.deepEqual([tabs[1].marks, tabs[2].marks], [tabs[0].marks, tabs[0].marks]);
  });
  fc.assert(agree, { seed: 1 });
});

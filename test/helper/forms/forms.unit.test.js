import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findPrintedLabels } from '../../../src/helper/forms/editing/printed-label.js';
import { fingerprintOf, seal, unseal } from '../../../src/helper/forms/editing/seal.js';
import { parseAppearance } from '../../../src/helper/forms/acroform/read-style.js';
import { layOutValue, MIN_FONT_SIZE } from '../../../src/helper/forms/text/lay-out-value.js';

const SEEDED = { seed: 1, numRuns: 300 };
const measure = (text) => 0.5 * [...text].length;
const style = (more) => ({
  size: { width: 104, height: 20 },
  fontSize: 10,
  align: 'left',
  inset: 0,
  ...more,
});
const layOut = (field, value, more) => layOutValue({ type: 'text', ...field }, style(more), value, measure);

describe('laying out a value', () => {
  it('aligns one line', () => {
    const starts = ['left', 'center', 'right'].map((align) => layOut({}, 'abcd', { align }).lines[0].x);
    assert.deepEqual(starts, [2, 42, 82]);
  });

  it('shrinks a line that is too long, and says when even that fails', () => {
    const outcomes = [20, 40, 60].map((length) => layOut({}, 'x'.repeat(length)));
    assert.deepEqual(
      outcomes.map(({ fontSize, fits }) => [fontSize, fits]),
      [
        [10, true],
        [5, true],
        [MIN_FONT_SIZE, false],
      ],
    );
  });

  it('centres each character of a comb in its cell, from the side that it is aligned to', () => {
    const middles = (align) =>
      layOut({ isComb: true, maxLength: 4 }, '12', { align, size: { width: 80, height: 20 } }).lines.map(
        ({ x }) => x + 2.5,
      );
    assert.deepEqual(['left', 'center', 'right'].map(middles), [
      [10, 30],
      [30, 50],
      [50, 70],
    ]);
  });

  it('scrolls a list to its chosen option, and says when one is out of sight', () => {
    const options = [...'abcdef'];
    const list = (value) =>
      layOut({ type: 'list', options, optionLabels: options }, value, { size: { width: 99, height: 26 } });
    assert.deepEqual(
      [list('e').lines.map(({ text }) => text), list('e').fits, list(['a', 'f']).fits],
      [['d', 'e'], true, false],
    );
  });

  it('loses no letter in wrapping, and keeps each line inside a field that it says it fits', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'ab1  \n₹'), maxLength: 300, size: 'max' });
    const sizes = fc.record({
      width: fc.integer({ min: 10, max: 300 }),
      height: fc.integer({ min: 8, max: 200 }),
    });
    const property = fc.property(texts, sizes, fc.constantFrom(0, 9, 14), (text, size, stated) => {
      const { lines, fontSize, fits } = layOut({ isMultiline: true }, text, { size, fontSize: stated });
      assert.equal(
        lines
          .map((line) => line.text)
          .join('')
          .replace(/\s/g, ''),
        text.replace(/\s/g, ''),
      );
      for (const { text, x, y } of fits ? lines : [])
        assert.ok(x + fontSize * measure(text) <= size.width && y <= size.height);
    });
    fc.assert(property, SEEDED);
  });
});

describe('a default appearance string', () => {
  it('gives its last font and colour', () => {
    assert.deepEqual(parseAppearance('1 g/F#31 9.5 Tf 0 0 1 rg'), {
      fontName: 'F1',
      fontSize: 9.5,
      color: [0, 0, 1],
    });
    assert.deepEqual(parseAppearance('0 1 1 0 k /Helv 0 Tf'), {
      fontName: 'Helv',
      fontSize: 0,
      color: [1, 0, 0],
    });
  });

  it('is black, with an automatic size, if it is malformed', () => {
    for (const text of ['', 'Tf rg', '/F x Tf 1 rg'])
      assert.deepEqual(
        { ...parseAppearance(text), fontName: '' },
        { fontName: '', fontSize: 0, color: [0, 0, 0] },
      );
  });
});

describe('sealed values', () => {
  const draft = { values: [['town', 'Łódź']], edited: ['town'] };
  const key = (byte) => new Uint8Array(32).fill(byte);

  it('open with their key alone, and not once they are changed', () => {
    const sealed = seal(draft, key(1));
    assert.deepEqual([unseal(sealed, key(1)), unseal(sealed, key(2))], [draft, undefined]);
    assert.ok(!Buffer.from(sealed.data).includes('town'));
    sealed.data[0] ^= 1;
    assert.equal(unseal(sealed, key(1)), undefined);
  });

  it('have a fingerprint that ignores their order, and needs the key', () => {
    const of = (values, byte = 1) => fingerprintOf(new Map(Object.entries(values)), key(byte));
    const values = { a: 'x', b: ['1', '2'] };
    assert.equal(of(values), of({ b: ['2', '1'], a: 'x' }));
    assert.equal(new Set([of(values), of(values, 2), of({ ...values, a: 'y' }), of({})]).size, 4);
  });

  it('do not show how long they are', () => {
    const lengthOf = (value) => seal({ values: [['a', value]], edited: [] }, key(1)).data.length;
    assert.equal(lengthOf('x'), lengthOf('x'.repeat(500)));
  });
});

describe('printed labels', () => {
  const run = (text, x, y) => ({ text, x, y, length: 5 * text.length, angle: 0, fontSize: 10 });
  const labelOf = (rect, runs, option) =>
    [...findPrintedLabels([{ rect, rotation: 0, option }], runs).values()][0];
  const BOX = { x: 200, y: 100, width: 100, height: 14 };

  it('come from above a field, or from its left across a row of dots', () => {
    assert.equal(labelOf(BOX, [run('Margin', 0, 110), run('Last name', 200, 97)]), 'Last name');
    assert.equal(
      labelOf(BOX, [run('Margin', 0, 110), run('Wages . . . . . .', 90, 110), run('7', 190, 110)]),
      'Wages 7',
    );
  });

  it('come from the right of a check box, up to the next column', () => {
    assert.equal(
      labelOf({ ...BOX, width: 14 }, [run('Single', 218, 110), run('Other', 300, 110)], 'Yes'),
      'Single',
    );
  });

  it('are never the field’s own value', () => {
    assert.equal(labelOf(BOX, [run('Ann', 202, 110)]), undefined);
  });
});

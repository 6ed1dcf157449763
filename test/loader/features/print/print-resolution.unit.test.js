import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  CANVAS_BUDGET_PIXELS,
  resolutionToFit,
} from '../../../../src/loader/features/print/print-resolution.ts';

const { desktop, phone } = CANVAS_BUDGET_PIXELS;
const a4 = (count) => Array(count).fill({ width: 595, height: 842 });

describe('the resolution of pages that cannot be packed', () => {
  it('falls as the pages get more, but stays legible', () => {
    const fitted = [1, 10, 44, 160, 330].map((count) => resolutionToFit(a4(count), desktop, true));
    expect(fitted).to.eql([400, 400, 190, 100, 100]);
  });

  it('is no finer than the author allows', () => {
    expect(resolutionToFit(a4(1), desktop, false)).to.equal(150);
  });

  it('names the limit where the pages would not fit in memory', () => {
    expect(() => resolutionToFit(a4(100), phone, true))
      .to.throw(/about 99 pages/)
      .with.property('code', 'too-large');
  });
});

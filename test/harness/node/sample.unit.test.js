import { describe, it } from 'node:test';
import { expect } from 'chai';
import { sample } from './sample.js';

describe('a sample', () => {
  const items = Array.from({ length: 40 }, (_, index) => index);
  const take = (share, seed) => sample(items, String, { share, seed });

  it('has its share of the items in their order, and never none', () => {
    expect(take(1, '1')).to.eql(items);
    expect(take(0.25, '1')).to.eql(take(0.25, '1').sort((a, b) => a - b));
    expect([0.25, 0.001].map((share) => take(share, '1').length)).to.eql([10, 1]);
  });

  it('is the same for one seed, and differs for another', () => {
    expect(take(0.25, '1')).to.eql(take(0.25, '1')).and.not.eql(take(0.25, '2'));
  });
});

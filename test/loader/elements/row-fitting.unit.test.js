import { describe, it } from 'node:test';
import { expect } from 'chai';
import { commandsThatFit } from '../../../src/loader/elements/toolbar/row-fitting.ts';

const COMMANDS = [
  { key: 'print', priority: 1 },
  { key: 'zoomOut', priority: 2, group: 'zoom' },
  { key: 'zoomIn', priority: 2, group: 'zoom' },
  { key: 'rotate' },
  { key: 'search', priority: 3 },
];
const fitting = (width) => commandsThatFit(COMMANDS, width).map(({ key }) => key);

describe("the toolbar's row", () => {
  it('keeps the order, and never holds a command with no priority', () => {
    expect(fitting(1000)).to.eql(['print', 'zoomOut', 'zoomIn', 'search']);
  });

  it('drops the lowest priority first, and a pair together with its value', () => {
    expect([fitting(184), fitting(183), fitting(43)]).to.eql([
      ['zoomOut', 'zoomIn', 'search'],
      ['search'],
      [],
    ]);
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { readArrangement } from '../../../../src/loader/view/viewport/arrangement.ts';
import { currentPage } from '../../../../src/loader/view/viewport/current-page.ts';
import { PageLayout } from '../../../../src/loader/view/viewport/page-layout.ts';
import { anchorOf, cameraAt } from '../../../../src/loader/view/viewport/scroll-anchor.ts';
import { ScrollRange } from '../../../../src/loader/view/viewport/scroll-range.ts';

const SEEDED = { seed: 1, numRuns: 100 };
const METRICS = { view: { width: 420, height: 600 }, gap: 8, margin: 10 };
const PAGE = { width: 200, height: 400 };
const layoutOf = (sizes, options = {}, metrics = METRICS) =>
  new PageLayout(sizes, metrics, readArrangement(options));
const side = fc.integer({ min: 50, max: 3000 });
const anySizes = fc.array(fc.record({ width: side, height: side }), { minLength: 1, maxLength: 12 });
const anyOptions = fc.record({
  layout: fc.constantFrom('vertical', 'horizontal'),
  fit: fc.constantFrom('width', 'height', 'page'),
  rotation: fc.constantFrom(0, 90, 180, 270),
});

describe('the page layout', () => {
  it('fits each page to the width, inside the margins and a gap apart', () => {
    const layout = layoutOf([PAGE, { width: 800, height: 400 }]);
    expect([layout.box(1), layout.box(2)]).to.eql([
      { x: 10, y: 10, width: 400, height: 800 },
      { x: 10, y: 818, width: 400, height: 200 },
    ]);
    expect(layout.size).to.eql({ width: 420, height: 1028 });
  });

  it('finds each page at its own middle, and in the gap before it', () => {
    const property = fc.property(anySizes, anyOptions, (sizes, options) => {
      const layout = layoutOf(sizes, options);
      for (let page = 1; page <= sizes.length; page++) {
        const { min, max } = layout.span(page);
        expect([layout.pageAt((min + max) / 2), layout.pageAt(min - 1)]).to.eql([page, page]);
      }
    });
    fc.assert(property, SEEDED);
  });

  it('takes the page most in view for the current one, and a short last page at the end', () => {
    const layout = layoutOf([PAGE, PAGE, { width: 400, height: 50 }]);
    const at = (min) => currentPage(layout, { min, max: min + 600 }, 1);
    expect([at(400), at(700), at(layout.size.height - 600)]).to.eql([1, 2, 3]);
  });

  it('makes a valid arrangement of any attributes', () => {
    expect(readArrangement({ layout: 'paged', fit: 'all', rotation: '-100' })).to.eql({
      layout: 'paged',
      fit: 'page',
      rotation: 270,
    });
    expect(readArrangement({ layout: 7, rotation: 'x' })).to.eql({
      layout: 'vertical',
      fit: 'width',
      rotation: 0,
    });
  });
});

describe('a scroll anchor', () => {
  it('leads back to the camera that it was taken from', () => {
    const property = fc.property(
      anySizes,
      anyOptions,
      fc.integer({ min: 1, max: 5 }),
      fc.nat(500),
      fc.nat(500),
      (sizes, options, zoom, x, y) => {
        const layout = layoutOf(sizes, options);
        const camera = cameraAt(layout, anchorOf(layout, { zoom, x, y }, 1, 'corner'), zoom);
        expect(Math.hypot(camera.x - x, camera.y - y)).to.be.below(1e-6);
      },
    );
    fc.assert(property, SEEDED);
  });

  it('keeps the same line at the top when the view is resized', () => {
    const narrow = layoutOf([PAGE, PAGE]);
    const wide = layoutOf([PAGE, PAGE], {}, { ...METRICS, view: { width: 820, height: 600 } });
    const halfWay = ({ y, height }) => y + height / 2;
    const anchor = anchorOf(narrow, { zoom: 1, x: 0, y: halfWay(narrow.box(2)) }, 2, 'corner');
    expect(cameraAt(wide, anchor, 1).y).to.equal(halfWay(wide.box(2)));
  });
});

describe('the scroll range', () => {
  it('leaves nothing out of usual content, and reaches both ends of content that is too long', () => {
    expect(new ScrollRange(50_000, 3).skippedAtScroll(25_000)).to.equal(0);
    const range = new ScrollRange(90_000_000, 3);
    expect(range.length * 3).to.be.at.most(2 ** 22);
    expect([range.skippedAtScroll(0), range.length + range.skippedAtScroll(range.length)]).to.eql([
      0, 90_000_000,
    ]);
  });
});

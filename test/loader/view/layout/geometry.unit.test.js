import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { readArrangement } from '../../../../src/loader/view/layout/arrangement.ts';
import { currentPage } from '../../../../src/loader/view/layout/current-page.ts';
import { PageLayout } from '../../../../src/loader/view/layout/page-layout.ts';
import {
  bareCloseUp,
  contains,
  intersect,
  screenful,
} from '../../../../src/loader/view/layout/pixel-budget.ts';
import { anchorOf, cameraAt } from '../../../../src/loader/view/layout/scroll-anchor.ts';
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

describe('a close-up with no margin', () => {
  const VIEW = { width: 1170, height: 2532 };

  it('covers what is in view, on the page and on the grid', () => {
    const length = fc.integer({ min: 100, max: 3000 }).map((cssPixels) => 3 * cssPixels);
    const share = fc.integer({ min: -20, max: 95 }).map((percent) => percent / 100);
    const property = fc.property(length, length, share, share, (width, height, left, top) => {
      const page = { x: 0, y: 0, width, height };
      const visible = intersect(page, {
        x: Math.round(left * width) + 0.5,
        y: Math.round(top * height),
        ...VIEW,
      });
      fc.pre(visible !== undefined);
      const { pageWidth, region } = bareCloseUp(page, visible, VIEW, 3);
      expect([pageWidth, contains(region, visible), contains(page, region)]).to.eql([width, true, true]);
      expect(Object.values(region).map((each) => each % 3)).to.eql([0, 0, 0, 0]);
    });
    fc.assert(property, SEEDED);
  });

  it('has one size wherever it fills most of the view, and is no larger than a strip that shows', () => {
    const regionOf = (visible) => bareCloseUp({ width: 3000, height: 6000 }, visible, VIEW, 3).region;
    for (const visible of [
      { x: 0, y: 0, ...VIEW },
      { x: 100.5, y: 301, ...VIEW },
      { x: 1830, y: 4000, width: 1170, height: 2000 },
    ])
      expect(regionOf(visible)).to.include(screenful(VIEW, 3));
    const strip = { x: 300, y: 5700, width: 1170, height: 300 };
    expect(regionOf(strip)).to.eql(strip);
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

// A host's CSS around the element: zoom, scale, the root font size and the direction.
import { expect } from 'chai';
import { bandColor, pageText } from '../../fixtures/target.js';
import { handmade, line } from '../../harness/pdf/handmade.js';
import { click, drive, press, type } from '../../harness/input.js';
import { expectColor, expectNear, Pixels } from '../../harness/pixels.js';
import { host, until, Viewer } from '../../harness/viewer.js';

const SMALL = 'width: 280px; height: 360px';
const around = (style) => host(`<div style="width: 280px; transform-origin: 0 0; ${style}"></div>`);

/** Pixels of page 1's picture for each pixel of the screen that it covers. */
function density(viewer) {
  const canvas = viewer.find('[data-page="1"] canvas');
  return canvas ? canvas.width / (canvas.getBoundingClientRect().width * devicePixelRatio) : 0;
}
const isSharp = (viewer) => Math.abs(density(viewer) - 1) < 0.01;

for (const style of ['zoom: 2', 'zoom: 0.8', 'scale: 1.5', 'transform: scale(2)']) {
  describe(`under ${style}`, () => {
    const showing = (file, options) =>
      Viewer.showing(file, { parent: around(style), style: SMALL, ...options });

    it('draws a pixel for each pixel of the screen, and reports taps in points', async () => {
      const viewer = await showing('plain');
      expect(density(viewer)).to.be.closeTo(1, 0.01);
      expectColor((await Pixels.ofScreen()).at(viewer.bandOf(1)), bandColor(1));
      const { x, y } = viewer.pointOn(1, { x: 0.5, y: 0.5 });
      expectNear(
        await viewer.next('pdf-page-tap', () => drive('mouse', 'click', x, y)),
        { x: 297.6, y: 297.6 },
        4,
      );
    });

    it('opens the menu under its button, and on the screen', async () => {
      const viewer = await showing('plain', { toolbar: true });
      const button = await viewer.shown('[data-command=more]');
      await click(button);
      const [menu, anchor] = [await viewer.shown('[part=menu]'), button].map((each) =>
        each.getBoundingClientRect(),
      );
      expect(menu.top).to.be.closeTo(anchor.bottom, 2);
      expect([menu.left >= 0, menu.right <= innerWidth, menu.bottom <= innerHeight]).to.eql([
        true,
        true,
        true,
      ]);
      expect([menu.left < anchor.left, menu.right > anchor.right - 2]).to.eql([true, true]);
    });

    it('goes to the right page in the reader mode, and turns one column of a book', async () => {
      const source = handmade(
        Array(20).fill(
          [1, 2, 3, 4, 5, 6].map((row) => line('Some words of a long line', 20, 25 * row)).join(''),
        ),
      );
      const viewer = await showing('plain', { source });
      viewer.element.mode = 'reader';
      const reader = await viewer.shown('[part=reader]');
      viewer.element.goToPage(12);
      const offset = () =>
        reader.querySelector('[data-page="12"]')?.getBoundingClientRect().top -
        reader.getBoundingClientRect().top;
      await until(() => Math.abs(offset()) < 30 && reader.querySelector('[data-page="14"]'));
      viewer.element.layout = 'paged';
      const book = await viewer.shown('.book');
      viewer.element.fontScale = 3;
      await until(() => book.scrollWidth > 1.5 * book.clientWidth);
      book.focus();
      await press('ArrowRight');
      await until(() => book.scrollLeft > 0);
      expect(book.scrollLeft).to.be.closeTo(book.clientWidth, 1);
    });
  });
}

describe('a scale that changes', () => {
  it('redraws after a change of style, and after an animation that sends no event', async () => {
    const parent = around('');
    const viewer = await Viewer.showing('plain', { parent, style: SMALL });
    parent.style.scale = '2';
    await until(() => isSharp(viewer));
    await parent.animate({ scale: 1 }, { duration: 50, fill: 'forwards' }).finished;
    await until(() => isSharp(viewer));
  });
});

describe('the root font size', () => {
  afterEach(() => document.documentElement.removeAttribute('style'));

  const sizes = async () => {
    const viewer = await Viewer.asking({ style: '', toolbar: true });
    const [element, dialog] = [viewer.element, viewer.part('dialog')].map((each) =>
      each.getBoundingClientRect(),
    );
    viewer.element.remove();
    return { element: element.height, dialog: dialog.height };
  };

  for (const size of ['1px', '10px', '37.5px', '100px']) {
    it(`changes neither the element's height nor the dialog's, at ${size}`, async () => {
      const usual = await sizes();
      document.documentElement.style.fontSize = size;
      const { element, dialog } = await sizes();
      expect(element).to.equal(usual.element);
      expect(dialog).to.be.closeTo(usual.dialog, 12);
    });
  }

  it('is followed where the user has doubled it', async () => {
    document.documentElement.style.fontSize = '32px';
    expect(getComputedStyle((await Viewer.asking()).part('dialog')).fontSize).to.equal('32px');
  });
});

describe('a right-to-left page in a language that we lack', () => {
  /** The characters of an element's text, from left to right on the screen. */
  function asSeen(element) {
    const text = [...element.childNodes].find((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
    const leftOf = (at) => {
      const range = new Range();
      range.setStart(text, at);
      range.setEnd(text, at + 1);
      return range.getBoundingClientRect().left;
    };
    const order = [...text.data].map((_, at) => at).sort((a, b) => leftOf(a) - leftOf(b));
    return order.map((at) => text.data[at]).join('');
  }

  it('keeps the order of English words', async () => {
    const parent = host('<div dir="rtl" lang="he"></div>');
    const viewer = await Viewer.showing('plain', {
      parent,
      searchBar: true,
      style: 'width: 560px; height: 400px',
    });
    await click(await viewer.shown('[type=search]'));
    await viewer.next(
      'pdf-search',
      () => type(pageText('')),
      ({ isDone, count }) => isDone && count === 3,
    );
    expect(asSeen(viewer.find('[role=search] [role=status]'))).to.equal('1 of 3');
    viewer.element.lock();
    expect(asSeen(await viewer.shown('.card p'))).to.equal('It was put away to keep it private.');
  });
});

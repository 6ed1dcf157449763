import { expect } from 'chai';
import { clauses } from '../../../../fixtures/clauses.js';
import { a4 } from '../../../../fixtures/ledger.js';
import { centreOf, click, drive, Hand, offset, press } from '../../../../harness/input.js';
import { handmade, line } from '../../../../harness/pdf/handmade.js';
import { host, nextFrame, until, Viewer } from '../../../../harness/viewer.js';

const COUNTS = [20, 1, 14];

async function openBook(options) {
  const viewer = new Viewer({
    source: clauses(COUNTS),
    mode: 'reader',
    layout: 'paged',
    style: 'width: 400px; height: 520px; margin: 70px 0 0 90px',
    ...options,
  });
  await viewer.shown('.flow');
  const [reader, bar] = [viewer.part('reader'), viewer.part('reader-bar')];
  const label = () => bar.textContent.trim();
  await until(label);
  const isInView = (element) => {
    const view = reader.getBoundingClientRect();
    return [...element.getClientRects()].some(({ left, right }) => left >= view.left && right <= view.right);
  };
  const [previous, next] = bar.querySelectorAll('button');
  return {
    viewer,
    reader,
    previous,
    next,
    label,
    isInView,
    /** The page and the screen. */
    place: () =>
      label()
        .match(/\d+/g)
        .filter((_, index) => index % 2 === 0)
        .map(Number),
    inView: () =>
      viewer
        .findAll('.flow > p')
        .filter(isInView)
        .map(({ textContent }) => /\d+x\d+/.exec(textContent)[0]),
    async turnBy(action) {
      const before = label();
      await action();
      await until(() => label() !== before);
    },
  };
}

const isEnabled = (button) => button.getAttribute('aria-disabled') !== 'true';

async function swipe({ element }, right) {
  const [hand, start] = [new Hand(), centreOf(element)];
  await hand.down(start);
  await hand.move([offset(start, right, 0)]);
  await hand.up();
}

describe('the paged layout of the reader mode', () => {
  it('shows every clause by the toolbar’s Next, and the same screens again by Previous', async () => {
    const { viewer, previous, next, label, inView, turnBy } = await openBook({ toolbar: true });
    await viewer.shown('[data-command=more]');
    const walk = async (key, own) => {
      const screen = () => ({ label: label(), clauses: inView(), done: viewer.find('progress').value });
      const screens = [screen()];
      while (isEnabled(viewer.findAll(`[data-command=${key}]`)[0])) {
        expect(isEnabled(own)).to.equal(true);
        await turnBy(() => viewer.command(key));
        screens.push(screen());
      }
      expect(isEnabled(own)).to.equal(false);
      return screens;
    };
    const screens = await walk('nextPage', next);
    expect([...new Set(screens.flatMap(({ clauses }) => clauses))]).to.eql(
      COUNTS.flatMap((count, page) =>
        Array.from({ length: count }, (_, clause) => `${page + 1}x${clause + 1}`),
      ),
    );
    expect(screens[1].label).to.match(/^Page 1 of 3, screen 2 of [3-9]$/);
    expect(screens.map(({ label }) => label)).to.include('Page 2 of 3');
    expect(screens.every(({ done }, index) => done > (screens[index - 1]?.done ?? 0))).to.equal(true);
    expect(screens.at(-1).done).to.equal(1);
    expect((await walk('previousPage', previous)).reverse()).to.eql(screens);
    expect(viewer.heard('pdf-page-change').map(({ page }) => page)).to.eql([2, 3, 2, 1]);
  });

  it('turns one screen for each key, button and flick of the wheel, and says where it is', async () => {
    const { viewer, reader, previous, next, label, place, turnBy } = await openBook();
    viewer.element.focus();
    const { x, y } = centreOf(reader);
    const pairs = [
      ...[
        ['ArrowRight', 'ArrowLeft'],
        ['ArrowDown', 'ArrowUp'],
        ['PageDown', 'PageUp'],
        ['Space', 'Shift+Space'],
      ].map((keys) => keys.map((key) => () => press(key))),
      [() => click(next), () => click(previous)],
    ];
    for (const [on, back] of pairs) {
      await turnBy(on);
      expect(place()).to.eql([1, 2]);
      await turnBy(back);
      expect(place()).to.eql([1, 1]);
    }
    await drive('mouse', 'move', x, y);
    await turnBy(() => drive('mouse', 'wheel', 0, 900));
    expect(place()).to.eql([1, 2]);
    await until(() => viewer.find('#announcement').textContent === label());
  });

  it('does not turn for fingers that rest on a touchpad', async () => {
    const { reader, next, turnBy } = await openBook();
    await turnBy(() => click(next));
    reader.dispatchEvent(new WheelEvent('wheel', { cancelable: true }));
    expect(reader.scrollLeft).to.equal(reader.clientWidth);
  });

  for (const [name, options] of Object.entries({
    'in Arabic': () => ({ attributes: { lang: 'ar' } }),
    'in a right-to-left host': () => ({ parent: host('<div dir="rtl"></div>') }),
  }))
    it(`goes on to the left ${name}`, async () => {
      const { viewer, previous, next, place, turnBy } = await openBook(options());
      expect(centreOf(next).x).to.be.below(centreOf(previous).x);
      expect(getComputedStyle(next.firstElementChild).scale).to.equal('-1 1');
      viewer.element.focus();
      await press('ArrowLeft');
      expect(place()).to.eql([1, 2]);
      await turnBy(() => swipe(viewer, 120));
      expect(place()).to.eql([1, 3]);
      await turnBy(() => press('ArrowRight'));
      expect(place()).to.eql([1, 2]);
    });

  it('lets a jump finish when Next is pressed while its page loads', async () => {
    const { viewer, next, place } = await openBook({ page: 2 });
    viewer.element.goToPage(1);
    await viewer.element.updateComplete;
    next.click();
    await until(() => place()[0] !== 2);
    expect(place()).to.eql([1, 1]);
  });

  it('passes no screen from a place between two', async () => {
    const { reader, next } = await openBook();
    reader.scrollLeft = 0.7 * reader.clientWidth;
    await click(next);
    expect(reader.scrollLeft).to.equal(reader.clientWidth);
  });

  it('has no blank screen at any height', async () => {
    const { viewer, reader, isInView } = await openBook();
    for (let height = 300; height < 420; height += 4) {
      viewer.element.style.height = `${height}px`;
      reader.scrollLeft = reader.scrollWidth;
      expect(isInView(viewer.findAll('.flow > p').at(-1)), `at ${height} px`).to.equal(true);
    }
  });

  it('restores each screen, and keeps its first clause in view at another font scale', async () => {
    const { viewer, next, label, inView, turnBy } = await openBook({ source: clauses([20]), fontScale: 1.5 });
    const saved = [];
    while (isEnabled(next)) {
      await turnBy(() => click(next));
      saved.push([label(), viewer.element.getReadingState()]);
    }
    expect(saved.length).to.be.above(2);
    for (const [expected, state] of saved) {
      await turnBy(() => viewer.element.setReadingState(state));
      expect(label()).to.equal(expected);
    }
    const [first] = inView();
    await turnBy(() => (viewer.element.fontScale = 3));
    expect([inView().includes(first), isEnabled(next)]).to.eql([true, true]);
  });

  it('shows the whole screen of a focused button, and keeps the keys working when that has gone', async () => {
    const text = Array.from({ length: 18 }, (_, row) =>
      line(
        `Clause 1x${row} binds the bank and the customer in the same way`,
        50,
        (row < 8 ? 780 : 600) - 33 * row,
      ),
    );
    const image = 'q 400 0 0 150 50 370 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x80 EI Q';
    const source = handmade([a4(text.join('') + image), a4(line('Clause 2x1', 50, 500))]);
    const { viewer, reader, place, isInView, turnBy } = await openBook({ source });
    viewer.element.focus();
    await turnBy(() => press('Tab'));
    await nextFrame();
    expect([isInView(viewer.find('figure')), reader.scrollLeft % reader.clientWidth]).to.eql([true, 0]);
    while (place()[0] === 1) await turnBy(() => press('PageDown'));
    await turnBy(() => press('PageUp'));
    expect(place()[0]).to.equal(1);
  });
});

import { expect } from 'chai';
import fc from 'fast-check';
import { bandColor, USER_PASSWORD } from '../../fixtures/target.js';
import { bytesOf } from '../../harness/files.js';
import { drive } from '../../harness/input.js';
import { savedBy } from '../../harness/output.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { host, nextFrame, Viewer } from '../../harness/viewer.js';
import { liveWorkers } from '../../harness/workers.js';

const objectUrls = new Set();
const { createObjectURL, revokeObjectURL } = URL;
URL.createObjectURL = (blob) => [...objectUrls.add(createObjectURL(blob))].at(-1);
URL.revokeObjectURL = (url) => objectUrls.delete(url) && revokeObjectURL(url);

const uncaught = [];
addEventListener('unhandledrejection', ({ reason }) => uncaught.push(reason));
afterEach(() => expect(uncaught.splice(0)).to.eql([]));

const census = async () => ({
  workers: liveWorkers.size,
  fonts: document.fonts.size,
  objectUrls: objectUrls.size,
  listeners: await drive('countListeners'),
  elements: document.querySelectorAll('*').length,
  styleSheets: document.adoptedStyleSheets.length,
});

describe('the life of the element', () => {
  it('leaves nothing behind in 50 mounts, cut at every stage', async () => {
    const source = await bytesOf('qpdf-r6');
    const show = (viewer) => viewer.sharp(1, () => viewer.element.unlock(USER_PASSWORD));
    const STAGES = [
      () => {},
      nextFrame,
      (viewer) => viewer.next('pdf-password'),
      (viewer) => viewer.next('pdf-password').then(() => void viewer.element.unlock(USER_PASSWORD)),
      (viewer) => viewer.element.unlock(USER_PASSWORD),
      show,
      async (viewer) => {
        await show(viewer);
        await savedBy(() => viewer.element.download());
        await viewer.element.print();
        const { elements, ...inUse } = await census();
        for (const [name, count] of Object.entries(inUse)) expect(count, name).to.be.above(before[name]);
        expect(elements).to.be.above(before.elements);
      },
    ];
    const before = await census();
    for (let cycle = 0; cycle < 50; cycle++) {
      const viewer = new Viewer({ source, lockAfter: 600, lockOnHide: true, dialogModal: cycle % 2 === 0 });
      await STAGES[cycle % STAGES.length](viewer);
      viewer.element.remove();
    }
    expect(await census()).to.eql(before);
  });

  it('is its own for each of ten elements', async () => {
    const parent = host('<div style="display: grid; grid-template-columns: repeat(4, 150px)"></div>');
    const source = await bytesOf('qpdf-r6');
    const viewers = Array.from(
      { length: 10 },
      (_, index) => new Viewer({ source, parent, style: 'height: 200px', page: 1 + (index % 3) }),
    );
    const [asking, locked, removed, ...rest] = viewers;
    await Promise.all(
      viewers
        .slice(1)
        .map((viewer) => viewer.sharp(viewer.element.page, () => viewer.element.unlock(USER_PASSWORD))),
    );
    await asking.element.unlock('wrong');
    locked.element.lock();
    removed.element.remove();
    await Promise.all(
      rest.map((viewer) => viewer.sharp(viewer.element.page, () => (viewer.element.watermark = '.'))),
    );
    const screen = await Pixels.ofScreen();
    for (const viewer of rest)
      expectColor(screen.at(viewer.bandOf(viewer.element.page)), bandColor(viewer.element.page));
    expect(viewers.map(({ element }) => element.status)).to.eql([
      'locked',
      'locked',
      'empty',
      ...rest.map(() => 'ready'),
    ]);
    expect(rest.map(({ element }) => element.page)).to.eql([1, 2, 3, 1, 2, 3, 1]);
  });

  it('ends in the right state after any sequence of steps', async () => {
    const SOURCES = {
      open: await bytesOf('pages-20'),
      secret: await bytesOf('qpdf-r3'),
      bad: new Uint8Array(9),
    };
    /** Each does something to the element, and says what that should do to `{ source, isAttached, isOpen }`. */
    const STEPS = {
      ...Object.fromEntries(
        Object.entries(SOURCES).map(([source, bytes]) => [
          source,
          (element) => ((element.source = bytes.slice()), { source, isOpen: source === 'open' }),
        ]),
      ),
      unlock: (element) => (element.unlock(USER_PASSWORD), { isOpen: true }),
      wrong: (element, { source, isOpen }) => (
        element.unlock('wrong'),
        { isOpen: isOpen || source === 'open' }
      ),
      lock: (element) => (element.lock(), { isOpen: false }),
      close: (element) => (element.close(), { source: undefined }),
      detach: async (element) => (element.remove(), await nextFrame(), { isAttached: false }),
      attach(element, { source, isAttached }) {
        host('<div></div>').append(element);
        return isAttached ? {} : { isAttached: true, isOpen: source === 'open' };
      },
    };
    const settled = (element) => element.getText(1).catch(() => {});
    const PAUSES = { none: () => {}, frame: nextFrame, settled };
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(STEPS), 'secret', 'unlock'),
      fc.constantFrom(...Object.keys(PAUSES)),
    );

    const holds = async (steps) => {
      const { element } = new Viewer({ source: SOURCES.secret });
      const model = { source: 'secret', isAttached: true, isOpen: false };
      const checks = [];
      const { unlock } = element;
      element.unlock = (password) => checks.push(unlock.call(element, password));
      for (const [name, pause] of steps) {
        Object.assign(model, await STEPS[name](element, model));
        await PAUSES[pause](element);
      }
      await Promise.all(checks);
      await settled(element);
      const actual = [element.status, element.pageCount];
      element.remove();
      await nextFrame();
      const { source, isAttached, isOpen } = model;
      expect(liveWorkers.size).to.equal(0);
      if (!source || !isAttached) expect(actual).to.eql(['empty', 0]);
      else if (source === 'bad') expect(actual[0]).to.be.oneOf(isOpen ? ['error'] : ['error', 'locked']);
      else expect(actual).to.eql(isOpen ? ['ready', source === 'open' ? 20 : 3] : ['locked', 0]);
    };
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 8 }), holds), {
      seed: 3,
      numRuns: 60,
    });
  });
});

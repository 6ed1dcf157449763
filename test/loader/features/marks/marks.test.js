import { expect } from 'chai';
import { SCHEMES } from '../../../fixtures/encrypted.js';
import { featured } from '../../../fixtures/features.js';
import { OWNER_PASSWORD, pageText, TITLE, USER_PASSWORD } from '../../../fixtures/target.js';
import { open } from '../../../harness/documents.js';
import { bytesOf, failureOf } from '../../../harness/files.js';
import { centreOf, click, drive } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { expectColor, expectNear, Pixels } from '../../../harness/pixels.js';
import { until, Viewer } from '../../../harness/viewer.js';

const VERSION_1 = await (
  await fetch(new URL('../../../fixtures/reading-state-1.json', import.meta.url))
).json();
const RED = { page: 1, color: '#ff0000', opacity: 1, rects: [{ x: 300, y: 200, width: 100, height: 50 }] };
const unlocked = (options) => Viewer.showing('qpdf-r6', { password: USER_PASSWORD, ...options });

describe('marks', () => {
  it('are added, listed, jumped to and removed in the interface', async () => {
    const viewer = await Viewer.showing('plain', { toolbar: true, page: 2 });
    const { element } = viewer;
    const run = await viewer.shown('[data-page="2"] .run');
    await viewer.command('addBookmark');
    await drive('mouse', 'dblclick', centreOf(run).x + 20, centreOf(run).y);
    const selected = viewer.element.shadowRoot.getSelection().getRangeAt(0).getBoundingClientRect();
    await click(await viewer.shown('[data-command=green]'));
    expectNear(
      centreOf(await viewer.shown('[part=highlight]')),
      { x: selected.x + selected.width / 2, y: selected.y + selected.height / 2 },
      3,
    );
    expect(JSON.stringify(element.getReadingState()))
      .to.match(/#3ddc68/)
      .and.not.match(/Target/);

    Object.assign(element, { sidebar: 'marks', page: 1 });
    await until(
      () =>
        viewer
          .findAll('[role=tabpanel] .item')
          .map(({ innerText }) => innerText.replace(/\s+/g, ' '))
          .join() === 'Page 2,page Page 2',
    );
    await click(viewer.find('[role=tabpanel] .icon-button'));
    await viewer.next('pdf-page-change', () => click(viewer.find('[role=tabpanel] .item')));
    expect([element.page, element.getReadingState().bookmarks]).to.eql([2, []]);
  });
});

describe('the reading state', () => {
  afterEach(() => localStorage.clear());

  it('of version 1 opens whole, even when it is given before the password', async () => {
    const viewer = await Viewer.asking();
    viewer.element.setReadingState(JSON.stringify(VERSION_1));
    await viewer.sharp(2, () => viewer.element.unlock(USER_PASSWORD));
    const state = viewer.element.getReadingState();
    expect({ ...state, position: null }).to.eql({ ...VERSION_1, position: null });
    for (const [name, value] of Object.entries(VERSION_1.position))
      expect(state.position[name], name).to.be.closeTo(value, 0.002);
    viewer.element.goToMark('p7q2');
    await viewer.shown('[data-page="1"] [part=highlight]');
  });

  it('of version 1 opens whole from local storage, under the key that was released', async () => {
    const source = await bytesOf('plain');
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', source)).toHex();
    localStorage.setItem(`secure-pdf:${digest}`, JSON.stringify(VERSION_1));
    const viewer = new Viewer({ source, remember: true });
    const { state } = await viewer.next('pdf-reading-state-change');
    expect({ ...state, position: null }).to.eql({ ...VERSION_1, position: null });
    for (const [name, value] of Object.entries(VERSION_1.position))
      expect(state.position[name], name).to.be.closeTo(value, 0.002);
  });

  const [highlight] = VERSION_1.highlights;
  const BAD = {
    'newer than this viewer': { ...VERSION_1, version: 2 },
    'not JSON': '{',
    'it is not an object': null,
    'position.page': { ...VERSION_1, position: { ...VERSION_1.position, page: 4 } },
    'highlights[0].color': { ...VERSION_1, highlights: [{ ...highlight, color: 'url(x)' }] },
    'highlights[0].rects[0].width': { ...VERSION_1, highlights: [{ ...highlight, rects: [{ x: 1, y: 1 }] }] },
    'one id': { ...VERSION_1, highlights: [highlight, highlight] },
  };
  it('that is invalid or newer names its fault, and changes nothing', async () => {
    const { element } = await unlocked();
    element.addBookmark(2);
    const before = element.getReadingState();
    for (const [words, state] of Object.entries(BAD))
      expect(() => element.setReadingState(state))
        .to.throw(words)
        .with.property('code', 'invalid-reading-state');
    expect(element.getReadingState()).to.eql(before);
  });

  it('is reported as it changes, is not stored unasked, and does not pass to another document', async () => {
    const viewer = await unlocked();
    const { state } = await viewer.next('pdf-reading-state-change', () => viewer.element.goToPage(2));
    viewer.element.addBookmark();
    expect([state.position.page, localStorage.length]).to.eql([2, 0]);
    viewer.element.source = await bytesOf('plain');
    expect(viewer.element.getReadingState().bookmarks).to.eql([]);
  });

  it('is remembered for that file alone, and comes back after unlocking', async () => {
    const first = await unlocked({ remember: true });
    await until(() => localStorage.length === 1);
    first.element.addHighlight(RED);
    first.element.goToPage(2);
    first.element.remove();
    const other = await Viewer.showing('plain', { remember: true });
    await until(() => localStorage.length === 2);
    expect(other.element.getReadingState().highlights).to.eql([]);
    const again = await Viewer.asking({ remember: true });
    expect(again.element.getReadingState().highlights).to.eql([]);
    await again.next('pdf-page-change', () => again.element.unlock(USER_PASSWORD));
    expect([again.element.page, again.element.getReadingState().highlights.length]).to.eql([2, 1]);
  });

  it('does no harm where storage is full, and leaves a newer version alone', async () => {
    const viewer = await unlocked({ remember: true });
    await until(() => localStorage.length === 1);
    const key = localStorage.key(0);
    localStorage.setItem(key, '{"version":2}');
    viewer.element.addBookmark(1);
    expect(localStorage.getItem(key)).to.equal('{"version":2}');
    localStorage.clear();
    for (let size = 2 ** 23; size >= 1; size /= 2)
      await Promise.try(() => localStorage.setItem(size, 'x'.repeat(size))).catch(() => {});
    await viewer.next('pdf-reading-state-change', () => viewer.element.addBookmark(2));
    expect([localStorage.getItem(key), viewer.element.getReadingState().bookmarks.length]).to.eql([null, 2]);
  });
});

describe('two elements that remember one file', () => {
  afterEach(() => localStorage.clear());
  const stored = () => JSON.parse(localStorage.getItem(localStorage.key(0)));
  const idsIn = ({ bookmarks, highlights }) => [...bookmarks, ...highlights].map(({ id }) => id);

  it('show and keep what the other adds and removes', async () => {
    const first = await Viewer.showing('plain', { remember: true });
    await until(() => localStorage.length === 1);
    const old = first.element.addBookmark(1);
    const second = await Viewer.showing('plain', { remember: true });
    await until(() => second.element.getReadingState().bookmarks.length === 1);
    const highlight = first.element.addHighlight(RED);
    await second.shown('[part=highlight]');
    const bookmark = second.element.addBookmark(2);
    second.element.removeMark(old.id);
    await first.next(
      'pdf-reading-state-change',
      () => first.element.goToPage(3),
      ({ state }) => state.position.page === 3,
    );
    for (const state of [stored(), first.element.getReadingState(), second.element.getReadingState()])
      expect(idsIn(state)).to.eql([bookmark.id, highlight.id]);
  });

  it('merge a change that they have not been told of yet', async () => {
    const { element } = await Viewer.showing('plain', { remember: true });
    await until(() => localStorage.length === 1);
    const [removed, kept] = [1, 2].map((page) => element.addBookmark(page));
    localStorage.setItem(
      localStorage.key(0),
      JSON.stringify({
        ...stored(),
        bookmarks: [kept, { id: 'theirs', page: 3 }],
        markVersions: [[removed.id, 2]],
      }),
    );
    const { id } = element.addHighlight(RED);
    expect(idsIn(stored())).to.eql([kept.id, 'theirs', id]);
  });

  describe('and write at the same moment', () => {
    /** Another tab writes, having seen only `base`. */
    function writeOver(base, bookmarks, { isOverwritten = false } = {}) {
      const [key, newValue] = [localStorage.key(0), JSON.stringify({ ...base, bookmarks })];
      if (!isOverwritten) localStorage.setItem(key, newValue);
      dispatchEvent(new StorageEvent('storage', { key, newValue }));
    }
    async function remembering() {
      const { element } = await Viewer.showing('plain', { remember: true });
      await until(() => localStorage.length === 1);
      return element;
    }

    for (const isOverwritten of [false, true])
      it(`keep both changes if the other's write comes ${isOverwritten ? 'first' : 'last'}`, async () => {
        const element = await remembering();
        const old = element.addBookmark(1);
        const base = stored();
        element.removeMark(old.id);
        const { id } = element.addBookmark(2);
        writeOver(base, [old, { id: 'theirs', page: 3 }], { isOverwritten });
        for (const state of [stored(), element.getReadingState()])
          expect(idsIn(state)).to.eql([id, 'theirs']);
      });

    it('keep the same one of two bookmarks for a page', async () => {
      const element = await remembering();
      const base = stored();
      const [, { id }] = [1, 2].map((page) => element.addBookmark(page));
      writeOver(base, [
        { id: '!', page: 1 },
        { id: '~', page: 2 },
      ]);
      expect(idsIn(stored())).to.eql(['!', id]);
    });
  });

  it('keep their marks when storage is cleared, and let a state from the host replace the stored one', async () => {
    const { element } = await Viewer.showing('plain', { remember: true });
    await until(() => localStorage.length === 1);
    element.addBookmark(1);
    localStorage.clear();
    element.addBookmark(3);
    expect(stored().bookmarks).to.have.length(2);
    const second = new Viewer({ source: await bytesOf('plain'), remember: true });
    second.element.setReadingState(VERSION_1);
    await until(() => stored().highlights.length > 0);
    expect(idsIn(stored())).to.eql(idsIn(VERSION_1));
  });
});

describe('many highlights', () => {
  afterEach(() => localStorage.clear());
  const COUNT = 1000;
  const small = (index) => ({ page: 1, rects: [{ x: 9, y: (7 * index) % 700, width: 9, height: 9 }] });

  for (const isAwaited of [false, true])
    it(`are reported, stored and drawn with linear work${isAwaited ? ', with an await after each' : ''}`, async () => {
      const viewer = await Viewer.showing('plain', { remember: true, sidebar: 'marks' });
      await until(() => localStorage.length === 1);
      const bands = new Set();
      viewer.element.addEventListener('pdf-reading-state-change', () => {
        for (const band of viewer.element.shadowRoot.querySelectorAll('[part=highlight]')) bands.add(band);
      });
      const addAll = async () => {
        for (let index = 0; index < COUNT; index++) {
          viewer.element.addHighlight(small(index));
          if (isAwaited) await viewer.element.updateComplete;
        }
      };
      await viewer.next('pdf-reading-state-change', addAll, ({ state }) => state.highlights.length === COUNT);
      const reported = viewer.heard('pdf-reading-state-change').flatMap(({ state }) => state.highlights);
      expect(reported.length).to.be.below(4 * COUNT);
      expect([bands.size, JSON.parse(localStorage.getItem(localStorage.key(0))).highlights.length]).to.eql([
        COUNT,
        COUNT,
      ]);
      await until(() => viewer.findAll('[role=tabpanel] li').length === COUNT);
    });

  it('are all stored when the element goes at once, and all in the copy', async () => {
    const { element } = await Viewer.showing('plain', { remember: true });
    await until(() => localStorage.length === 1);
    const add = () => {
      for (let index = 0; index < 50; index++)
        element.addHighlight({ ...small(index), page: 1 + (index % 2) });
    };
    add();
    const copy = await (await element.getHighlightedCopy()).slice((await element.getOriginal()).size).text();
    expect([...copy.matchAll(/\/Annots \[(.*?)\]/g)].map(([, list]) => list.match(/R/g).length)).to.eql([
      25, 25,
    ]);
    add();
    element.close();
    expect(JSON.parse(localStorage.getItem(localStorage.key(0))).highlights).to.have.length(100);
  });
});

describe('a highlighted copy', () => {
  const expectRed = async (copy, page = 1) => {
    const pixels = new Pixels(
      await copy.renderPage(page, { width: Math.round((await copy.getPageSize(page)).width) }),
    );
    expectColor(pixels.at({ x: 303, y: 203 }), [255, 0, 0]);
    expect(pixels.at({ x: 403, y: 253 })[1]).to.be.above(100);
  };

  for (const name of Object.keys(SCHEMES)) {
    it(`of ${name} has the same passwords`, async () => {
      const { element } = new Viewer({ source: await bytesOf(name) });
      await element.unlock(USER_PASSWORD);
      element.addHighlight(RED);
      const blob = await element.getHighlightedCopy();
      expect((await failureOf(open(blob))).code).to.equal('locked');
      const copy = await open(blob, { password: OWNER_PASSWORD });
      expect(copy.encryption).to.eql({ ...element.encryption, unlockedAs: 'owner' });
      expect([await copy.getText(3), (await copy.getMetadata()).title, copy.damage]).to.eql([
        pageText(3),
        TITLE,
        null,
      ]);
      await expectRed(copy);
    });
  }

  it('has them after a wait at the dialog, in which the engine has read ahead', async () => {
    const { element } = await Viewer.asking({}, 'restricted');
    await until(() => element.shadowRoot.querySelector('.spare-canvas'));
    await element.unlock(OWNER_PASSWORD);
    element.addHighlight(RED);
    await expectRed(await open(await element.getHighlightedCopy(), { password: USER_PASSWORD }));
  });

  it('has them in place on turned pages, and is saved from the toolbar', async () => {
    const viewer = await Viewer.showing('mixed', { toolbar: true });
    for (const page of [3, 5]) viewer.element.addHighlight({ ...RED, page });
    const copy = await open((await savedBy(() => viewer.command('downloadHighlighted'))).bytes);
    for (const page of [3, 5]) await expectRed(copy, page);
  });

  it('keeps the annotations that were there, and needs the permission to annotate', async () => {
    const { element } = new Viewer({ source: featured() });
    await element.getText(1);
    element.addHighlight(RED);
    expect(await (await open(await element.getHighlightedCopy())).getAnnotations(1)).to.have.length(6);
    Object.assign(element, { source: await bytesOf('restricted'), password: USER_PASSWORD });
    expect((await failureOf(element.getHighlightedCopy())).code).to.equal('not-permitted');
  });
});

describe('a lock just after a move', () => {
  it('reports the position before the end of the search', async () => {
    const viewer = await Viewer.showing('plain');
    await viewer.element.search('page');
    await viewer.next('pdf-zoom-change', () => (viewer.element.zoom = 2));
    const order = [];
    for (const type of ['pdf-reading-state-change', 'pdf-search', 'pdf-lock'])
      viewer.element.addEventListener(type, () => order.push(type));
    await viewer.next('pdf-lock', () => viewer.element.lock());
    expect(order).to.eql(['pdf-reading-state-change', 'pdf-search', 'pdf-lock']);
  });
});

import { expect } from 'chai';
import { featured, ofGlyphs } from '../../../fixtures/features.js';
import { failureOf } from '../../../harness/files.js';
import { centreOf, click, press, type } from '../../../harness/input.js';
import { Pixels } from '../../../harness/pixels.js';
import { until, Viewer } from '../../../harness/viewer.js';

const currentMatchOn = (viewer, page) => viewer.shown(`[data-page="${page}"] [part~=current-match]`);

describe('search', () => {
  it('does not undo a jump that follows it at once', async () => {
    const viewer = await Viewer.showing('pages-20');
    await viewer.element.search('page');
    viewer.element.nextMatch();
    await viewer.sharp(15, () => viewer.element.goToPage(15));
    expect([viewer.element.page, viewer.element.searchProgress.current]).to.eql([15, 2]);
  });

  it('gives every match in page order, and starts from the page being read', async () => {
    const viewer = new Viewer({ source: featured(), page: 4 });
    const matches = await viewer.element.search('RENT');
    expect(matches.map(({ page, text }) => `${page} ${text}`)).to.eql([
      '1 Rent',
      '3 Rent',
      '4 Rent',
      '5 Rent',
      '6 Rent',
    ]);
    expect((await viewer.element.getText(1)).slice(matches[0].start, matches[0].end)).to.equal('Rent');
    expect(viewer.element.searchProgress).to.eql({ query: 'RENT', count: 5, current: 3, isDone: true });
  });

  it('marks a match that spans runs and lines, and brings it into view when zoomed', async () => {
    const viewer = new Viewer({ source: featured(), page: 6, zoom: 4 });
    await viewer.element.search('1,234.56 03 nov');
    const mark = await currentMatchOn(viewer, 1);
    expect(viewer.findAll('mark').map(({ textContent }) => textContent)).to.eql(['1,234.56', '03 Nov']);
    const { x, top } = { ...centreOf(mark), top: mark.getBoundingClientRect().top };
    const [red, , blue] = (await Pixels.ofScreen()).at({ x, y: top + 1 });
    expect(red - blue).to.be.above(60);
    await viewer.element.search('');
    expect([viewer.find('mark'), viewer.element.searchProgress]).to.eql([null, null]);
  });

  it('finds CJK and right-to-left text', async () => {
    const { element } = new Viewer({
      source: ofGlyphs([...'口座残'], [...'高です'], [...'הרתי'], ['م', 'لا', 'س']),
    });
    for (const query of ['残高', 'יתרה', 'سلام'])
      expect(await element.search(query), query).to.have.length(1);
  });

  it('is worked from the keyboard, with no toolbar', async () => {
    const viewer = new Viewer({ source: featured() });
    await viewer.sharp(1);
    viewer.element.focus();
    await press('Control+f');
    await viewer.shown('input[type=search]:focus');
    await viewer.next(
      'pdf-search',
      () => type('rent'),
      ({ query, isDone }) => query === 'rent' && isDone,
    );
    const count = viewer.find('[part=search-bar] [role=status]');
    expect(count.innerText).to.equal('1 of 5');
    await press('Shift+Enter');
    await currentMatchOn(viewer, 6);
    await press('Enter');
    await press('Enter');
    await currentMatchOn(viewer, 3);
    expect(count.innerText).to.equal('2 of 5');
    await viewer.next(
      'pdf-search',
      () => type('x'),
      ({ query, isDone }) => query === 'rentx' && isDone,
    );
    expect(count.innerText).to.equal('No matches');
    await press('Escape');
    expect([viewer.part('search-bar'), viewer.element.shadowRoot.activeElement]).to.eql([
      null,
      viewer.part('viewport'),
    ]);
  });

  it("leaves Ctrl+F to the browser while the host's page has focus", async () => {
    const viewer = await Viewer.showing('plain');
    await press('Control+f');
    expect(viewer.element.searchBar).to.equal(false);
  });

  it('streams in on 2,000 pages, and lets the user move meanwhile', async () => {
    const viewer = await Viewer.showing('pages-2000', { searchBar: true });
    const all = viewer.element.search('page 7');
    await currentMatchOn(viewer, 7);
    await until(() => viewer.element.searchProgress.count > 1);
    await click(await viewer.shown('[aria-label="Next match"]'));
    await currentMatchOn(viewer, 27);
    expect(viewer.heard('pdf-search').find(({ count }) => count > 0)).to.include({ count: 1, isDone: false });
    expect(await all).to.have.length(100);
  });

  it('gives way to a newer one', async () => {
    const { element } = await Viewer.showing('pages-20');
    const [older, newer] = await Promise.all([element.search('target'), element.search('page 12')]);
    expect([older.length, newer.length, element.searchProgress.query]).to.eql([0, 1, 'page 12']);
  });

  it('gives no matches after a lock, even from pages that it has read before', async () => {
    const { element } = await Viewer.showing('pages-2000');
    await element.search('no such words');
    element.addEventListener('pdf-search', ({ detail }) => detail.count > 0 && element.lock());
    expect((await failureOf(element.search('page'))).code).to.equal('locked');
  });

  it('goes with a lock, query and all', async () => {
    const viewer = await Viewer.showing('pages-2000', { searchBar: true });
    const search = failureOf(viewer.element.search('page 1'));
    await currentMatchOn(viewer, 1);
    await viewer.next('pdf-lock', () => viewer.element.lock());
    expect([(await search).code, viewer.element.searchProgress, viewer.part('search-bar')]).to.eql([
      'locked',
      null,
      null,
    ]);
    await viewer.element.unlock();
    expect((await viewer.shown('input[type=search]')).value).to.equal('');
  });
});

import { expect } from 'chai';
import { clauses } from '../../../fixtures/clauses.js';
import { featured, ROWS, tagged } from '../../../fixtures/features.js';
import { pageText, USER_PASSWORD } from '../../../fixtures/target.js';
import { bytesOf } from '../../../harness/files.js';
import { handmade } from '../../../harness/pdf/handmade.js';
import { centreOf, drive, Hand, offset, press } from '../../../harness/input.js';
import { Pixels } from '../../../harness/pixels.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';
import { waitFor } from '../../../harness/wait.js';

const TERMS = clauses(new Array(30).fill(20));

const clauseAtTop = (viewer) => {
  const view = viewer.part('reader')?.getBoundingClientRect();
  const isIn = ({ bottom, left, right }) => bottom > view.top + 20 && right > view.left && left < view.right;
  return /\d+x\d+/.exec(
    viewer.findAll('.flow > p').find((block) => isIn(block.getBoundingClientRect()))?.textContent,
  )?.[0];
};
const reach = (viewer, clause) => until(() => clauseAtTop(viewer) === clause);

describe('the reader mode', () => {
  it('keeps the place on the way in, through a change of size, and on the way out', async () => {
    const viewer = new Viewer({ source: TERMS, page: 12, toolbar: true });
    await viewer.sharp(12);
    await viewer.sharp(13, () => viewer.part('viewport').scrollBy(0, 280));
    await viewer.command('reader');
    await reach(viewer, '12x11');
    Object.assign(viewer.element, { fontScale: 2, lineSpacing: 2 });
    await until(() => getComputedStyle(viewer.find('.flow p')).lineHeight === '68px');
    await reach(viewer, '12x11');
    await until(() => (viewer.part('reader').scrollBy(0, 90), clauseAtTop(viewer) === '13x5'));
    await until(() => viewer.element.page === 13);
    await nextFrame();
    const clause = clauseAtTop(viewer);
    viewer.element.mode = 'pages';
    await until(() =>
      viewer
        .findAll('.run')
        .some(
          (run) =>
            run.textContent.includes(`${clause} `) &&
            Math.abs(run.getBoundingClientRect().y - viewer.part('viewport').getBoundingClientRect().y) < 25,
        ),
    );
  });

  it('holds a few of 2,000 pages, and goes to any', async () => {
    const viewer = new Viewer({ source: await bytesOf('pages-2000'), mode: 'reader' });
    await viewer.shown('.flow');
    viewer.element.goToPage(1503);
    expect((await viewer.shown('.flow[data-page="1503"]')).textContent).to.include(pageText(3));
    expect(viewer.findAll('.flow').length).to.be.below(40);
  });

  it('keeps its pages in order when one jump overtakes another', async () => {
    const viewer = new Viewer({ source: TERMS, mode: 'reader' });
    const pages = () => viewer.findAll('.flow').map(({ dataset }) => Number(dataset.page));
    await reach(viewer, '1x1');
    viewer.element.goToPage(20);
    // Page 20 is there, and its neighbours are being read.
    const added = new Promise((resolve) =>
      new MutationObserver(() => pages().includes(20) && resolve()).observe(viewer.part('reader'), {
        childList: true,
        subtree: true,
      }),
    );
    await waitFor('page 20', added);
    viewer.element.goToPage(4);
    await until(() => pages().includes(3) && pages().at(-1) > 4);
    expect(pages()).to.eql(pages().map((_, index) => pages()[0] + index));
    await reach(viewer, '4x1');
  });

  it('is turned like a book, by swipe and key, with no clause skipped', async () => {
    const viewer = new Viewer({ source: TERMS, mode: 'reader', layout: 'paged' });
    await reach(viewer, '1x1');
    const [hand, start] = [new Hand(), centreOf(viewer.element)];
    await hand.down(start);
    await hand.move([offset(start, -120, 0)]);
    await hand.up();
    await until(() => clauseAtTop(viewer) !== '1x1');
    viewer.element.focus();
    await press('ArrowRight');
    const last = clauseAtTop(viewer);
    await viewer.next('pdf-page-change', () => press('ArrowRight'));
    await reach(viewer, '2x1');
    await press('ArrowLeft');
    await reach(viewer, last);
  });

  it('shows search matches, and lets text be highlighted', async () => {
    const viewer = new Viewer({ source: TERMS, mode: 'reader' });
    await viewer.shown('.flow');
    await viewer.element.search('clause 21x14');
    const mark = await viewer.shown('.flow [part~=current-match]');
    await until(
      () => Math.abs(centreOf(mark).y - centreOf(viewer.element).y) < 200 && viewer.element.page === 21,
    );
    getSelection().selectAllChildren(mark);
    const [{ page, box }] = await viewer.element.highlightSelection();
    expect([page, Math.round(box.x), Math.round(box.y)]).to.eql([21, 50, 531]);
    await viewer.element.search('');
    expect((await viewer.shown('.flow [part=highlight]')).textContent).to.equal('Clause 21x14');
  });

  it('fits a table to 320 px at any size', async () => {
    for (const fontScale of [1, 3]) {
      const viewer = new Viewer({
        source: featured(),
        mode: 'reader',
        fontScale,
        style: 'width: 320px; height: 200px',
      });
      expect((await viewer.shown('table')).textContent).to.equal(ROWS.flat().join(''));
      expect(viewer.part('reader').scrollWidth).to.be.at.most(320);
    }
  });

  it('is under the watermark, the permissions and the lock', async () => {
    const viewer = new Viewer({
      source: await bytesOf('restricted'),
      password: USER_PASSWORD,
      mode: 'reader',
      watermark: 'Copy',
    });
    const { x, y } = centreOf(await viewer.shown('.flow [data-start]'));
    await drive('mouse', 'dblclick', x, y);
    expect(String(getSelection())).to.equal('');
    expect(new Pixels(viewer.find('.reader-frame > canvas')).data.some(Boolean)).to.equal(true);
    viewer.element.lock();
    expect(viewer.element.shadowRoot.textContent).not.to.include('Target');
  });
});

describe('short pages at the end of the reader mode', () => {
  const SOURCE = clauses([20, 1, 1, 1]);

  it('each become current as the user scrolls, and the last takes the bookmark', async () => {
    const viewer = new Viewer({ source: SOURCE, mode: 'reader', toolbar: true });
    await reach(viewer, '1x1');
    const reader = viewer.part('reader');
    await until(() => {
      reader.scrollBy(0, 40);
      return (
        viewer.find('.flow[data-page="4"]') &&
        reader.scrollTop + reader.clientHeight > reader.scrollHeight - 1
      );
    });
    await nextFrame();
    await viewer.command('addBookmark');
    expect(viewer.heard('pdf-page-change').map(({ page }) => page)).to.eql([2, 3, 4]);
    expect(viewer.element.getReadingState().bookmarks.map(({ page }) => page)).to.eql([4]);
  });

  it('stay current after a jump or a restored position, at any font scale', async () => {
    const viewer = new Viewer({ source: SOURCE, mode: 'reader' });
    const expectAt = async (page) => {
      await reach(viewer, `${page}x1`);
      // The slightest scroll has the current page worked out again.
      viewer.part('reader').scrollBy(0, -3);
      await nextFrame();
      await nextFrame();
      expect(viewer.element.page).to.equal(page);
    };
    await reach(viewer, '1x1');
    viewer.element.goToPage(3);
    await expectAt(3);
    viewer.element.fontScale = 0.75;
    await viewer.element.updateComplete;
    await reach(viewer, '3x1');
    const state = viewer.element.getReadingState();
    viewer.element.setReadingState({ ...state, position: { ...state.position, page: 4, top: 0 } });
    await expectAt(4);
  });

  it('can each be gone to in the page view too', async () => {
    const viewer = new Viewer({ source: handmade(new Array(8).fill({ entries: '/MediaBox[0 0 400 120]' })) });
    await viewer.sharp(1);
    await viewer.next(
      'pdf-page-change',
      () => viewer.part('viewport').scrollBy(0, 5000),
      ({ page }) => page === 8,
    );
    viewer.element.goToPage(7);
    await nextFrame();
    await nextFrame();
    expect(viewer.element.addBookmark().page).to.equal(7);
  });

  it('do not make a document of one short page scroll', async () => {
    const viewer = new Viewer({ source: tagged(), mode: 'reader' });
    await viewer.shown('.flow');
    expect(viewer.part('reader').scrollHeight).to.equal(viewer.part('reader').clientHeight);
  });
});

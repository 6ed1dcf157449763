// Hosts and their frameworks set properties early, late, in any order and over again.
import { expect } from 'chai';
import { pageText, USER_PASSWORD } from '../../fixtures/target.js';
import { base64Of, bytesOf, fixtureUrl, mockUrl } from '../../harness/files.js';
import { host, nextFrame, Viewer } from '../../harness/viewer.js';

const placeOf = ({ element }) => [element.page, element.zoom];

describe('a host', () => {
  afterEach(() => delete performance.now);

  it('sets headers before the element is defined', async () => {
    const element = document.implementation.createHTMLDocument().createElement('secure-pdf');
    element.setAttribute('src', await mockUrl('needs-token'));
    element.headers = { authorization: 'Bearer token' };
    host('<div></div>').append(element);
    expect(await element.getText('2')).to.equal(pageText(2));
  });

  it('unlocks the element just before adding it', async () => {
    const element = Object.assign(document.createElement('secure-pdf'), { source: await bytesOf('qpdf-r6') });
    const unlocking = element.unlock(USER_PASSWORD);
    host('<div></div>').append(element);
    expect(await unlocking).to.equal(true);
  });

  it('reads in the same breath as it gives the source and the password', async () => {
    const { element } = new Viewer({ source: await bytesOf('qpdf-r6'), password: USER_PASSWORD });
    expect(await element.getText(1)).to.equal(pageText(1));
  });

  it('goes from one kind of source to another, and no earlier one comes back by itself', async () => {
    const [src, base64] = [fixtureUrl('plain.pdf').href, await base64Of('pages-20')];
    const viewer = new Viewer({ src });
    const countAfter = async (changes) =>
      (await viewer.next('pdf-load', () => Object.assign(viewer.element, changes))).pageCount;
    expect([await countAfter({ base64 }), await countAfter({ src }), await countAfter({ base64 })]).to.eql([
      20, 3, 20,
    ]);
    viewer.element.base64 = null;
    expect(viewer.element.status).to.equal('empty');
  });

  it('sets the same source again, and the others to nothing', async () => {
    const { element } = await Viewer.showing('plain', { source: fixtureUrl('plain.pdf') });
    Object.assign(element, { source: fixtureUrl('plain.pdf'), base64: '', src: undefined });
    expect(element.status).to.equal('ready');
  });

  it('echoes a page that the user has already left', async () => {
    const viewer = await Viewer.showing('pages-20');
    const viewport = viewer.part('viewport');
    // With the clock stopped, the echo is in time on any machine.
    performance.now = () => 0;
    const { page } = await viewer.next('pdf-page-change', () => (viewport.scrollTop = 2000));
    await viewer.next('pdf-page-change', () => (viewport.scrollTop = viewport.scrollHeight));
    viewer.element.page = page;
    expect(viewer.element.page).to.equal(20);
    viewer.element.page = page;
    expect(viewer.element.page).to.equal(page);
  });

  it('turns pages back and forth quickly', async () => {
    const { element } = await Viewer.showing('plain');
    expect([2, 3, 2, 3].map((page) => Object.assign(element, { page }).page)).to.eql([2, 3, 2, 3]);
  });

  it('names a place together with a new source, and none for the one after', async () => {
    const viewer = await Viewer.showing('plain');
    const [long, locked, short] = await Promise.all(['pages-20', 'qpdf-r6', 'plain'].map(bytesOf));
    await viewer.next('pdf-load', () => Object.assign(viewer.element, { page: 7, zoom: 2, source: long }));
    expect(placeOf(viewer)).to.eql([7, 2]);
    await viewer.next('pdf-password', () =>
      Object.assign(viewer.element, { source: locked, page: 2, zoom: 3 }),
    );
    await viewer.next('pdf-load', () => (viewer.element.source = short));
    expect(placeOf(viewer)).to.eql([1, 1]);
  });

  it('names a place while the element is hidden', async () => {
    const viewer = await Viewer.showing('pages-20');
    viewer.element.hidden = true;
    await nextFrame();
    await nextFrame();
    await viewer.sharp(12, () => Object.assign(viewer.element, { page: 12, zoom: 2, hidden: false }));
    expect(placeOf(viewer)).to.eql([12, 2]);
  });

  it('pads the viewport without cutting the pages off', async () => {
    host('<style>secure-pdf::part(viewport) { padding: 24px }</style>');
    const viewer = await Viewer.showing('plain');
    expect(viewer.pageBox(1).right).to.be.below(viewer.find('.extent').getBoundingClientRect().right);
  });
});

import { expect } from 'chai';
import { featured } from '../../fixtures/features.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesOf, failureOf } from '../../harness/files.js';
import { click, press, type } from '../../harness/input.js';
import { printDialog, savedBy } from '../../harness/output.js';
import { host, nextFrame, until, Viewer } from '../../harness/viewer.js';
import { waitFor } from '../../harness/wait.js';

const commands = (viewer, isListed = () => true) =>
  viewer
    .findAll('[data-command]')
    .filter(isListed)
    .map(({ dataset }) => dataset.command);
async function withToolbar(fixture, options) {
  const viewer = await Viewer.showing(fixture, { toolbar: true, password: USER_PASSWORD, ...options });
  await viewer.shown('[data-command=more]');
  return viewer;
}

describe('the toolbar', () => {
  afterEach(() => delete navigator.share && delete navigator.canShare);

  it('is fetched only when it is asked for', async () => {
    const isFetched = () =>
      performance
        .getEntriesByType('resource')
        .some(({ name }) => /\/(toolbar|sidebar|search-bar|thumbnails|de)-/.test(name));
    const viewer = await Viewer.showing('plain');
    expect(isFetched()).to.equal(false);
    viewer.element.toolbar = true;
    await until(isFetched);
  });

  for (const width of [320, 580]) {
    it(`has every command at ${width} px, in one row of touch targets or in the menu`, async () => {
      const viewer = await withToolbar('plain', { style: `width: ${width}px; height: 600px` });
      const { element } = viewer;
      for (const key of [
        'nextPage',
        'nextPage',
        'previousPage',
        'zoomIn',
        'zoomIn',
        'zoomOut',
        'rotate',
        'print',
      ])
        await viewer.command(key);
      await until(() => printDialog.opened);
      expect([element.page, element.zoom, element.rotation, viewer.part('toolbar').offsetHeight]).to.eql([
        2, 1.25, 90, 49,
      ]);
      expect((await savedBy(() => viewer.command('download'))).bytes).to.eql(await bytesOf('plain'));
      for (const button of viewer.findAll('[role=toolbar] button')) {
        expect([button.offsetWidth, button.offsetHeight]).to.eql([44, 44]);
        expect(button.getBoundingClientRect().right).to.be.at.most(width);
      }
      await viewer.next('pdf-lock', () => viewer.command('lock'));
      await viewer.shown('[part=unlock-button]:focus');
    });
  }

  it("makes room for the host's buttons", async () => {
    const viewer = await withToolbar('plain');
    const inRow = () => commands(viewer, (button) => button.checkVisibility()).length;
    const before = inRow();
    viewer.element.innerHTML =
      '<button slot="toolbar-end" style="width: 90px">Dispute</button><button slot="toolbar-menu">Help</button>';
    await until(() => inRow() < before);
    await click(await viewer.shown('[data-command=more]'));
    expect([...viewer.element.children].map((button) => button.checkVisibility())).to.eql([true, true]);
  });

  it('has a menu that works by keyboard, inside another shadow root', async () => {
    const viewer = await withToolbar('plain', {
      parent: host('<div style="overflow: hidden"></div>').attachShadow({ mode: 'open' }),
    });
    (await viewer.shown('[data-command=sidebar]')).focus();
    for (const key of ['End', 'Enter', 'End', 'Enter', 'End', 'Enter', 'Escape']) await press(key);
    expect([viewer.element.layout, viewer.findAll('button:focus')[0].dataset.command]).to.eql([
      'paged',
      'more',
    ]);
  });

  it('goes to a page by its label or its number', async () => {
    const viewer = new Viewer({ source: featured(), toolbar: true });
    const box = await viewer.shown('.page-box input:enabled');
    await until(() => box.value === 'i');
    await click(box);
    for (const [typed, page, shown] of [
      ['a-3', 5, 'A-3'],
      ['2', 2, 'ii'],
      ['nonsense', 2, 'ii'],
      ['99', 6, 'A-4'],
    ]) {
      await type(typed);
      await press('Enter');
      expect([viewer.element.page, box.value]).to.eql([page, shown]);
    }
  });

  it('keeps focus on its command as others come and go, and passes it on when that one goes', async () => {
    const viewer = await withToolbar('plain', { style: 'width: 780px; height: 400px' });
    (await viewer.shown('[data-command=download]')).focus();
    viewer.element.noPrint = true;
    await until(() => !commands(viewer).includes('print'));
    await viewer.shown('[data-command=download]:focus');
    viewer.element.noDownload = true;
    await viewer.shown('[data-command=more]:focus');
    (await viewer.shown('.page-box input')).focus();
    viewer.element.lock();
    await viewer.shown('[part=unlock-button]:focus');
  });

  it('closes a sidebar that would cover the search field', async () => {
    const viewer = await withToolbar('plain', { sidebar: 'thumbnails' });
    await viewer.shown('[part=sidebar]');
    await viewer.command('search');
    await viewer.shown('input[type=search]:focus');
    expect(viewer.part('sidebar')).to.equal(null);
  });

  it('leaves out what is forbidden', async () => {
    const viewer = await withToolbar('restricted', { allowUnlockedDownload: true });
    expect(commands(viewer)).to.include('download').and.not.include('print');
    Object.assign(viewer.element, { noDownload: true, ignorePermissions: true });
    await until(() => commands(viewer).includes('print'));
    expect(commands(viewer).filter((key) => /download|share/.test(key))).to.eql([]);
  });

  it('offers a download without password only when the host allows it', async () => {
    const viewer = await withToolbar('qpdf-r6');
    expect(commands(viewer)).not.to.include('downloadUnlocked');
    viewer.element.toggleAttribute('allow-unlocked-download');
    const { bytes } = await savedBy(() => viewer.command('downloadUnlocked'));
    expect((await open(bytes)).encryption).to.equal(null);
  });

  it('shares the original where the browser can, and says so where that fails', async () => {
    const viewer = await withToolbar('qpdf-r6', { filename: 'May' });
    expect(commands(viewer)).not.to.include('share');
    expect((await failureOf(viewer.element.share())).code).to.equal('unsupported-browser');
    // This browser has no Web Share.
    const shared = new Promise((share) => Object.assign(navigator, { canShare: () => true, share }));
    viewer.element.goToPage(2);
    await viewer.command('share');
    const [file] = (await waitFor('a call of navigator.share', shared)).files;
    expect([file.name, new Uint8Array(await file.arrayBuffer())]).to.eql([
      'May.pdf',
      await bytesOf('qpdf-r6'),
    ]);
    navigator.share = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    expect((await viewer.next('pdf-error', () => viewer.command('share'))).message).to.include('did not let');
    expect(viewer.part('notice').innerText).to.include('not allowed');
  });

  it('works from elsewhere for a viewer that comes later, and for its replacement', async () => {
    const toolbar = host('<secure-pdf-toolbar for="statement"></secure-pdf-toolbar>');
    for (const fixture of ['plain', 'pages-20']) {
      await nextFrame();
      const viewer = await Viewer.showing(fixture, { id: 'statement' });
      await viewer.command('nextPage', toolbar);
      expect(viewer.element.page).to.equal(2);
      expect(toolbar.shadowRoot.querySelector('#page-count').innerText).to.equal(
        `/ ${viewer.element.pageCount}`,
      );
      await viewer.command('search', toolbar);
      await viewer.shown('input[type=search]:focus');
      viewer.element.remove();
    }
  });
});

describe('a host that overrides a public method', () => {
  const METHODS = {
    download: 'download',
    print: 'print',
    lock: 'lock',
    addBookmark: 'addBookmark',
    nextPage: 'goToPage',
    fullScreen: 'toggleFullscreen',
  };

  it('gets the calls of the toolbar and the shortcuts', async () => {
    const viewer = await Viewer.showing('plain', { toolbar: true });
    const calls = [];
    for (const method of Object.values(METHODS)) viewer.element[method] = async () => calls.push(method);
    for (const command of Object.keys(METHODS)) await viewer.command(command);
    viewer.element.focus();
    await press('Control+p');
    expect(calls).to.eql([...Object.values(METHODS), 'print']);
    expect([viewer.element.status, viewer.element.page]).to.eql(['ready', 1]);
  });
});

describe('a toolbar whose viewer has never been in the page', () => {
  it('shows its buttons, disabled', async () => {
    const toolbar = Object.assign(host('<secure-pdf-toolbar></secure-pdf-toolbar>'), {
      viewer: document.createElement('secure-pdf'),
    });
    await until(() => toolbar.shadowRoot.querySelector('[data-command=search]'));
    expect(toolbar.shadowRoot.querySelector('[data-command=search]').ariaDisabled).to.equal('true');
  });
});

import { expect } from 'chai';
import { DISPUTE } from '../../fixtures/forms.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../fixtures/target.js';
import { click, drive, press } from '../../harness/input.js';
import { nextFrame, until, Viewer } from '../../harness/viewer.js';

const PHONE = 'width: 360px; height: 580px';
const WIDE = 'width: 790px; height: 580px';

async function withToolbar(fixture, options) {
  const viewer = await Viewer.showing(fixture, {
    toolbar: true,
    style: PHONE,
    password: USER_PASSWORD,
    ...options,
  });
  await viewer.shown('[role=toolbar]');
  await nextFrame().then(nextFrame);
  return viewer;
}
const keysIn = (viewer, selector) =>
  viewer.findAll(`${selector} [data-command]`).map(({ dataset }) => dataset.command);
const openMenu = async (viewer) => click(await viewer.shown('[data-command=more]'));
const wordsOf = (element) => element.innerText.trim().split('\n');
const shownLines = (viewer) => wordsOf(viewer.findAll('[part=menu]')[0]);

describe('the menu on a phone', () => {
  it('leads with what a statement needs, and folds the rest under one item', async () => {
    const viewer = await withToolbar('qpdf-r6', { allowExport: true, allowUnlockedDownload: true });
    await openMenu(viewer);
    const lead = ['Reader view', 'Download without password', 'Export tables', 'Print', 'Bookmark this page'];
    expect(shownLines(viewer)).to.eql([...lead, '100%', 'Page', 'View options']);
    const fold = await viewer.shown('[data-command=viewOptions]');
    fold.focus();
    await press('Enter');
    expect([fold.ariaExpanded, ...shownLines(viewer)]).to.include.members([
      'true',
      'Rotate',
      'Full screen',
      'Page colours',
      'Fit to',
      'Layout',
    ]);
    await press('Escape');
    await openMenu(viewer);
    expect(shownLines(viewer).at(-1)).to.equal('View options');
  });

  it('leaves the reader mode to the row where there is room for its label', async () => {
    const viewer = await withToolbar('plain', { style: WIDE });
    expect(wordsOf(viewer.findAll('[role=toolbar] [data-command=reader]')[0])).to.eql(['Reader view']);
  });
});

describe('hide-commands', () => {
  const ALL =
    'sidebar pages zoom search reader bookmark highlight download download-unlocked export-tables print share lock rotate full-screen page-colors fit layout';

  it('leaves out the commands that it names, and follows a change', async () => {
    const viewer = await withToolbar('plain', { style: WIDE });
    const before = keysIn(viewer, '*');
    viewer.element.setAttribute('hide-commands', ' print  zoom full-screen nonsense ');
    await until(() => !keysIn(viewer, '*').includes('print'));
    expect(before.filter((key) => !keysIn(viewer, '*').includes(key))).to.have.members([
      'print',
      'zoomIn',
      'zoomOut',
      'fullScreen',
    ]);
  });

  it('can leave out everything, and then the menu shows only for the host’s buttons', async () => {
    const viewer = await withToolbar('qpdf-r6', {
      hideCommands: ALL,
      allowExport: true,
      allowUnlockedDownload: true,
    });
    expect(viewer.findAll('button, input').filter((control) => control.checkVisibility())).to.eql([]);
    viewer.element.innerHTML = '<button slot="toolbar-menu">Dispute</button>';
    await openMenu(viewer);
    expect(viewer.element.firstChild.checkVisibility()).to.equal(true);
  });

  it('never leaves out the way back from full screen', async () => {
    const viewer = await withToolbar('plain', { hideCommands: 'full-screen exit-full-screen' });
    await viewer.element.toggleFullscreen(true);
    await viewer.shown('[data-command=exitFullScreen]').finally(() => viewer.element.toggleFullscreen(false));
  });
});

describe('a command that the host asks for and the file forbids', () => {
  for (const [key, fixture, options] of [
    ['downloadUnlocked', 'restricted', { allowUnlockedDownload: true }],
    ['exportTables', 'restricted', { allowExport: true }],
    ['downloadFilled', 'form-restricted', { fillForms: true }],
  ])
    it(`shows as disabled with the reason, until the owner password: ${key}`, async () => {
      const viewer = await withToolbar(fixture, options);
      await openMenu(viewer);
      const button = await viewer.shown(`[data-command=${key}]`);
      expect([button.ariaDisabled, wordsOf(button)[1]]).to.eql(['true', 'The sender does not allow this']);
      await click(button);
      expect([button.checkVisibility(), viewer.heard('pdf-download'), viewer.heard('pdf-error')]).to.eql([
        true,
        [],
        [],
      ]);
      await viewer.element.unlock(OWNER_PASSWORD);
      await until(() => viewer.findAll(`[data-command=${key}]:not([aria-disabled])`).length > 0);
    });

  it('is left out if the host itself forbids it', async () => {
    const viewer = await withToolbar('restricted', { allowExport: true, noCopy: true });
    expect(keysIn(viewer, '*')).to.include('download').and.not.include('exportTables');
  });
});

describe('saved files', () => {
  for (const [lang, kinds] of [
    ['en', ['no password', 'highlighted', 'filled']],
    ['de', ['ohne Passwort', 'markiert', 'ausgefüllt']],
  ])
    it(`each have a name of their own, in ${lang}`, async () => {
      const viewer = new Viewer({
        source: await DISPUTE.read(),
        password: DISPUTE.password,
        filename: 'Nov 2.0.pdf',
        ignorePermissions: true,
        lang,
      });
      viewer.element.addEventListener('pdf-download', (event) => event.preventDefault());
      await viewer.next('pdf-load');
      for (const copy of [{}, { unlocked: true }, { highlighted: true }, { filled: true }])
        await viewer.element.download(copy);
      expect(viewer.heard('pdf-download').map(({ filename }) => filename)).to.eql([
        'Nov 2.0.pdf',
        ...kinds.map((kind) => `Nov 2.0 (${kind}).pdf`),
      ]);
    });
});

describe('the page box', () => {
  it('takes a number in Arabic digits', async () => {
    const viewer = await withToolbar('plain', { lang: 'ar' });
    await click(await viewer.shown('.page-box input'));
    await drive('keyboard', 'insertText', '٣');
    await press('Enter');
    expect(viewer.element.page).to.equal(3);
  });
});

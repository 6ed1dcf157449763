/* global pictures */
// The password is tried as it is typed, and page 1 is prepared out of sight.
import { expect } from 'chai';
import { DISPUTE } from '../../fixtures/forms.js';
import { bandColor, OWNER_PASSWORD, USER_PASSWORD } from '../../fixtures/target.js';
import { notePictures } from '../../harness/drawn-pictures.js';
import { bytesOf, failureOf } from '../../harness/files.js';
import { click, drive, press, type } from '../../harness/input.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { nextFrame, until, Viewer } from '../../harness/viewer.js';
import { waitFor } from '../../harness/wait.js';
import { liveWorkers } from '../../harness/workers.js';

notePictures();

/** Types a right password, and resolves to the worker that holds its key once the page is drawn. */
async function prepare(password = USER_PASSWORD) {
  await waitFor(
    'a page to be drawn ahead',
    Promise.all([pictures.next(), drive('keyboard', 'insertText', password)]),
  );
  await nextFrame();
  // The last one is the spare.
  return [...liveWorkers].at(-2);
}

async function asking(options, fixture) {
  const viewer = await Viewer.asking({ preloadPages: 0, ...options }, fixture);
  // This is the last change to the DOM while the dialog waits.
  await until(() => viewer.find('.spare-canvas'));
  return viewer;
}

describe('a password that is typed and not yet submitted', () => {
  it('shows in no event, property, DOM change, font or attempt, nor does its being dropped', async () => {
    const viewer = await asking({
      source: new Blob([await bytesOf('qpdf-r6')]),
      maxAttempts: 1,
      toolbar: true,
    });
    await viewer.shown('[data-command=more]');
    const { element } = viewer;
    const [changes, events] = [[], []];
    const observer = new MutationObserver((records) => changes.push(...records));
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    for (const root of [document, element.shadowRoot]) observer.observe(root, everything);
    element.dispatchEvent = (event) => events.push(event.type);
    const state = async () => [
      ...['status', 'pageCount', 'permissions', 'encryption', 'damage', 'error', 'page'].map(
        (name) => element[name],
      ),
      document.fonts.size,
      (await failureOf(element.getText(1))).code,
    ];
    const before = await state();

    await type('wrong');
    await press('Control+a');
    await prepare();
    expect(await state()).to.eql(before);
    await type('x');
    await press('Backspace');
    expect(await state()).to.eql(before);
    observer.disconnect();
    expect([changes, events]).to.eql([[], []]);
  });

  it('has its page shown at Submit, with no more drawing', async () => {
    const viewer = await asking();
    const worker = await prepare();
    const drawn = pictures.count;
    const atSubmit = viewer.sharp(1).then(() => pictures.count);
    await press('Enter');
    expect([await atSubmit, liveWorkers.has(worker)]).to.eql([drawn, true]);
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(1)), bandColor(1));
    expect([viewer.heard('pdf-load').length, viewer.element.encryption.unlockedAs]).to.eql([1, 'user']);
    expect(document.fonts.size).to.be.above(0);
  });

  it('has the page prepared that the view will open at', async () => {
    const viewer = await asking({ page: 2 });
    await prepare();
    const drawn = pictures.count;
    const atSubmit = viewer.sharp(2).then(() => pictures.count);
    await press('Enter');
    expect(await atSubmit).to.equal(drawn);
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(2)), bandColor(2));
  });

  const CHANGES = {
    watermark: (element) => (element.watermark = 'A. Customer'),
    rotation: (element) => (element.rotation = 180),
    size: (element) => (element.style.width = '360px'),
    page: (element) => (element.page = 2),
  };
  for (const [name, change] of Object.entries(CHANGES))
    it(`is drawn again if the ${name} changes before Submit`, async () => {
      const pixelsOf = async (viewer, open) => {
        change(viewer.element);
        const { page } = await viewer.next('pdf-page-render', open);
        const { data } = new Pixels(viewer.find(`[data-page="${page}"] > canvas`));
        viewer.element.remove();
        return data;
      };
      const typed = await asking();
      await prepare();
      const shown = await pixelsOf(typed, () => press('Enter'));
      const untyped = await asking();
      const wanted = await pixelsOf(untyped, () => untyped.element.unlock(USER_PASSWORD));
      expect(shown.length === wanted.length && shown.every((value, at) => value === wanted[at])).to.equal(
        true,
      );
    });

  it('does not show a form as it was before the values that a lock has kept', async () => {
    const viewer = new Viewer({
      source: await DISPUTE.read(),
      password: DISPUTE.password,
      fillForms: true,
      preloadPages: 0,
    });
    await viewer.sharp(1);
    const { element } = viewer;
    const { name } = (await element.getFormFields()).find(
      ({ type, readOnly }) => type === 'text' && !readOnly,
    );
    await element.setFormValues({ [name]: 'Quayside' });
    await viewer.next('pdf-lock', () => element.lock());
    await viewer.next('pdf-password', () => click(viewer.part('unlock-button')));
    await prepare(DISPUTE.password);
    const drawn = pictures.count;
    await viewer.sharp(1, () => press('Enter'));
    expect(pictures.count).to.be.above(drawn);
    expect(await element.getText(1)).to.include('Quayside');
    element.discardChanges();
  });

  const ENDINGS = {
    'the text changes': () => type('x'),
    'the dialog closes': () => press('Escape'),
    'the viewer locks': ({ element }) => element.lock(),
    'the tab is hidden': () => document.dispatchEvent(new Event('visibilitychange')),
    'the source changes': async ({ element }) => (element.source = await bytesOf('qpdf-r4-aes')),
  };
  for (const [name, end] of Object.entries(ENDINGS))
    it(`loses its worker, and so its key, when ${name}`, async () => {
      const viewer = await asking();
      const worker = await prepare();
      await end(viewer);
      expect(liveWorkers.has(worker)).to.equal(false);
      expect(await viewer.element.unlock('another')).to.equal(false);
      expect(await viewer.element.unlock(USER_PASSWORD)).to.equal(true);
    });

  const OTHERS = {
    'one more key': async () => (await type('x'), press('Enter')),
    'a text that came with no input event': (viewer) => (
      (viewer.part('password-input').value = 'x'),
      press('Enter')
    ),
    'the host’s password': ({ element }) => element.unlock('x'),
  };
  for (const [name, submit] of Object.entries(OTHERS))
    it(`does not make ${name} right`, async () => {
      const viewer = await asking();
      await prepare();
      expect(await viewer.next('pdf-password-error', () => submit(viewer))).to.eql({ attempts: 1 });
      expect([viewer.element.status, viewer.heard('pdf-load')]).to.eql(['locked', []]);
      await viewer.sharp(1, () => viewer.submit(USER_PASSWORD));
    });

  it('lifts no restriction if it is the owner’s, and the user’s is then submitted', async () => {
    const viewer = await asking({}, 'restricted');
    await prepare(OWNER_PASSWORD);
    await viewer.element.unlock(USER_PASSWORD);
    expect([viewer.element.encryption.unlockedAs, viewer.element.permissions.copy]).to.eql(['user', false]);
  });

  it('ends its spare worker at Submit, right or wrong', async () => {
    const viewer = await asking();
    await viewer.next('pdf-password-error', () => viewer.submit('wrong'));
    expect(liveWorkers.size).to.equal(1);
    await press('Control+a');
    const worker = await prepare();
    await viewer.sharp(1, () => press('Enter'));
    expect([...liveWorkers]).to.eql([worker]);
  });

  it('reaches its group only at Submit', async () => {
    const other = await Viewer.asking({ passwordGroup: 'typed', style: 'display: none' });
    await asking({ passwordGroup: 'typed' });
    await prepare();
    expect(other.element.status).to.equal('locked');
    await other.next('pdf-load', () => press('Enter'));
  });

  it('reports no failure of its worker, and opens at Submit in another', async () => {
    const viewer = await asking();
    (await prepare()).dispatchEvent(new ErrorEvent('error', { message: 'A crash' }));
    await viewer.element.updateComplete;
    expect([viewer.element.status, viewer.heard('pdf-error')]).to.eql(['locked', []]);
    await viewer.sharp(1, () => press('Enter'));
  });
});

import { expect } from 'chai';
import { SPELLINGS } from '../../../fixtures/encrypted.js';
import { bandColor, USER_PASSWORD } from '../../../fixtures/target.js';
import { base64Of, bytesOf } from '../../../harness/files.js';
import { click, press, type } from '../../../harness/input.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

const textOf = (element) => element.textContent.trim();
const hasFocus = (element) => element.getRootNode().activeElement === element;

describe('the password dialog', () => {
  it('opens a Base64 document for the password typed into it', async () => {
    const viewer = new Viewer({ attributes: { base64: await base64Of('qpdf-r6') } });
    await viewer.next('pdf-password');
    expect(viewer.element.getAttribute('status')).to.equal('locked');
    const input = viewer.part('password-input');
    await type(USER_PASSWORD);
    await viewer.sharp(1, () => click(viewer.part('submit-button')));

    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(1)), bandColor(1));
    expect(viewer.heard('pdf-load')).to.eql([{ pageCount: 3 }]);
    expect([input.value, input.isConnected, viewer.element.status]).to.eql(['', false, 'ready']);
    expect(hasFocus(viewer.part('viewport'))).to.equal(true);
  });

  it('has the default words, and takes the host’s as text', async () => {
    const viewer = await Viewer.asking();
    await viewer.next('pdf-password-error', () => viewer.submit('wrong'));
    const words = () =>
      [
        'h2',
        '#dialog-hint',
        'label',
        '[part=submit-button]',
        '[part=close-button]',
        '[part=password-error]',
      ].map((selector) => textOf(viewer.find(selector)));
    expect(words()).to.eql(['Enter PDF Password', '', 'Password', 'Submit', 'Close', 'Incorrect password']);

    const names = ['title', 'hint', 'input-label', 'submit-text', 'close-text', 'error-text'];
    for (const name of names) viewer.element.setAttribute(`dialog-${name}`, `<i>${name}</i>`);
    viewer.element.setAttribute('dialog-input-mode', 'numeric');
    await viewer.element.updateComplete;
    expect(words()).to.eql(names.map((name) => `<i>${name}</i>`));
    expect(viewer.part('password-input').inputMode).to.equal('numeric');
  });

  it('announces a wrong password without shifting, and clears that on typing', async () => {
    const viewer = await Viewer.asking();
    const [input, error] = [viewer.part('password-input'), viewer.part('password-error')];
    const { y } = viewer.part('submit-button').getBoundingClientRect();
    expect(await viewer.next('pdf-password-error', () => viewer.submit('wrong'))).to.eql({ attempts: 1 });
    expect([error.role, input.ariaInvalid, input.value, hasFocus(input)]).to.eql(['alert', 'true', '', true]);
    expect(viewer.part('submit-button').getBoundingClientRect().y).to.be.closeTo(y, 0.1);
    await type('a');
    expect([textOf(error), input.ariaInvalid]).to.eql(['', 'false']);
  });

  it('counts all the spellings of one submission as one attempt', async () => {
    const viewer = await Viewer.asking({}, 'password-euro-windows');
    await viewer.next('pdf-password-error', () => viewer.submit(' pässwört€ '));
    await viewer.next('pdf-load', () => viewer.submit(SPELLINGS['euro-windows'].typed));
    expect(viewer.heard('pdf-password-error')).to.eql([{ attempts: 1 }]);
  });

  it('is busy while it checks, and takes no second or empty submission', async () => {
    const viewer = await Viewer.asking();
    const button = viewer.part('submit-button');
    await press('Enter');
    await type('wrong');
    await viewer.next('pdf-password-error', async () => {
      button.click();
      await viewer.element.updateComplete;
      expect(button.ariaBusy).to.equal('true');
      button.click();
    });
    expect(button.ariaBusy).to.equal('false');
    await viewer.element.unlock(USER_PASSWORD);
    expect(viewer.heard('pdf-password-error')).to.have.length(1);
  });

  it('shows and hides what was typed', async () => {
    const viewer = await Viewer.asking();
    const input = viewer.part('password-input');
    await type('abc');
    for (const [kind, label] of [
      ['text', 'Hide password'],
      ['password', 'Show password'],
    ]) {
      await click(viewer.find('.reveal'));
      expect([input.type, input.value, hasFocus(input), viewer.find('.reveal').ariaLabel]).to.eql([
        kind,
        'abc',
        true,
        label,
      ]);
    }
  });

  it('says when Caps Lock is on', async () => {
    const viewer = await Viewer.asking();
    for (const [modifierCapsLock, hint] of [
      [true, 'Caps Lock is on'],
      [false, ''],
    ]) {
      // The DevTools protocol cannot press Caps Lock.
      viewer
        .part('password-input')
        .dispatchEvent(new KeyboardEvent('keyup', { modifierCapsLock, bubbles: true }));
      await viewer.element.updateComplete;
      expect(textOf(viewer.find('#caps-lock'))).to.equal(hint);
    }
  });

  const WAYS_OUT = { Close: (viewer) => click(viewer.part('close-button')), Escape: () => press('Escape') };
  for (const [name, leave] of Object.entries(WAYS_OUT)) {
    for (const dialogModal of [false, true]) {
      it(`${name} gives one pdf-dismiss and a way back${dialogModal ? ', when modal' : ''}`, async () => {
        const viewer = await Viewer.asking({ dialogModal });
        await type('half');
        await viewer.next('pdf-dismiss', () => leave(viewer));
        expect([viewer.part('password-input'), viewer.element.status]).to.eql([null, 'locked']);
        expect(hasFocus(viewer.part('unlock-button'))).to.equal(true);
        await viewer.next('pdf-password', () => click(viewer.part('unlock-button')));
        await viewer.next('pdf-load', () => viewer.submit(USER_PASSWORD));
        expect(viewer.heard('pdf-dismiss')).to.have.length(1);
      });
    }
  }

  for (const name of ['plain', 'no-user-password', 'attachments-only']) {
    it(`never shows for ${name}`, async () => {
      const viewer = await Viewer.showing(name, { password: 'needless' });
      expect([...viewer.heard('pdf-password'), ...viewer.heard('pdf-password-error')]).to.eql([]);
    });
  }

  it('neither submits a form of the host’s nor lets it hear the keys', async () => {
    const form = host('<form><input type="submit"></form>');
    const heard = [];
    for (const name of ['submit', 'keydown', 'input']) {
      form.addEventListener(name, (event) => (heard.push(name), event.preventDefault()));
    }
    const viewer = await Viewer.asking({ parent: form });
    await viewer.next('pdf-password-error', () => viewer.submit('wrong'));
    expect(heard).to.eql([]);
  });

  it('stays inside a small element', async () => {
    const viewer = await Viewer.asking({ style: 'width: 240px; height: 200px; margin: 100px' });
    const [box, dialog] = [viewer.element, viewer.part('dialog')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(
      Math.min(
        dialog.left - box.left,
        dialog.top - box.top,
        box.right - dialog.right,
        box.bottom - dialog.bottom,
      ),
    ).to.be.at.least(0);
    await viewer.next('pdf-load', () => viewer.submit(USER_PASSWORD));
  });

  it('leaves the host’s page usable, unless it is modal', async () => {
    const checkbox = host('<input type="checkbox">');
    const viewer = await Viewer.asking();
    await click(checkbox);
    expect(checkbox.checked).to.equal(true);
    viewer.element.setAttribute('dialog-modal', '');
    await viewer.element.updateComplete;
    await click(checkbox);
    expect(checkbox.checked).to.equal(true);
  });

  it('does not take focus from a user typing in the host’s page', async () => {
    const field = host('<input>');
    field.focus();
    await Viewer.asking();
    expect(hasFocus(field)).to.equal(true);
  });

  it('is modal only once its element can be seen', async () => {
    const parent = host('<div hidden></div>');
    const viewer = new Viewer({ parent, dialogModal: true, source: await bytesOf('qpdf-r6') });
    await viewer.next('pdf-password');
    expect(viewer.find(':modal')).to.equal(null);
    parent.hidden = false;
    await until(() => viewer.find(':modal'));
  });
});

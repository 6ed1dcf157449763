// A customer who cannot give the password is told what to do next.
import { expect } from 'chai';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { base64Of, bytesOf, fixtureUrl } from '../../../harness/files.js';
import { click, press, type } from '../../../harness/input.js';
import { Viewer } from '../../../harness/viewer.js';

const textOf = (element) => element.textContent.trim();

async function withHelp(options) {
  const viewer = await Viewer.asking(options);
  viewer.element.innerHTML = '<a slot="dialog-help" href="#help">Forgotten your password?</a>';
  return [viewer, viewer.element.firstChild];
}

describe('dialog-help', () => {
  for (const dialogModal of [false, true])
    it(`is in the dialog, and next to the focus after the last attempt${dialogModal ? ', when modal' : ''}`, async () => {
      const [viewer, link] = await withHelp({ dialogModal, maxAttempts: 1 });
      expect([link.checkVisibility(), viewer.part('dialog').contains(link.assignedSlot)]).to.eql([
        true,
        true,
      ]);
      await viewer.next('pdf-error', () => viewer.submit('wrong'));
      expect(textOf(viewer.element.shadowRoot.activeElement)).to.include('wrong too many times');
      await press('Tab');
      expect(document.activeElement).to.equal(link);
    });

  it('lets the host hear its keys, and Escape there closes the dialog', async () => {
    const [viewer, link] = await withHelp();
    const keys = [];
    viewer.element.parentElement.addEventListener('keydown', ({ key }) => keys.push(key));
    await type('a');
    link.focus();
    await type('b');
    await viewer.next('pdf-dismiss', () => press('Escape'));
    expect([keys, link.checkVisibility()]).to.eql([['b'], false]);
  });

  it('is not shown with another error', async () => {
    const [viewer, link] = await withHelp();
    await viewer.next('pdf-error', () => (viewer.element.base64 = btoa('Not a statement')));
    expect(link.checkVisibility()).to.equal(false);
  });
});

describe('max-attempts', () => {
  const switchTo = async (viewer, name, event = 'pdf-password') =>
    viewer.next(event, async () => (viewer.element.base64 = await base64Of(name)));

  it('goes on counting when the user comes back to a statement, from any kind of source', async () => {
    const viewer = await Viewer.asking({ maxAttempts: 2 });
    await viewer.element.unlock('wrong');
    await switchTo(viewer, 'qpdf-r5');
    expect(textOf(viewer.find('#attempts-left'))).to.equal('');
    await switchTo(viewer, 'qpdf-r6');
    expect(textOf(viewer.find('#attempts-left'))).to.equal('Attempts left: 1');
    await viewer.next('pdf-error', () => viewer.element.unlock('wrong'));

    await switchTo(viewer, 'qpdf-r5');
    viewer.element.password = USER_PASSWORD;
    viewer.element.base64 = null;
    const { code } = await viewer.next(
      'pdf-error',
      () => (viewer.element.src = fixtureUrl('qpdf-r6.pdf').href),
    );
    expect([code, viewer.heard('pdf-load')]).to.eql(['too-many-attempts', []]);
  });

  /** The count that shows when one URL has served the statement, and then what `change` makes of it. */
  async function countAfter(change) {
    const { fetch } = window;
    const bytes = await bytesOf('qpdf-r6');
    const files = [bytes, await change(bytes)];
    window.fetch = async () => new Response(files.shift());
    try {
      const viewer = new Viewer({ src: '/statement.pdf', maxAttempts: 3 });
      await viewer.element.unlock('wrong');
      viewer.element.src = null;
      await viewer.next('pdf-password', () => (viewer.element.src = '/statement.pdf'));
      expect(files).to.eql([]);
      return textOf(viewer.find('#attempts-left'));
    } finally {
      window.fetch = fetch;
    }
  }

  it('knows a statement by its URL and size, if the server gives other bytes each time', async () => {
    // This byte is in the comment under the header.
    expect(await countAfter((bytes) => bytes.with(11, 0xe0))).to.equal('Attempts left: 2');
  });

  it('counts separately for another statement at the same URL', async () => {
    expect(await countAfter(() => bytesOf('qpdf-r4-aes'))).to.equal('');
  });

  it('goes on counting for a password that only attachments need', async () => {
    const viewer = await Viewer.showing('attachments-only', { maxAttempts: 1 });
    const { element } = viewer;
    const [attachment] = await element.getAttachments();
    const save = () => void element.downloadAttachment(attachment).catch(() => {});
    await viewer.next('pdf-password', save);
    await viewer.next('pdf-error', () => viewer.submit('wrong'));
    await switchTo(viewer, 'attachments-only', 'pdf-load');
    expect((await viewer.next('pdf-error', save)).code).to.equal('too-many-attempts');
  });

  it('starts again after the right password, and after close() once it is used up', async () => {
    const viewer = await Viewer.asking({ maxAttempts: 2 });
    const { element } = viewer;
    for (const password of ['wrong', USER_PASSWORD]) await element.unlock(password);
    await switchTo(viewer, 'qpdf-r6');
    for (const password of ['wrong', 'wrong']) await element.unlock(password);
    await element.updateComplete;
    expect(element.error.code).to.equal('too-many-attempts');
    element.close();
    await switchTo(viewer, 'qpdf-r6');
    expect(await element.unlock(USER_PASSWORD)).to.equal(true);
  });
});

describe('the password field', () => {
  it('says that it is empty at Submit, which is no attempt', async () => {
    const viewer = await Viewer.asking({ maxAttempts: 1 });
    await click(viewer.part('submit-button'));
    const said = () => [textOf(viewer.part('password-error')), viewer.part('password-input').ariaInvalid];
    expect([...said(), viewer.element.status]).to.eql(['Type the password first', 'true', 'locked']);
    await type('a');
    expect(said()).to.eql(['', 'false']);
  });

  it('shows a Latin password from left to right in Arabic, clear of its button', async () => {
    const viewer = await Viewer.asking({ lang: 'ar' });
    await type('Ab12!');
    await click(viewer.find('.reveal'));
    const input = viewer.part('password-input');
    const { direction, paddingLeft } = getComputedStyle(input);
    expect(direction).to.equal('ltr');
    expect(input.getBoundingClientRect().x + parseFloat(paddingLeft)).to.be.at.least(
      viewer.find('.reveal').getBoundingClientRect().right,
    );
  });
});

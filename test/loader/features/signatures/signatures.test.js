import { expect } from 'chai';
import { NEW, OBJECTS, pem, ref, signedPdf, unsignedStatement } from '../../../fixtures/signed.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { failureOf, latin1 } from '../../../harness/files.js';
import { line, stream } from '../../../harness/pdf/handmade.js';
import { click, press } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { Pixels } from '../../../harness/pixels.js';
import { findObject, overwritten, updated } from '../../../harness/pdf/updates.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

const GOOD = 'Signed by Example Bank. Not changed since.';
const CHANGED = 'This document was changed after it was signed.';

const textOf = (element) => element?.innerText.replace(/[\u2068\u2069]/g, '').trim();
const lineOf = (viewer) => textOf(viewer.find('[part=signature-line] .summary'));
const says = (viewer, text) =>
  until(
    () => lineOf(viewer) === text,
    () => `"${text}", and not "${lineOf(viewer)}"`,
  );
const picture = async ({ element }) => new Pixels(await element.renderPage(1, { width: 200 })).data.join();

async function checked(source, options) {
  const viewer = new Viewer({
    source: typeof source === 'string' ? await signedPdf(source) : source,
    trustedRoots: [await pem('root')],
    password: USER_PASSWORD,
    ...options,
  });
  await viewer.next('pdf-signatures');
  await viewer.shown('[part=signature-line]');
  return viewer;
}

async function detailsOf(viewer) {
  await click(viewer.find('[part=signature-line] button'));
  return textOf(await viewer.shown('[part=signature-details]'));
}

/** With another balance on page 1, and a second page. */
const altered = async () =>
  updated(await signedPdf('bank'), {
    [OBJECTS.content]: stream(line('Balance 9,234.56')),
    [OBJECTS.pages]: [/Count 1.*\]/, `Count 2/Kids[${ref('page')} ${ref(NEW)}]`],
    [NEW]: `<</Type/Page/Parent ${ref('pages')}/MediaBox[0 0 200 900]>>`,
  });

describe('the signature line', () => {
  it('reassures for a trusted, unchanged file, and sends the list', async () => {
    const viewer = await checked('aes-256');
    expect([lineOf(viewer), viewer.find('.signatures').dataset.tone]).to.eql([GOOD, 'good']);
    expect(viewer.heard('pdf-signatures')).to.eql([await viewer.element.getSignatures()]);
    const details = await detailsOf(viewer);
    for (const text of [
      'intact',
      'trusts the certificate',
      'no current data on whether it was revoked',
      'Example Issuer',
      'Stated time',
      '2020',
    ])
      expect(details).to.include(text);
    expect(viewer.part('signature-button')).to.equal(null);
  });

  it('does not move the pages as it appears', async () => {
    const viewer = new Viewer({ source: await signedPdf('bank'), trustedRoots: [await pem('root')] });
    let top;
    viewer.element.addEventListener(
      'pdf-load',
      () => (top = viewer.part('viewport').getBoundingClientRect().top),
    );
    await says(viewer, GOOD);
    expect(viewer.part('viewport').getBoundingClientRect().top).to.equal(top);
  });

  it('does not repeat the name of an unknown signer, and keeps it as text in the details', async () => {
    const viewer = await checked('odd-name');
    expect(lineOf(viewer)).to.equal('Signed, but the signer is not verified.');
    expect(await detailsOf(viewer)).to.match(
      /Anyone can make one[^]*Unverified name\s+<b>Bank\. Not changed since\.\s/,
    );
    expect([viewer.find('.signatures b'), viewer.find('.signatures [data-tone=good]')]).to.eql([null, null]);
  });

  it('is an alert for a broken signature, with no signed version to offer', async () => {
    const viewer = await checked(overwritten(await altered(), '1,234.56', '7,234.56'));
    expect([lineOf(viewer), viewer.part('signature-line').role]).to.eql([
      'The signature is broken. Do not rely on this document.',
      'alert',
    ]);
    expect(await detailsOf(viewer)).to.include('Unverified name');
    expect(viewer.part('signature-button')).to.equal(null);
  });

  it('is outside the pages, and says that a file is unsigned where the host expects a signature', async () => {
    const viewer = await checked(unsignedStatement({ content: [/[^]+/, stream(line(GOOD, 0, 190))] }));
    expect([lineOf(viewer), viewer.heard('pdf-signatures')]).to.eql(['This document is not signed.', [[]]]);
    viewer.element.zoom = 3;
    await viewer.sharp(1);
    expect(viewer.part('signature-line').getBoundingClientRect().bottom).to.be.at.most(
      viewer.part('viewport').getBoundingClientRect().top,
    );
    viewer.element.trustedRoots = [];
    await until(() => !viewer.find('.signatures'));
  });

  it('follows trustedRoots, and sends nothing for an equal list', async () => {
    const viewer = await checked('bank', { trustedRoots: null });
    const root = await pem('root');
    viewer.element.addEventListener('pdf-signatures', () => (viewer.element.trustedRoots = [root]));
    await viewer.next('pdf-signatures', () => (viewer.element.trustedRoots = [root]));
    await says(viewer, GOOD);
    await viewer.element.getSignatures();
    await nextFrame();
    expect(viewer.heard('pdf-signatures').map(([{ identity }]) => identity)).to.eql(['unknown', 'trusted']);
  });

  it('still warns where a root is not a certificate, and tells the host', async () => {
    const viewer = new Viewer({ source: await altered(), trustedRoots: ['root.pem'] });
    expect((await viewer.next('pdf-error')).code).to.equal('invalid-certificate');
    await says(viewer, CHANGED);
    expect(viewer.element.status).to.equal('ready');
  });

  it('shows in the reader mode, and speaks the language', async () => {
    const viewer = await checked('bank', { mode: 'reader', attributes: { lang: 'de' } });
    expect(lineOf(viewer)).to.equal('Signiert von Example Bank. Seitdem unverändert.');
  });

  it('goes on lock, and is checked again after it', async () => {
    const viewer = await checked('aes-256');
    await detailsOf(viewer);
    viewer.element.lock();
    await viewer.element.updateComplete;
    expect(viewer.element.shadowRoot.textContent).not.to.include('Example');
    for (const call of [viewer.element.getSignatures(), viewer.element.getSignedVersion('Bank')])
      expect((await failureOf(call)).code).to.equal('locked');
    await viewer.next('pdf-signatures', () => viewer.element.unlock(USER_PASSWORD));
    expect([lineOf(viewer), viewer.part('signature-details')]).to.eql([GOOD, null]);
  });

  it('is not carried over to the next source', async () => {
    const viewer = await checked('bank');
    const lines = [];
    viewer.element.addController({ hostUpdated: () => lines.push(lineOf(viewer)) });
    await viewer.next('pdf-signatures', async () => {
      const source = await altered();
      lines.length = 0;
      viewer.element.source = source;
    });
    expect([lines.includes(GOOD), lines.at(-1)]).to.eql([false, CHANGED]);
  });
});

describe('the signed version', () => {
  const VIEWING = 'You are viewing the version that was signed. Signed by Example Bank.';

  it('is shown by keyboard, with its own pages and text, and is what Download saves', async () => {
    const viewer = await checked(await altered(), { toolbar: true, sidebar: 'thumbnails', page: 2 });
    const { element } = viewer;
    viewer.find('[part=signature-line] button').focus();
    for (const key of ['Enter', 'Escape']) await press(key);
    expect(viewer.part('signature-details')).to.equal(null);
    for (const key of ['Enter', 'Tab', 'Tab']) await press(key);
    await viewer.sharp(1, () => press('Enter'));
    expect([lineOf(viewer), element.pageCount, element.page]).to.eql([VIEWING, 1, 1]);
    expect(await element.getText(1)).to.include('1,234.56');
    await until(() => viewer.findAll('[part~=thumbnail]').length === 1);
    expect((await savedBy(() => element.download())).bytes).to.eql(await signedPdf('bank'));
    expect((await element.getOriginal()).size).to.equal((await altered()).length);
    expect((await element.getSignatures())[0].changesAfter).to.equal('content');

    await viewer.next('pdf-load', () => press('Enter'));
    expect([lineOf(viewer), viewer.heard('pdf-load').map(({ pageCount }) => pageCount)]).to.eql([
      CHANGED,
      [2, 1, 2],
    ]);
    expect(await element.getText(1)).to.include('9,234.56');
  });

  it('of a locked file needs no password, has the signed pixels, and goes on lock', async () => {
    const pdf = await signedPdf('aes-256');
    const signedPicture = await picture(await checked(pdf, { style: 'height: 200px' }));
    const viewer = await checked(updated(pdf, { [findObject(pdf, /Helvetica/)]: ['Helvetica', 'Courier'] }), {
      style: 'height: 500px',
    });
    const alteredPicture = await picture(viewer);
    await detailsOf(viewer);
    await viewer.sharp(1, () => click(viewer.part('signature-button')));
    expect([(await picture(viewer)) === signedPicture, alteredPicture === signedPicture]).to.eql([
      true,
      false,
    ]);
    viewer.element.lock();
    await viewer.next('pdf-signatures', () => viewer.element.unlock(USER_PASSWORD));
    expect([lineOf(viewer), (await picture(viewer)) === alteredPicture]).to.eql([CHANGED, true]);
  });

  it('is not offered for a signature that was made after the change', async () => {
    const viewer = await checked(
      updated(await signedPdf('altered-and-signed'), { [OBJECTS.link]: ['bank.', 'evil.'] }),
    );
    await detailsOf(viewer);
    const offers = viewer
      .findAll('[part=signature-details] ol > li')
      .map((item) => item.querySelectorAll('button').length);
    expect(offers).to.eql([1, 0]);
  });
});

describe('saving a signed file', () => {
  const WARNING = 'A copy without the password cannot keep the signature.';

  it('without its password asks first', async () => {
    const viewer = await checked('aes-256', { toolbar: true, allowUnlockedDownload: true });
    await viewer.command('downloadUnlocked');
    expect(textOf(await viewer.shown('[part=notice]'))).to.include(WARNING);
    await press('Escape');
    await until(() => !viewer.part('notice'));
    await viewer.command('downloadUnlocked');
    await viewer.shown('[part=notice]');
    expect(viewer.heard('pdf-download')).to.eql([]);
    expect(latin1((await savedBy(() => press('Enter'))).bytes)).not.to.match(/ByteRange|Encrypt/);
    expect(viewer.part('notice')).to.equal(null);

    await viewer.command('downloadUnlocked');
    await viewer.shown('[part=notice]');
    viewer.element.lock();
    await until(() => !viewer.part('notice'));
  });

  it('without its password, from the host’s own button, says so and does not wait', async () => {
    const viewer = await checked('aes-256');
    await savedBy(() => viewer.element.download());
    expect(viewer.part('notice')).to.equal(null);
    await savedBy(() => viewer.element.download({ unlocked: true }));
    expect(textOf(await viewer.shown('[part=notice]'))).to.equal(WARNING);
  });

  it('with highlights is offered only where the signer allows annotations', async () => {
    const isOffered = async (name) => {
      const viewer = await checked(name, { toolbar: true });
      viewer.element.addHighlight({ page: 1, rects: [{ x: 0, y: 0, width: 9, height: 9 }] });
      await until(() => viewer.findAll('[data-command=download]').length > 0);
      await nextFrame();
      return viewer.findAll('[data-command=downloadHighlighted]').length > 0;
    };
    expect([await isOffered('certified-2'), await isOffered('certified-3')]).to.eql([false, true]);
  });
});

import { expect } from 'chai';
import { bandColor, OWNER_PASSWORD, pageText, TITLE, USER_PASSWORD } from '../../fixtures/target.js';
import { base64Of, bytesOf, failureOf, heldDownload, mockUrl } from '../../harness/files.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { host, until, Viewer } from '../../harness/viewer.js';
import { waitFor } from '../../harness/wait.js';
import { liveWorkers } from '../../harness/workers.js';

describe('<secure-pdf>', () => {
  it('is empty until it has a source, and again after close()', async () => {
    const viewer = new Viewer();
    const { element } = viewer;
    expect(element.getAttribute('status')).to.equal('empty');
    const base64 = await base64Of('plain');
    await viewer.sharp(1, () => (element.base64 = base64));
    expect(element.outerHTML + element.shadowRoot.innerHTML).not.to.include(base64.slice(0, 40));
    element.close();
    element.close();
    expect([element.status, element.pageCount, viewer.canvases.length, liveWorkers.size]).to.eql([
      'empty',
      0,
      0,
      0,
    ]);
    expect((await failureOf(element.getText(1))).code).to.equal('closed');
  });

  it('is unlocked and read by a program', async () => {
    const { element } = new Viewer({ source: await bytesOf('restricted') });
    expect((await failureOf(element.getText(1))).code).to.equal('locked');
    expect(element.encryption).to.include({ cipher: 'AES-256', unlockedAs: null });
    expect([await element.unlock('wrong'), await element.unlock(USER_PASSWORD)]).to.eql([false, true]);

    expect([element.pageCount, element.permissions.print]).to.eql([3, false]);
    expect(await element.getText(2)).to.equal(pageText(2));
    expect((await element.getMetadata()).title).to.equal(TITLE);
    expect((await element.getOutline())[0].title).to.equal('Start');
    expectColor(new Pixels(await element.renderPage(3, { width: 50 })).at({ x: 1, y: 1 }), bandColor(3));
    await element.unlock(OWNER_PASSWORD);
    expect(element.permissions.print).to.equal(true);
  });

  it('uses its password property once, and never gives it back', async () => {
    const viewer = await Viewer.showing('qpdf-r6', { password: USER_PASSWORD });
    expect([viewer.element.password, viewer.heard('pdf-password')]).to.eql([undefined, []]);
    const next = await bytesOf('qpdf-r3');
    await viewer.next('pdf-password', () => (viewer.element.source = next));
  });

  it('asks after a wrong password property', async () => {
    const viewer = await Viewer.asking({ password: 'wrong' });
    expect(viewer.part('password-error').textContent).to.include('Incorrect');
  });

  it('downloads src with headers, whichever is set first', async () => {
    const viewer = new Viewer();
    const src = await mockUrl('needs-token');
    await viewer.sharp(1, () =>
      Object.assign(viewer.element, { src, headers: { authorization: 'Bearer token' } }),
    );
  });

  it('shows that it is busy, and how far a download has come', async () => {
    const { url, release } = await heldDownload();
    const viewer = new Viewer({ attributes: { src: url } });
    await viewer.element.updateComplete;
    expect([viewer.element.status, viewer.find('.spinner').role]).to.eql(['loading', 'progressbar']);
    await viewer.next('pdf-progress');
    expect(viewer.find('progress').position).to.be.within(0.01, 0.5);
    await viewer.sharp(1, release);
    expect(viewer.find('progress')).to.equal(null);
  });

  it('shows an error, sends it out of any shadow root, and recovers with a new source', async () => {
    const outer = host('<div></div>');
    const heard = new Promise((resolve) => outer.addEventListener('pdf-error', resolve));
    const viewer = new Viewer({ parent: outer.attachShadow({ mode: 'open' }), base64: 'undefined' });
    const { code, message } = (await waitFor('pdf-error outside the shadow root', heard)).detail;
    expect([code, viewer.element.error.code, viewer.element.status]).to.eql([
      'invalid-base64',
      'invalid-base64',
      'error',
    ]);
    expect(message).to.include('not Base64');
    expect(viewer.part('error-message').innerText).to.include('not a readable PDF');
    const base64 = await base64Of('plain');
    await viewer.sharp(1, () => (viewer.element.base64 = base64));
    expect([viewer.element.error, viewer.part('error-message')]).to.eql([null, null]);
  });

  it('says that a document has no pages', async () => {
    const pdf =
      '%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[]/Count 0>>endobj\ntrailer<</Root 1 0 R>>\n%%EOF';
    const { message } = await new Viewer({ base64: btoa(pdf) }).next('pdf-error');
    expect(message).to.include('no pages');
  });

  it('shares one buffer with a second element', async () => {
    const source = (await bytesOf('plain')).buffer;
    const viewers = [0, 1].map(() => new Viewer({ source, style: 'height: 300px' }));
    await Promise.all(viewers.map((viewer) => viewer.sharp(1)));
    viewers[0].element.remove();
    expect(await viewers[1].element.getText(3)).to.equal(pageText(3));
  });

  it('stays open and in place when it is moved', async () => {
    const viewer = await Viewer.showing('qpdf-r6', { password: USER_PASSWORD, page: 2 });
    host('<div></div>').append(viewer.element);
    expectColor((await Pixels.ofScreen()).at(viewer.bandOf(2)), bandColor(2));
    expect([viewer.element.status, viewer.element.page]).to.eql(['ready', 2]);
  });
});

describe('old work', () => {
  /** Each resolves to a viewer at that moment of its life. */
  const MOMENTS = {
    'just given a source': async () => new Viewer({ source: await bytesOf('plain') }),
    async downloading() {
      const viewer = new Viewer({ src: (await heldDownload()).url });
      await viewer.next('pdf-progress');
      return viewer;
    },
    asking: () => Viewer.asking(),
    async 'checking a password'() {
      const viewer = await Viewer.asking();
      viewer.element.unlock(USER_PASSWORD);
      return viewer;
    },
    async 'about to draw'() {
      const viewer = new Viewer({ source: await bytesOf('plain') });
      await viewer.next('pdf-load');
      return viewer;
    },
    showing: () => Viewer.showing('plain'),
  };

  for (const [moment, reach] of Object.entries(MOMENTS)) {
    it(`gives way to a new source while ${moment}`, async () => {
      const base64 = await base64Of('pages-20');
      const viewer = await reach();
      const loadsBefore = viewer.heard('pdf-load').length;
      viewer.element.base64 = base64;
      expect([viewer.element.status, viewer.canvases.length]).to.eql(['loading', 0]);
      await viewer.sharp(1);
      expect(viewer.heard('pdf-load').slice(loadsBefore)).to.eql([{ pageCount: 20 }]);
      expect([liveWorkers.size, viewer.part('dialog')]).to.eql([1, null]);
    });

    it(`ends when the element is removed while ${moment}`, async () => {
      const viewer = await reach();
      viewer.element.remove();
      await until(() => viewer.element.status === 'empty');
      expect([liveWorkers.size, document.fonts.size, viewer.canvases.length]).to.eql([0, 0, 0]);
    });
  }

  it('hangs up on a download that is no longer wanted', async () => {
    const { url, closed } = await heldDownload();
    const viewer = new Viewer({ src: url });
    await viewer.next('pdf-progress');
    viewer.element.src = null;
    await closed();
    expect(viewer.heard('pdf-error')).to.eql([]);
  });

  it('asks for the password again after the element has been away', async () => {
    const viewer = await Viewer.showing('qpdf-r6', { password: USER_PASSWORD });
    viewer.element.remove();
    await until(() => viewer.element.status === 'empty');
    await viewer.next('pdf-password', () => host('<div></div>').append(viewer.element));
  });
});

import { expect } from 'chai';
import { createRegistry, imageRenderer, pdfRenderer, textRenderer } from '../../dist/standalone/helper.js';
import { bandColor, USER_PASSWORD } from '../fixtures/target.js';
import { bytesOf, heldDownload, toBase64 } from '../harness/files.js';
import { imageOf, utf8 } from '../harness/images.js';
import { savedBy } from '../harness/output.js';
import { expectColor, Pixels } from '../harness/pixels.js';
import { until, Viewer } from '../harness/viewer.js';
import { liveWorkers } from '../harness/workers.js';

const everything = () => createRegistry([pdfRenderer, imageRenderer, textRenderer]);

describe('the element with a registry', () => {
  it('opens the source again when a registry comes late, and not for the same one made anew', async () => {
    const viewer = new Viewer({ base64: toBase64(await imageOf('png')) });
    expect((await viewer.next('pdf-error')).code).to.equal('not-a-pdf');
    await viewer.sharp(1, () => (viewer.element.registry = everything()));
    viewer.element.registry = everything();
    expect(viewer.element.status).to.equal('ready');
    const { message } = await viewer.next('pdf-error', () =>
      viewer.element.setAttribute('renderer-id', 'text'),
    );
    expect(message).to.include('it is a PNG image');
  });

  it('takes a new list of the same images for no change, and a longer one for a change', async () => {
    const images = [await imageOf('png'), await imageOf('webp')];
    const viewer = new Viewer({ source: images, registry: everything() });
    await viewer.sharp(1);
    viewer.element.source = [...images];
    expect([viewer.element.status, viewer.element.pageCount]).to.eql(['ready', 2]);
    images.push(images[0]);
    expect(await viewer.next('pdf-load', () => (viewer.element.source = images))).to.eql({ pageCount: 3 });
  });

  it('still opens a large PDF before it has all arrived', async () => {
    const { url } = await heldDownload('ranges');
    await new Viewer({ src: url, registry: everything() }).sharp(1);
  });

  it('saves each kind under its own extension, and several as an archive', async () => {
    const png = await imageOf('png');
    const save = (options) =>
      savedBy(() => new Viewer({ registry: everything(), ...options }).element.download());
    expect(await save({ source: png, filename: 'Cheque 12' })).to.eql({ name: 'Cheque 12.png', bytes: png });
    expect((await save({ source: [new File([await bytesOf('plain')], 'March.pdf')] })).name).to.equal(
      'March.pdf',
    );
    expect((await save({ source: utf8('Paid') })).name).to.equal('document.txt');
    expect((await save({ source: await bytesOf('plain') })).name).to.equal('document.pdf');
    expect((await save({ source: [png, png], filename: 'Cheque' })).name).to.equal('Cheque.zip');
  });

  it('offers no copy with highlights of a file that cannot hold them', async () => {
    for (const [source, count] of [
      [await bytesOf('plain'), 1],
      [utf8('Paid'), 0],
    ]) {
      const viewer = new Viewer({ source, registry: everything(), toolbar: true, ignorePermissions: true });
      await viewer.sharp(1);
      viewer.element.addHighlight({ page: 1, rects: [{ x: 9, y: 9, width: 9, height: 9 }] });
      await viewer.command('more');
      expect(viewer.findAll('[data-command=downloadHighlighted]')).to.have.length(count);
      viewer.element.remove();
    }
  });

  it('selects and searches plain text, and keeps its markup as text', async () => {
    const viewer = new Viewer({ source: utf8('Paid <img src=x>\fRent 900'), registry: everything() });
    await viewer.shown('.run');
    expect([viewer.find('.run').textContent, viewer.findAll('img')]).to.eql(['Paid <img src=x>', []]);
    expect(await viewer.element.search('rent')).to.eql([{ page: 2, start: 0, end: 4, text: 'Rent' }]);
    expect((await viewer.shown('[part~=current-match]')).textContent).to.equal('Rent');
  });

  describe('and a host’s renderer', () => {
    const only = (open) => createRegistry([{ ...pdfRenderer, open }]);
    const wrapped = only((files, options) => pdfRenderer.open(files, options));

    it('lends it the dialog, the count of attempts and the lock', async () => {
      const viewer = await Viewer.asking({ registry: wrapped });
      expect(await viewer.next('pdf-password-error', () => viewer.submit('wrong'))).to.eql({ attempts: 1 });
      await viewer.sharp(1, () => viewer.submit(USER_PASSWORD));
      expectColor((await Pixels.ofScreen()).at(viewer.bandOf(1)), bandColor(1));
      expect(viewer.element.encryption.unlockedAs).to.equal('user');
      viewer.element.lock();
      expect(liveWorkers.size).to.equal(0);
      expect(
        await Promise.all(['no', USER_PASSWORD].map((password) => viewer.element.unlock(password))),
      ).to.eql([false, true]);
    });

    it('ends it while it is asking, and closes a document that comes too late', async () => {
      (await Viewer.asking({ registry: wrapped })).element.close();
      await until(() => liveWorkers.size === 0);

      const [opening, closing] = [Promise.withResolvers(), Promise.withResolvers()];
      let signal;
      const { element } = new Viewer({
        source: await bytesOf('plain'),
        registry: only((_, options) => ((signal = options.signal), opening.promise)),
      });
      await until(() => signal);
      element.close();
      await until(() => signal.aborted);
      opening.resolve({ pageCount: 1, close: closing.resolve });
      await closing.promise;
    });

    it('turns its failure into an error that names it', async () => {
      for (const open of [
        () => JSON.parse('secret'),
        async () => undefined,
        () => ({ pageCount: 0, close() {} }),
      ]) {
        const viewer = new Viewer({ source: await bytesOf('plain'), registry: only(open) });
        expect(await viewer.next('pdf-error')).to.eql({
          code: 'damaged-pdf',
          message: 'The PDF renderer could not open the document.',
        });
      }
    });
  });
});

import { expect } from 'chai';
import { base64Of, bytesOf, failureOf, fixtureUrl, heldDownload, mockUrl } from '../../../harness/files.js';
import { click } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

const servedWith = (header) => mockUrl(`named/${encodeURIComponent(header)}/address.pdf`);

describe('download()', () => {
  it('saves the original, byte for byte, even while it is locked', async () => {
    const { element } = new Viewer({ base64: await base64Of('qpdf-r6') });
    expect(await savedBy(() => element.download())).to.eql({
      name: 'document.pdf',
      bytes: await bytesOf('qpdf-r6'),
    });
  });

  const NAMES = {
    'plain.pdf': async () => ({ src: `${fixtureUrl('plain.pdf')}?token=1` }),
    'Mai.PDF': async () => ({ source: new File([await bytesOf('plain')], 'Mai.PDF') }),
    'März €.pdf': async () => ({
      src: await servedWith(`attachment; filename="Marz.pdf"; filename*=UTF-8''M%C3%A4rz%20%E2%82%AC.pdf`),
    }),
    'run.exe.pdf': async () => ({ source: await fetch(await servedWith('inline; filename="../run.exe"')) }),
    'address.pdf': async () => ({ src: await servedWith('inline') }),
    'Chosen.pdf': async () => ({ src: await servedWith('inline; filename=a.pdf'), filename: 'Chosen' }),
    '_etc_fdp.exe.pdf': async () => ({ source: await bytesOf('plain'), filename: '../etc/\u202efdp.exe' }),
  };
  for (const [name, options] of Object.entries(NAMES)) {
    it(`names a file ${name}`, async () => {
      const { element } = new Viewer(await options());
      expect((await savedBy(() => element.download())).name).to.equal(name);
    });
  }
});

describe('pdf-download', () => {
  it('comes before each kind of file is saved, and lets an app take the file instead', async () => {
    const viewer = await Viewer.showing('plain', { filename: 'May' });
    const { element } = viewer;
    const taking = new AbortController();
    document.addEventListener('pdf-download', (event) => event.preventDefault(), taking);
    await element.download();
    await element.download({ highlighted: true });
    taking.abort();
    const [original, copy] = viewer.heard('pdf-download');
    expect([original.filename, await original.blob.bytes()]).to.eql(['May.pdf', await bytesOf('plain')]);
    expect(copy.blob.type).to.equal('application/pdf');
  });

  it('asks no password for a highlighted copy, where only the attachments are encrypted', async () => {
    const viewer = await Viewer.showing('attachments-only');
    const original = await bytesOf('attachments-only');
    viewer.element.addEventListener('pdf-password', () => viewer.element.remove());
    viewer.element.addHighlight({ page: 1, rects: [{ x: 10, y: 10, width: 50, height: 20 }] });
    const { bytes } = await savedBy(() => viewer.element.download({ highlighted: true }));
    expect(bytes.length).to.be.above(original.length);
    expect(bytes.subarray(0, original.length)).to.eql(original);
  });

  it('stops the download only if it is cancelled', async () => {
    const { element } = await Viewer.showing('plain', { filename: 'Taken' });
    element.addEventListener('pdf-download', (event) => event.preventDefault(), { once: true });
    const { name } = await savedBy(async () => {
      await element.download();
      element.filename = 'Saved';
      await element.download();
    });
    expect(name).to.equal('Saved.pdf');
  });

  it('is not sent for a download that is forbidden', async () => {
    const viewer = await Viewer.showing('plain', { noDownload: true });
    await viewer.element.download().catch(() => undefined);
    expect(viewer.heard('pdf-download')).to.eql([]);
  });
});

describe('share(), while the file is still arriving', () => {
  let shared;
  // This browser has no Web Share. The stand-in refuses as a real one does.
  beforeEach(() => {
    shared = [];
    navigator.canShare = () => true;
    navigator.share = async ({ files }) => {
      if (!navigator.userActivation.isActive) throw new DOMException('', 'NotAllowedError');
      shared.push(...files);
    };
  });
  afterEach(() => delete navigator.share && delete navigator.canShare);

  async function shareLate() {
    const { url, release } = await heldDownload('ranges');
    const button = host('<button>Share</button>');
    const viewer = new Viewer({ src: url });
    await viewer.next('pdf-page-render');
    const result = new Promise((resolve) => (button.onclick = () => resolve(viewer.element.share())));
    await click(button);
    await until(() => !navigator.userActivation.isActive);
    await release();
    return { viewer, result, again: await viewer.shown('[part=notice-button]') };
  }

  it('asks for a second tap, and then shares the whole file', async () => {
    const { viewer, result, again } = await shareLate();
    await click(again);
    expect([await result, shared[0].size > 6e6]).to.eql([true, true]);
    await until(() => !viewer.part('notice'));
  });

  it('hands over nothing if the document is locked before the file has arrived', async () => {
    const { url, release } = await heldDownload('ranges');
    const viewer = new Viewer({ src: url });
    await viewer.next('pdf-page-render');
    const results = [viewer.element.share(), viewer.element.download()].map(failureOf);
    await viewer.element.getText(1);
    viewer.element.lock();
    await release();
    expect((await Promise.all(results)).map(({ code }) => code)).to.eql(['locked', 'locked']);
  });

  it('withdraws the offer on a lock', async () => {
    const { viewer, result } = await shareLate();
    viewer.element.lock();
    expect([await result, shared]).to.eql([false, []]);
    await until(() => !viewer.part('notice'));
  });
});

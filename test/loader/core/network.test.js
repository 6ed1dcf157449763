import { expect } from 'chai';
import { heldDownload, mockUrl } from '../../harness/files.js';
import { click } from '../../harness/input.js';
import { Viewer } from '../../harness/viewer.js';

const FAILURES = {
  'status/401': /status 401\. Sign in/,
  'status/403': /status 403, so this account may not/,
  'status/404': /status 404, so it is not there/,
  'status/503': /status 503\. Try again in a moment/,
  'redirect/html': /elsewhere, probably to sign in/,
  'redirect/private': /elsewhere, probably to sign in/,
  private: /could not be reached, or does not allow/,
  dropped: /connection was lost/,
};

const timesAsked = async (id) => (await fetch(await mockUrl(`count/${id}`))).json();

describe('a download', () => {
  for (const [route, message] of Object.entries(FAILURES)) {
    it(`from ${route} names its failure, and offers to try again`, async () => {
      const viewer = new Viewer({ src: await mockUrl(route) });
      const error = await viewer.next('pdf-error');
      expect(error.code).to.equal('network');
      expect(error.message).to.match(message);
      expect(viewer.part('error-message').innerText).to.include('The download failed');
      expect(viewer.part('retry-button').innerText).to.equal('Try again');
    });
  }

  it('opens on Try again', async () => {
    const viewer = new Viewer({ src: await mockUrl(`fails-once/${crypto.randomUUID()}`) });
    await viewer.next('pdf-error');
    await viewer.sharp(1, () => click(viewer.part('retry-button')));
  });

  it('is tried again with the headers that are set by then', async () => {
    const viewer = new Viewer({
      src: await mockUrl('needs-token'),
      headers: { authorization: 'Bearer old' },
    });
    await viewer.next('pdf-error');
    viewer.element.headers = { authorization: 'Bearer token' };
    await viewer.sharp(1, () => viewer.element.retry());
  });

  it('follows a redirect, but never with headers', async () => {
    const id = crypto.randomUUID();
    const src = await mockUrl(`redirect/counted%2F${id}`);
    await new Viewer({ src, headers: { authorization: 'Bearer token' } }).next('pdf-error');
    expect(await timesAsked(id)).to.equal(0);
    await new Viewer({ src }).next('pdf-load');
    expect(await timesAsked(id)).to.equal(1);
  });

  it("stays out of the browser's cache, and is not repeated to unlock", async () => {
    const id = crypto.randomUUID();
    const src = await mockUrl(`counted/${id}`);
    const viewer = new Viewer({ src });
    await viewer.sharp(1);
    viewer.element.lock();
    expect([await viewer.element.unlock(), await timesAsked(id)]).to.eql([true, 1]);
    await fetch(src);
    expect(await timesAsked(id)).to.equal(2);
  });

  for (const route of ['held', 'endless']) {
    it(`is hung up on past max-bytes (${route})`, async () => {
      const { url, closed } = await heldDownload(route);
      const viewer = new Viewer({ attributes: { src: url, 'max-bytes': 2000 } });
      expect(await viewer.next('pdf-error')).to.eql({
        code: 'too-large',
        message: 'The document is too large: it is over the limit of 2,000 bytes.',
      });
      expect(viewer.part('retry-button')).to.equal(null);
      await closed();
    });
  }
});

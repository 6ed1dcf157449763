import { expect } from 'chai';
import { featured, SAFE_URLS } from '../../../fixtures/features.js';
import { latin1 } from '../../../harness/files.js';
import { centreOf, click, drive, Hand, press } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { Viewer } from '../../../harness/viewer.js';

describe('annotations', () => {
  const WAYS = {
    mouse: click,
    touch: (link) => new Hand().tap(centreOf(link)),
    keyboard: (link) => (link.focus(), press('Enter')),
  };
  for (const [way, follow] of Object.entries(WAYS)) {
    it(`an internal link goes to its height on its page, by ${way}`, async () => {
      const viewer = new Viewer({ source: featured(), zoom: 1.2, style: 'width: 400px; height: 400px' });
      const link = await viewer.shown('[role=link]');
      await viewer.next('pdf-page-change', () => follow(link));
      expect(viewer.element.page).to.equal(5);
      expect(viewer.pointOn(5, { x: 0, y: 0.75 }).y).to.be.closeTo(0, 2);
    });
  }

  it('only http, https, mailto and tel become links', async () => {
    const viewer = new Viewer({ source: featured() });
    await viewer.shown('a');
    expect(viewer.findAll('a').map(({ href }) => href)).to.eql(SAFE_URLS);
  });

  it('an external link opens with no opener and no referrer, unless its event is cancelled', async () => {
    const viewer = new Viewer({ source: featured() });
    const link = await viewer.shown('a');
    await drive('expectTab');
    viewer.element.addEventListener('pdf-link', (event) => event.preventDefault(), { once: true });
    link.href += '-cancelled';
    await click(link);
    link.href = SAFE_URLS[0];
    await click(link);
    expect(await drive('takeTab')).to.eql({ url: SAFE_URLS[0], hasOpener: false, referrer: '' });
    expect(viewer.heard('pdf-link')).to.eql([{ url: SAFE_URLS[0] }, { url: SAFE_URLS[0] }]);
  });

  it('a note is shown as text, and a pinned file is saved', async () => {
    const viewer = new Viewer({ source: featured() });
    await click(await viewer.shown('[title^=Note]'));
    expect(viewer.part('notice').innerText).to.equal('<i>Check</i> this');
    const { name, bytes } = await savedBy(async () => click(await viewer.shown('[title^=Save]')));
    expect([name, latin1(bytes)]).to.eql(['pinned.txt', 'pinned']);
  });

  it('form values and highlights are drawn, and a value can be found', async () => {
    const { element } = new Viewer({ source: featured() });
    const pixels = new Pixels(await element.renderPage(2, { width: 400 }), 2);
    expectColor(pixels.at({ x: 100, y: 165 }), [0, 255, 0]);
    expect(pixels.contrastAt({ x: 20, y: 30 })).to.be.above(200);
    expect((await element.search('mmmmmm')).map(({ page }) => page)).to.eql([2]);
  });
});

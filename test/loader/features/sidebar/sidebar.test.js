import { expect } from 'chai';
import { featured, SAFE_URLS } from '../../../fixtures/features.js';
import { bandColor, USER_PASSWORD } from '../../../fixtures/target.js';
import { latin1 } from '../../../harness/files.js';
import { click, press } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { expectColor, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

const texts = (viewer, selector) =>
  viewer.findAll(selector).map(({ innerText }) => innerText.replace(/\s+/g, ' '));

describe('the sidebar', () => {
  it('shows the outline as text, folds it, and makes way for the place that is picked', async () => {
    const viewer = new Viewer({ source: featured(), toolbar: true });
    await viewer.sharp(1);
    await viewer.command('sidebar');
    await viewer.shown('#outline');
    viewer.find('#thumbnails').focus();
    await press('ArrowRight');
    await until(() => viewer.find('.item').innerText.includes('A-'));
    expect(texts(viewer, '[part=sidebar] :is(.item, a)')).to.eql(['<b>Terms</b> A-1', 'Fees A-2', 'Help']);
    expect(viewer.find('[part=sidebar] a').href).to.equal(SAFE_URLS[0]);
    await click(viewer.find('.fold'));
    expect(viewer.findAll('[part=sidebar] .item')).to.have.length(1);
    await viewer.next('pdf-page-change', () => click(viewer.find('.item')));
    expect([viewer.element.page, viewer.part('sidebar')]).to.eql([3, null]);
  });

  it('lists attachments and saves them, unless no-download', async () => {
    const viewer = new Viewer({ source: featured(), attributes: { sidebar: 'attachments' } });
    const first = await viewer.shown('button.item');
    expect(texts(viewer, '.item')).to.eql(['_u_rows.csv The rows', 'pinned.txt']);
    const { name, bytes } = await savedBy(() => click(first));
    expect([name, latin1(bytes)]).to.eql(['_u_rows.csv', 'a,b']);
    await Object.assign(viewer.element, { noDownload: true }).updateComplete;
    expect([viewer.findAll('.item').length, viewer.find('button.item')]).to.eql([2, null]);
  });

  it('asks for the password of an attachment, where only they are encrypted', async () => {
    const viewer = await Viewer.showing('attachments-only', { sidebar: 'attachments', maxAttempts: 3 });
    const item = await viewer.shown('button.item');
    await viewer.next('pdf-password', () => click(item));
    await viewer.next('pdf-dismiss', () => press('Escape'));
    expect(viewer.element.status).to.equal('ready');
    await viewer.next('pdf-password', () => click(item));
    await viewer.next('pdf-password-error', () => viewer.submit('wrong'));
    const { name, bytes } = await savedBy(() => viewer.submit(USER_PASSWORD));
    expect([name, latin1(bytes), viewer.part('dialog')]).to.eql(['note.txt', 'attached', null]);
  });
});

describe('thumbnails', () => {
  const picture = (viewer, list, page) => viewer.shown(`[data-page="${page}"] canvas`, list);

  for (const horizontal of ['', 'horizontal']) {
    it(`are few for 2,000 pages, follow the current page, and lead there ${horizontal}`, async () => {
      const list = host(
        `<secure-pdf-thumbnails for="v" ${horizontal} style="height: 190px"></secure-pdf-thumbnails>`,
      );
      const viewer = await Viewer.showing('pages-2000', { id: 'v', style: 'height: 400px' });
      const first = await picture(viewer, list, 1);
      viewer.element.goToPage(1203);
      const canvas = await picture(viewer, list, 1202);
      const { x, y } = canvas.getBoundingClientRect();
      expectColor((await Pixels.ofScreen()).at({ x: x + 20, y: y + 4 }), bandColor(2));
      expect(first.width).to.equal(0);
      expect(viewer.findAll('[part=thumbnail]', list).length).to.be.below(40);
      await click(canvas);
      expect(viewer.element.page).to.equal(1202);
      await press('End');
      await picture(viewer, list, 2000);
      expect(viewer.element.page).to.equal(2000);
    });
  }

  it('carry the watermark, and go with a lock', async () => {
    const list = host('<secure-pdf-thumbnails for="v"></secure-pdf-thumbnails>');
    const viewer = await Viewer.showing('plain', { id: 'v', style: 'height: 300px' });
    const plain = await picture(viewer, list, 1);
    const before = new Pixels(plain).data.join();
    viewer.element.watermark = 'Copy';
    await until(() => plain.width === 0);
    const marked = await picture(viewer, list, 1);
    expect(new Pixels(marked).data.join() === before).to.equal(false);
    await viewer.next('pdf-lock', () => viewer.element.lock());
    await list.updateComplete;
    expect([marked.width, viewer.findAll('canvas, [part=thumbnail]', list)]).to.eql([0, []]);
  });
});

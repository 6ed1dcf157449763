import { expect } from 'chai';
import { createRegistry, textRenderer } from '../../dist/standalone/helper.js';
import { mount, SecurePdfError } from '../../dist/standalone/secure-pdf.js';
import { USER_PASSWORD } from '../fixtures/target.js';
import { base64Of, failureOf, heldDownload } from '../harness/files.js';
import { host, until } from '../harness/viewer.js';
import { waitFor } from '../harness/wait.js';
import { liveWorkers } from '../harness/workers.js';

describe('mount', () => {
  let container;
  beforeEach(() => (container = host('<div></div>')));
  const expectNothingLeft = () => expect([container.children.length, liveWorkers.size]).to.eql([0, 0]);

  it('resolves to an open document that can be scrolled and destroyed', async () => {
    const handle = await mount({
      source: await base64Of('qpdf-r6'),
      container,
      options: { password: USER_PASSWORD, layout: 'paged', sidebar: undefined, toolbar: true },
    });
    await waitFor(
      'pdf-page-render',
      new Promise((resolve) => handle.element.addEventListener('pdf-page-render', resolve)),
    );
    const bar = handle.element.shadowRoot.querySelector('[part=toolbar]').shadowRoot;
    await until(() => bar.querySelector('[data-command=sidebar][aria-expanded=false]'));
    handle.scrollToPage(3);
    expect([handle.pageCount, handle.element.page, handle.element.layout]).to.eql([3, 3, 'paged']);
    handle.destroy();
    handle.destroy();
    expectNothingLeft();
  });

  it('does not wait for a user, and speaks the host’s words', async () => {
    const handle = await mount({
      source: await base64Of('qpdf-r6'),
      container,
      options: { lang: 'fr' },
      t: (key) => key === 'submit' && 'Open',
    });
    expect([
      handle.pageCount,
      handle.element.shadowRoot.querySelector('[part=submit-button]').textContent.trim(),
    ]).to.eql([0, 'Open']);
    await handle.element.unlock(USER_PASSWORD);
    expect(handle.pageCount).to.equal(3);
  });

  it('takes a registry and a renderer’s id', async () => {
    const { element } = await mount({
      source: btoa('{"a": 1}'),
      container,
      registry: createRegistry([textRenderer]),
      rendererId: 'text',
    });
    expect(await element.getText(1)).to.equal('{"a": 1}');
  });

  it('rejects with the cause, and leaves nothing', async () => {
    const error = await failureOf(mount({ source: btoa('<html>'), container }));
    expect([error instanceof SecurePdfError, error.code]).to.eql([true, 'not-a-pdf']);
    expect(
      (await failureOf(mount({ source: 'a', container, options: { 'no-download': true } }))).message,
    ).to.include('no-download is not one');
    expect((await failureOf(mount({ container }))).message).to.include('needs a source');
    expect((await failureOf(mount({ source: 'a', container: null }))).message).to.include(
      'needs a container',
    );
    expectNothingLeft();
  });

  it('is ended by its signal, before, during and after', async () => {
    const source = await base64Of('plain');
    expect(await failureOf(mount({ source, container, signal: AbortSignal.abort('early') }))).to.equal(
      'early',
    );

    const [during, after] = [new AbortController(), new AbortController()];
    container.addEventListener('pdf-progress', () => during.abort('late'));
    expect(
      await failureOf(mount({ source: (await heldDownload()).url, container, signal: during.signal })),
    ).to.equal('late');
    await mount({ source, container, signal: after.signal });
    after.abort();
    expectNothingLeft();
  });

  it('rejects if the container leaves the page first', async () => {
    const mounting = mount({ source: (await heldDownload()).url, container });
    container.remove();
    expect((await failureOf(mounting)).code).to.equal('closed');
  });
});

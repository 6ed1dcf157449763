import { expect } from 'chai';
import { createRegistry, imageRenderer, pdfRenderer, textRenderer } from '../../../dist/standalone/helper.js';
import { open } from '../../harness/documents.js';
import { failureOf, heldDownload, toBase64 } from '../../harness/files.js';
import { imageOf, utf8 } from '../../harness/images.js';

describe('opening with a registry', () => {
  const registry = createRegistry([pdfRenderer, imageRenderer, textRenderer]);
  const kindOf = async (source, options) => {
    const { name, type } = await (await open(source, { registry, ...options })).getOriginal();
    return [name, type];
  };

  it('believes the bytes over the type and the name, and finds an image in a body of Base64', async () => {
    const jpeg = await imageOf('jpeg');
    expect(await kindOf(new File([jpeg], 'cheque.pdf', { type: 'application/pdf' }))).to.eql([
      'cheque.pdf.jpeg',
      'image/jpeg',
    ]);
    expect(await kindOf(new Response(toBase64(jpeg)))).to.eql(['document.jpeg', 'image/jpeg']);
    expect(
      await kindOf(new File(['<b>Paid</b>'], 'a.html', { type: 'text/html' }), { rendererId: 'text' }),
    ).to.eql(['a.html.txt', 'text/plain']);
  });

  it('takes the type from a data URI, a Blob or a server, and the name from a file or the host', async () => {
    const json = '{"paid": 1}';
    for (const source of [
      `data:text/plain;base64,${btoa(json)}`,
      new Blob([json], { type: 'text/csv' }),
      new Response(json),
      new File([json], 'a.log'),
    ])
      expect(await (await open(source, { registry })).getText(1)).to.equal(json);
    expect(await kindOf(utf8(json), { filename: 'a.txt' })).to.eql(['a.txt', 'text/plain']);
  });

  it('stops the other downloads when one fails', async () => {
    const [slow, failing] = [await heldDownload(), await heldDownload()];
    const started = Promise.withResolvers();
    const opening = failureOf(
      open([slow.url, failing.url], {
        registry,
        onProgress: ({ total }) => total && started.resolve(),
      }),
    );
    await started.promise;
    await failing.drop();
    expect((await opening).code).to.equal('network');
    await slow.closed();
  });

  it('has its own copy of the bytes by the time that it returns', async () => {
    const bytes = utf8('Paid');
    const opening = open(bytes, { registry });
    bytes.fill(0);
    expect(await (await opening).getText(1)).to.equal('Paid');
  });

  it('knows the name of a file from another frame', async () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    expect(await kindOf(new frame.contentWindow.File(['{}'], 'a.txt'))).to.eql(['a.txt', 'text/plain']);
    frame.remove();
  });

  it('aborts a renderer’s signal when its document is closed', async () => {
    let signal;
    const watched = {
      ...textRenderer,
      open: (files, options) => textRenderer.open(files, (({ signal } = options), options)),
    };
    const document = await open(utf8('Paid'), { registry: createRegistry([watched]) });
    expect(signal.aborted).to.equal(false);
    document.close();
    expect([signal.aborted, (await failureOf(document.getText(1))).code]).to.eql([true, 'closed']);
  });

  it('still refuses an image where the registry is the usual one', async () => {
    expect((await failureOf(open(await imageOf('png')))).code).to.equal('not-a-pdf');
  });
});

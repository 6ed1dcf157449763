import { expect } from 'chai';
import {
  composeRegistries,
  createDocument,
  createRegistry,
  imageRenderer,
  pdfRenderer,
  textRenderer,
} from '../../../dist/standalone/helper.js';
import { open } from '../../harness/documents.js';
import { bytesOf, failureOf, heldDownload, toBase64 } from '../../harness/files.js';
import { imageOf, utf8 } from '../../harness/images.js';

const renderer = (id, more) => ({ id, name: id, mediaTypes: [], extensions: [], open() {}, ...more });

describe('a registry', () => {
  const RANKED = [
    renderer('bytes', { sniff: (start) => start[0] === 1 }),
    renderer('type', { mediaTypes: ['audio/*'], priority: 1 }),
    renderer('extension', { extensions: ['.Ofx'], priority: 2 }),
    renderer('maybe', { sniff: (start) => start.length > 0 && 'maybe', priority: 3 }),
  ];

  it('chooses by bytes, then type, then extension, then a guess, in any order', () => {
    const files = [
      { bytes: Uint8Array.of(1), type: 'audio/ogg', name: 'a.ofx' },
      { bytes: Uint8Array.of(2), type: 'Audio/Ogg; codecs=opus', name: 'a.ofx' },
      { bytes: Uint8Array.of(2), name: 'a.b.OFX' },
      { bytes: Uint8Array.of(2), name: 'ofx' },
      {},
    ];
    for (const renderers of [RANKED, RANKED.toReversed()])
      expect(files.map((file) => createRegistry(renderers).choose(file)?.id)).to.eql([
        'bytes',
        'type',
        'extension',
        'maybe',
        undefined,
      ]);
  });

  it('breaks a tie by priority, and then for the later', () => {
    const choose = (...priorities) =>
      createRegistry(
        priorities.map((priority, index) => renderer(`r${index}`, { extensions: ['x'], priority })),
      ).choose({ name: 'a.x' }).id;
    expect([choose(1, undefined), choose(-1, undefined, -2), choose(0, 0)]).to.eql(['r0', 'r1', 'r1']);
  });

  it('composes, with a later renderer in place of one of its id, and changes neither part', () => {
    const [usual, mine] = [createRegistry([pdfRenderer, textRenderer]), createRegistry([renderer('pdf')])];
    const both = composeRegistries(usual, mine);
    expect([both.renderers.length, both.get('pdf'), usual.get('pdf')]).to.eql([
      2,
      mine.get('pdf'),
      pdfRenderer,
    ]);
  });

  it('names what a renderer lacks', () => {
    expect(() => createRegistry([undefined])).to.throw(TypeError, 'A renderer needs an id');
    expect(() => createRegistry([renderer('a', { extensions: 'csv' })])).to.throw(
      '"a" needs a list of extensions',
    );
    expect(() => createRegistry([renderer('a', { open: null })])).to.throw('open function');
  });
});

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

  const REFUSALS = {
    'it is an HTML page': async () => [utf8('<!DOCTYPE html><h1>Sign in</h1>')],
    'it is JSON': async () => [utf8('{"error": 1}')],
    'it is empty': async () => [new Uint8Array(0)],
    'no renderer takes': async () => [Uint8Array.of(1, 2, 3, 4, 5, 6)],
    'file 2 is a GIF image': async () => [[await imageOf('png'), utf8('GIF89a')]],
    'different kinds': async () => [[await imageOf('png'), await bytesOf('plain')]],
    'PDF renderer takes one file': async () => [[await bytesOf('plain'), await bytesOf('plain')]],
    'list of sources is empty': async () => [[]],
    'no renderer "ofx"': async () => [await bytesOf('plain'), { rendererId: 'ofx' }],
    'not made by createRegistry': async () => [await bytesOf('plain'), { registry: [pdfRenderer] }],
  };
  for (const [cause, make] of Object.entries(REFUSALS)) {
    it(`says "${cause}"`, async () => {
      const [source, options] = await make();
      const { code, message } = await failureOf(open(source, { registry, ...options }));
      expect([code, message]).to.satisfy(
        () => code === 'unsupported-type' && message.includes(cause),
        message,
      );
    });
  }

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

  it('says which of several sources could not be read', async () => {
    expect((await failureOf(open([await imageOf('png'), '?'], { registry }))).message).to.match(
      /^File 2: .* not Base64/,
    );
  });

  it('fills in a host’s text runs, and refuses ones that cannot be placed', async () => {
    const textOf = (...runs) => createDocument([], { pageCount: 1, getTextRuns: () => runs }).getText(1);
    const run = { text: 'Paid', x: 0, y: 9, length: 20, fontSize: 9 };
    expect(await textOf(run, run)).to.equal('Paid\nPaid');
    expect((await failureOf(textOf({ text: 'Paid', x: 0, y: 0, width: 9 }))).message).to.include(
      'length and fontSize',
    );
  });

  it('counts several files against one limit', async () => {
    const png = await imageOf('png');
    expect((await failureOf(open([png, png], { registry, maxBytes: png.length + 1 }))).code).to.equal(
      'too-large',
    );
  });

  it('still refuses an image where the registry is the usual one', async () => {
    expect((await failureOf(open(await imageOf('png')))).code).to.equal('not-a-pdf');
  });
});

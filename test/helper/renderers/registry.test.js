import { expect } from 'chai';
import {
  composeRegistries,
  createRegistry,
  imageRenderer,
  pdfRenderer,
  textRenderer,
} from '../../../dist/standalone/helper.js';
import { open } from '../../harness/documents.js';
import { bytesOf, failureOf, toBase64 } from '../../harness/files.js';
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

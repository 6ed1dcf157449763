import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  composeRegistries,
  createDocument,
  createRegistry,
  imageRenderer,
  pdfRenderer,
  textRenderer,
} from '../../../src/helper/index.ts';
import { recognise } from '../../../src/helper/open/recognise.ts';
import { bytesOf, failureOf, readFixture } from '../../harness/files.js';
import { utf8 } from '../../harness/images.js';

const png = () => readFixture('jpx-1.png');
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

describe('choosing a renderer for sources', () => {
  const registry = createRegistry([pdfRenderer, imageRenderer, textRenderer]);

  const REFUSALS = {
    'it is an HTML page': async () => [utf8('<!DOCTYPE html><h1>Sign in</h1>')],
    'it is JSON': async () => [utf8('{"error": 1}')],
    'it is empty': async () => [new Uint8Array(0)],
    'no renderer takes': async () => [Uint8Array.of(1, 2, 3, 4, 5, 6)],
    'file 2 is a GIF image': async () => [[await png(), utf8('GIF89a')]],
    'different kinds': async () => [[await png(), await bytesOf('plain')]],
    'PDF renderer takes one file': async () => [[await bytesOf('plain'), await bytesOf('plain')]],
    'list of sources is empty': async () => [[]],
    'no renderer "ofx"': async () => [await bytesOf('plain'), { rendererId: 'ofx' }],
    'not made by createRegistry': async () => [await bytesOf('plain'), { registry: [pdfRenderer] }],
  };
  for (const [cause, make] of Object.entries(REFUSALS)) {
    it(`says "${cause}"`, async () => {
      const [source, options] = await make();
      const { code, message } = await failureOf(recognise([source].flat(), { registry, ...options }));
      expect([code, message]).to.satisfy(
        () => code === 'unsupported-type' && message.includes(cause),
        message,
      );
    });
  }

  it('says which of several sources could not be read', async () => {
    expect((await failureOf(recognise([await png(), '?'], { registry }))).message).to.match(
      /^File 2: .* not Base64/,
    );
  });

  it('counts several files against one limit', async () => {
    const image = await png();
    expect(
      (await failureOf(recognise([image, image], { registry, maxBytes: image.length + 1 }))).code,
    ).to.equal('too-large');
  });
});

describe('createDocument', () => {
  it('fills in a host’s text runs, and refuses ones that cannot be placed', async () => {
    const textOf = (...runs) => createDocument([], { pageCount: 1, getTextRuns: () => runs }).getText(1);
    const run = { text: 'Paid', x: 0, y: 9, length: 20, fontSize: 9 };
    expect(await textOf(run, run)).to.equal('Paid\nPaid');
    expect((await failureOf(textOf({ text: 'Paid', x: 0, y: 0, width: 9 }))).message).to.include(
      'length and fontSize',
    );
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { findStatusLayers } from '../../../src/helper/signatures/status-layers/find-status-layers.ts';
import { LAYERS } from '../../fixtures/status-layers.js';
import { fromLatin1 } from '../../harness/pdf/handmade.js';

const dictionary = (entries) => new Map(Object.entries(entries));
function stream(content, entries = {}) {
  const stored = fromLatin1(content);
  return { kind: 'stream', dictionary: dictionary(entries), stored, decoded: () => stored };
}

/** Whether a layer with this content is left out. `frame` draws it. */
function isLeftOut(content, { frame = '/n1 Do', font = { Subtype: 'Type1' } } = {}) {
  const layer = { kind: 'reference', number: 1, generation: 0 };
  const entries = {
    BBox: [0, 0, 120, 100],
    Resources: dictionary({
      Font: dictionary({ F: dictionary(font) }),
      XObject: dictionary({ n1: layer, n2: layer }),
    }),
  };
  return findStatusLayers({ read: () => stream(content, entries) }, stream(frame, entries)).length > 0;
}

const text = (shown, size = 8) => `BT /F ${size} Tf 2 10 Td ${shown} ET`;
const MESSAGE = text('(Signature Not Verified)Tj');
const encoding = (...Differences) => ({ font: { Subtype: 'Type1', Encoding: dictionary({ Differences }) } });
/** In a font whose codes are 29 below the letters', with one range and one single entry. */
const BY_GLYPH = text(
  `<${[...'Validity unknown'].map((letter) => (letter.charCodeAt(0) - 29).toString(16).padStart(4, '0')).join('')}>Tj`,
);
const ToUnicode = stream(
  '1 beginbfchar <0003> <0020> endbfchar 1 beginbfrange <0024> <005d> <0041> endbfrange',
);

describe('a status layer is left out if it is', () => {
  for (const [name, content, options] of [
    ['a question mark with a shadow', LAYERS.n1],
    ['a question mark on a turned page', LAYERS.n1, { frame: '0 1 -1 0 100 0 cm /n1 Do' }],
    ['a question mark in a font', `0 0 1 0 k ${text('(?)Tj', 90)}`],
    ['the message', MESSAGE],
    ['the message in pieces', text("10 TL [(Sig)-5(n\\141ture)]TJ 0 20 Td (Not )Tj (Verified)'")],
    ['the message in a bold outline', `2 Tr 0.3 w ${MESSAGE}`],
    ['the message in an embedded font', BY_GLYPH, { font: { Subtype: 'Type0', ToUnicode } }],
    ['the message in a font that moves other letters', MESSAGE, encoding(24, 'breve', 83, 'S', 'Z')],
  ])
    it(name, () => expect(isLeftOut(content, options)).to.equal(true));
});

describe('a status layer stays if it is', () => {
  for (const [name, content, options] of [
    ['blank', LAYERS.n3],
    ['other words', text('(Not valid for payment)Tj')],
    ['the message and an amount', `${MESSAGE} ${text('(9.00)Tj')}`],
    ['the message on a white box', `1 g 0 0 99 20 re f 0 g ${MESSAGE}`],
    ['the message and a line', `${MESSAGE} 0 5 m 99 5 l S`],
    ['the message and a picture', `${MESSAGE} /Photo Do`],
    ['the message and a token that cannot be read', `${MESSAGE} ) 0 0 99 20 re f`],
    ['the message in white', `1 g ${MESSAGE}`],
    ['the message as a blot', `2 Tr 30 w ${MESSAGE}`],
    ['the message in a Type 3 font', MESSAGE, { font: { Subtype: 'Type3' } }],
    ['the message in a font that moves its letters', MESSAGE, encoding(82, 'R', 'nine')],
    ['text that cannot be decoded', BY_GLYPH, { font: { Subtype: 'Type0' } }],
    ['a yellow box with Acrobat’s comment', '% DSUnknown\n1 1 0 rg 0 0 50 20 re f'],
    ['a black question mark', text('(?)Tj')],
    ['a question mark and a box', `0 0 9 9 re f ${LAYERS.n1}`],
    [
      'a question mark that is enlarged to cover the field',
      LAYERS.n1,
      { frame: '20 0 0 20 -880 -200 cm /n1 Do' },
    ],
    ['a question mark that is clipped to its dot', LAYERS.n1, { frame: '44 10 12 12 re W n /n1 Do' }],
    ['also the signer’s own layer', MESSAGE, { frame: '/n1 Do /n2 Do' }],
    ['a form that draws itself', `${MESSAGE} /n1 Do`],
  ])
    it(name, () => expect(isLeftOut(content, options)).to.equal(false));
});

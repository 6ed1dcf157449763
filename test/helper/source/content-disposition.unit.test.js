import { describe, it } from 'node:test';
import { expect } from 'chai';
import { dispositionName } from '../../../src/helper/source/content-disposition.ts';

// The first four are the examples of RFC 6266, section 5.
const NAMES = {
  'Attachment; filename=example.html': 'example.html',
  'INLINE; FILENAME= "an example.html"': 'an example.html',
  "attachment; filename*= UTF-8''%e2%82%ac%20rates": '€ rates',
  'attachment; filename="EURO rates"; filename*=utf-8\'\'%e2%82%ac%20rates': '€ rates',
  "attachment; filename*=iso-8859-1'de'M%E4rz.pdf; filename=Marz.pdf": 'März.pdf',
  "attachment; filename*=UTF-8''%E4.pdf; filename=fallback.pdf": 'fallback.pdf',
  "attachment; filename*=unknown''a.pdf; filename=fallback.pdf": 'fallback.pdf',
  'attachment; filename="a;b \\"c\\".pdf"; size=3': 'a;b "c".pdf',
  'attachment; name="filename=no.pdf"; xfilename=no.pdf': '',
  'attachment; filename=May 2026.pdf': 'May 2026.pdf',
  'attachment; filename="MÃ¤rz.pdf"': 'März.pdf',
  'attachment; filename="März.pdf"': 'März.pdf',
  'attachment; filename="M%C3%A4rz 5%.pdf"': 'März 5%.pdf',
  'attachment; filename="C:\\statements\\May.pdf"': 'May.pdf',
  'attachment; filename="5%Feb.pdf"': '5%Feb.pdf',
  inline: '',
};

describe('the name in Content-Disposition', () => {
  for (const [header, name] of Object.entries(NAMES))
    it(`is "${name}" for ${header}`, () => expect(dispositionName(header)).to.equal(name));
});

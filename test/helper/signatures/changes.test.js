import { expect } from 'chai';
import { appearance, CONTENT, NEW, OBJECTS, ref, signedPdf } from '../../fixtures/signed.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { latin1, line, stream } from '../../harness/pdf/handmade.js';
import { open } from '../../harness/documents.js';
import { Pixels } from '../../harness/pixels.js';
import { firstSignature, signaturesOf } from '../../harness/signatures.js';
import {
  appended,
  findObject,
  objectsOf,
  overwritten,
  updated,
  updatedWithStreams,
} from '../../harness/pdf/updates.js';

const {
  catalog,
  pages,
  page,
  content,
  font,
  form,
  bank,
  spare,
  note,
  noteLook,
  amount,
  amountLook,
  link,
  tags,
  tag,
  info,
} = OBJECTS;
const OTHER_CONTENT = stream(line('Balance 9,234.56'));
const ON_PAGE = { [page]: ['/Annots[', `/Annots[${ref(NEW)} `] };
const IN_FORM = { [form]: ['/Fields[', `/Fields[${ref(NEW)} `] };
const COVER = '/Rect[60 145 160 165]';
const COVER_LOOK = { [NEW + 1]: appearance(`1 g 0 0 100 20 re f 0 g ${line('9,234.56', 2, 5)}`) };
const drawn = (entries) => `<<${entries}${COVER}/AP<</N ${ref(NEW + 1)}>>>>`;

const FALSE_STAMP = '<</FT/Sig/V<</SubFilter/ETSI.RFC3161/Contents<01>>>>>';
const ANNOTATED = { ...ON_PAGE, ...COVER_LOOK, [NEW]: drawn('/Subtype/Stamp') };
const FILLED = { [note]: ['(None)', '(Paid)'], [noteLook]: appearance(line('Paid', 2, 5)) };
const stampWith = (rect, look) => ({
  ...ON_PAGE,
  ...IN_FORM,
  [NEW]: `<</Subtype/Widget/T(Time)/Rect${rect}/AP<</N ${ref(NEW + 1)}>>${FALSE_STAMP.slice(2)}`,
  [NEW + 1]: appearance(look),
});

/** By the expected changes, and then by name: the objects of an update. */
const UPDATES = {
  content: {
    'a page’s content': { [content]: OTHER_CONTENT },
    'a page added': {
      [pages]: [/Count 1.*\]/, `Count 2/Kids[${ref(page)} ${ref(NEW)}]`],
      [NEW]: `<</Type/Page/Parent ${ref(pages)}/MediaBox[0 0 9 9]>>`,
    },
    'a page swapped': {
      [pages]: [ref(page), ref(NEW)],
      [NEW]: `<</Type/Page/Parent ${ref(pages)}/MediaBox[0 0 9 9]>>`,
    },
    'a page cropped': { [page]: ['/MediaBox', '/CropBox[0 0 99 99]/MediaBox'] },
    'a page turned from above': { [pages]: ['/Count', '/Rotate 180/Count'] },
    'a font replaced': { [font]: ['/WinAnsiEncoding', '<</Differences[49/nine]>>'] },
    'a font behind two references': {
      [font]: ref(NEW),
      [NEW]: '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>',
    },
    'a filter added': { [content]: ['/Length', '/Filter/ASCIIHexDecode/Length'] },
    'a content stream under another generation': { [content]: { body: stream(CONTENT), generation: 1 } },
    'a hidden layer shown': { [catalog]: [/OFF\[.*?\]/, 'OFF[]'] },
    'a layer swapped for an equal one': { [catalog]: [/OFF\[.*?\]/, `OFF[${ref('layer')}]`] },
    'an action on opening': { [catalog]: ['/Pages', '/OpenAction<</S/URI/URI(https://a.example)>>/Pages'] },
    'an attachment': { [catalog]: ['/Pages', '/Names<</EmbeddedFiles<</Names[]>>>>/Pages'] },
    'the title': { [info]: ['May', 'June'] },
    'other words for a screen reader': { [tag]: ['/S/P', '/S/Figure/Alt(Balance 9,234.56)'] },
    'a tag with words, for an annotation': {
      ...ANNOTATED,
      [tags]: [`/K ${ref(tag)}`, `/K[${ref(tag)}<</S/Annot/Alt(9)/K<</Type/OBJR/Obj ${ref(NEW)}>>>>]`],
    },
    'tags that a search of their tree misses': { [tags]: ['<</Nums', '<</Kids[]/Nums'] },
    'tags under the wrong limits': { [tags]: [/<<(\/Nums.*?\]\])>>/, '<</Kids[<</Limits[5 5]$1>>]>>'] },
    'a read-only field filled': {
      [amount]: ['75.00', '95.00'],
      [amountLook]: appearance(line('95.00', 2, 5)),
    },
    'a field filled and moved': { ...FILLED, [note]: [/\/Rect.*\(None\)/, `${COVER}/V(Paid)`] },
    'a field hidden': { [note]: ['/F 4', '/F 6'] },
    'a field taken off its page': { [page]: [ref(amount), ''] },
    'a field given a parent': { [form]: ['/Fields[', `/Fields[<</DV(9)/Kids[${ref(note)}]>>`] },
    'a text field added': { ...ON_PAGE, ...IN_FORM, [NEW]: `<</Subtype/Widget/FT/Tx/T(a)/V(9)${COVER}>>` },
    'a widget that is in no form': { ...ON_PAGE, ...COVER_LOOK, [NEW]: drawn('/Subtype/Widget/FT/Sig') },
    'the form’s font replaced': { [form]: [`/F ${ref(font)}`, '/F<</Subtype/Type1/BaseFont/Symbol>>'] },
    'a text field that has a timestamp for a second parent': {
      ...ON_PAGE,
      [form]: ['/Fields[', `/Fields[<</Kids[${ref(NEW)}]/Parent${FALSE_STAMP}>> ${ref(NEW + 1)} `],
      [NEW]: `<</Subtype/Widget${COVER}>>`,
      [NEW + 1]: `<</FT/Tx/T(x)/DV(9,234.56)/Kids[${ref(NEW)}]>>`,
    },
    'a signature that only a parent outside the form has': {
      ...ON_PAGE,
      ...IN_FORM,
      ...COVER_LOOK,
      [NEW]: drawn(`/Subtype/Widget/Parent${FALSE_STAMP}`),
    },
    'a field that cannot be read': { [form]: ['/Fields[', `/Fields[${font} 1 R `] },
    'XFA added': { [form]: ['/DA', '/XFA[]/DA'] },
    'the signature given a look': { ...COVER_LOOK, [bank]: ['/Rect', `/AP<</N ${ref(NEW + 1)}>>/Rect`] },
    'an empty signature field given a look': {
      ...COVER_LOOK,
      [spare]: ['/Rect', `/AP<</N ${ref(NEW + 1)}>>/Rect`],
    },
    'an annotation under the wrong generation': { ...ANNOTATED, [page]: ['/Annots[', `/Annots[${NEW} 1 R `] },
    'an annotation, and the font that it shares with the page': {
      ...ANNOTATED,
      [font]: ['Helvetica', 'Symbol'],
    },
  },
  annotations: {
    'an annotation over an amount': ANNOTATED,
    'a direct annotation': { [page]: ['/Annots[', `/Annots[<</Subtype/Square/IC[1 1 1]${COVER}>>`] },
    'a link sent elsewhere': { [link]: ['bank.example', 'evil.example'] },
    'a link removed': { [page]: [` ${ref(link)}]`, ']'] },
    'an empty signature field over an amount': {
      ...ON_PAGE,
      ...IN_FORM,
      ...COVER_LOOK,
      [NEW]: drawn('/Subtype/Widget/FT/Sig/T(a)'),
    },
    'an annotation with its tag': {
      ...ANNOTATED,
      [NEW + 2]: `<</S/Annot/P ${ref(tags)}/K<</Type/OBJR/Obj ${ref(NEW)}>>>>`,
      [tags]: `<</Type/StructTreeRoot/K[${ref(tag)} ${ref(NEW + 2)}]/ParentTreeNextKey 2/ParentTree<</Kids[<</Limits[0 0]/Nums[0[${ref(tag)}]]>><</Limits[1 1]/Nums[1 ${ref(NEW + 2)}]>>]>>>>`,
    },
  },
  signatures: {
    'a timestamp whose look is long, though it reads as a comment': stampWith(
      '[0 0 0 0]',
      `%${'a'.repeat(99)}`,
    ),
    'a timestamp with a look and a size': stampWith('[0 0 9 9]', ''),
  },
  'form-values': {
    'a field filled': FILLED,
    'a field’s look, and not its value': { [noteLook]: appearance(line('Paid', 2, 5)) },
    'appearances to be made again': { [form]: ['/DA', '/NeedAppearances true/DA'] },
    'a field filled and made read-only': { ...FILLED, [note]: ['(None)', '(Paid)/Ff 1'] },
  },
  'form-values,annotations': { 'a field filled and an annotation': { ...FILLED, ...ANNOTATED } },
  'validation-data': {
    'a security store': { [catalog]: ['/Pages', '/DSS<<>>/Extensions<<>>/Pages'] },
    'a font added to the form': { [form]: ['/Font<<', '/Font<</Helv<</Subtype/Type1/BaseFont/Helvetica>>'] },
    'a timestamp with an empty look': stampWith('[0 0 0 0]', '% blank\nq Q'),
    'the producer': { [info]: ['One', 'Two'] },
    'the content written again, under another number': {
      [NEW]: stream(CONTENT),
      [page]: [`/Contents ${ref(content)}`, `/Contents ${ref(NEW)}`],
    },
    'the list of annotations made an object': {
      [page]: [/Annots\[.*?\]/, `Annots ${ref(NEW)}`],
      [NEW]: `[${[bank, spare, note, amount, link].map(ref).join(' ')}]`,
    },
  },
};
const CHANGES_AFTER = {
  signatures: 'forms-and-signatures',
  'form-values': 'forms-and-signatures',
  'form-values,annotations': 'annotations',
};

describe('a change after signing', () => {
  for (const [expected, updates] of Object.entries(UPDATES))
    for (const [name, objects] of Object.entries(updates))
      it(`is ${expected} for ${name}`, async () => {
        const { integrity, changes, changesAfter } = await firstSignature(
          updated(await signedPdf('bank'), objects),
        );
        expect([integrity, String(changes), changesAfter]).to.eql([
          'intact',
          expected,
          CHANGES_AFTER[expected] ?? expected,
        ]);
      });

  it('is none for white space', async () => {
    expect((await firstSignature(appended(await signedPdf('bank'), '\r\n\0'))).changesAfter).to.equal('none');
  });

  it('is content for anything that is not a well-formed update', async () => {
    const pdf = await signedPdf('bank');
    const object = `${content} 0 obj\n${OTHER_CONTENT}\nendobj\n`;
    const oldEnd = /startxref\s+\d+\s+%%EOF\s*$/.exec(latin1(pdf))[0];
    for (const tail of ['<html>', object + oldEnd, `${object}startxref\n1\n%%EOF\n`])
      expect(await firstSignature(appended(pdf, tail)), tail).to.include({
        integrity: 'intact',
        changesAfter: 'content',
      });
  });

  it('is content for a number that is made an object, which not every reader follows', async () => {
    const objects = { [page]: ['[0 0 200 200]', `[0 0 200 ${ref(NEW)}]`], [NEW]: '200' };
    expect((await firstSignature(updated(await signedPdf('bank'), objects))).changesAfter).to.equal(
      'content',
    );
  });

  it('is no alarm for a dictionary in a list that is made an object', async () => {
    const objects = { [catalog]: ['<</F(a)>>', ` ${ref(NEW)}`], [NEW]: '<</F(a)>>' };
    const pdf = updated(await signedPdf('with-attachment'), objects);
    expect((await firstSignature(pdf)).changesAfter).to.equal('validation-data');
  });

  it('is content for another catalog', async () => {
    const pdf = await signedPdf('bank');
    const objects = {
      [NEW]: objectsOf(pdf)
        .get(catalog)
        .replace(/\/OCProperties.*/, '>>'),
    };
    expect((await firstSignature(updated(pdf, objects, [ref(catalog), ref(NEW)]))).changesAfter).to.equal(
      'content',
    );
  });

  it('is content for an object whose keyword hides its value', async () => {
    const pdf = await signedPdf('bank');
    const again = updated(pdf, { [font]: `  ${objectsOf(pdf).get(font)}` });
    expect((await firstSignature(again)).changesAfter).to.equal('validation-data');
    expect((await firstSignature(overwritten(again, 'obj\n  <<', 'obj7  <<'))).changesAfter).to.equal(
      'content',
    );
  });

  it('is content for an object that was missing when it was signed', async () => {
    const pdf = updated(await signedPdf('missing-object'), { [NEW]: OTHER_CONTENT });
    expect((await firstSignature(pdf)).changesAfter).to.equal('content');
  });

  it('is content for metadata that the page was made to draw', async () => {
    const pdf = updated(await signedPdf('catalog-as-resources'), {
      [catalog]: ['/Pages', `/Metadata ${ref(NEW)}/Pages`],
      [NEW]: appearance(line('9,234.56', 2, 5)),
    });
    expect((await firstSignature(pdf)).changesAfter).to.equal('content');
  });

  it('is content for a signature that is used a second time', async () => {
    const pdf = await signedPdf('bank');
    const again = drawn(`/Subtype/Widget/FT/Sig/T(Again)/V ${ref(findObject(pdf, /ByteRange/))}`);
    const all = await signaturesOf(updated(pdf, { ...ON_PAGE, ...IN_FORM, ...COVER_LOOK, [NEW]: again }));
    expect(all.find(({ field }) => field === 'Again').changesAfter).to.equal('content');
  });

  for (const [name, expected] of Object.entries({
    countersigned: ['signatures', ''],
    'document-stamp': ['validation-data', ''],
    'visible-stamp': ['signatures', ''],
    'altered-and-signed': ['content', ''],
  }))
    it(`is ${expected[0]} in ${name}, and none for the last signature`, async () => {
      expect((await signaturesOf(name)).map(({ changes }) => String(changes))).to.eql(expected);
    });
});

for (const cipher of ['rc4', 'aes-128', 'aes-256']) {
  describe(`a change under ${cipher}`, () => {
    const changesFor = async (pattern, from, to, trailer) => {
      const pdf = await signedPdf(cipher);
      const number = findObject(pdf, pattern);
      const body = objectsOf(pdf).get(number).replace(from, to);
      return String((await firstSignature(updated(pdf, { [number]: body }, trailer))).changes);
    };

    it('is named as in a plain file', async () => {
      const PAGE = /\/Type \/Page /;
      expect([
        await changesFor(PAGE, /\/Contents \d+ 0 R/, ''),
        await changesFor(/\/Type \/Pages/, /Count 1 \/Kids \[(.*?)\]/, 'Count 2 /Kids [$1 $1]'),
        await changesFor(/Helvetica/, 'Helvetica', 'Symbol'),
        await changesFor(PAGE, '/Annots [', `/Annots [<</Subtype/Square/IC[1 1 1]${COVER}>>`),
        // The default value is encrypted with the same key.
        await changesFor(/\/DV/, /(\/DV (.+?) \/F 4.*\/V ).+ >>/s, '$1$2 >>'),
        await changesFor(/\/Type \/Catalog/, '/Type', '/DSS<<>>/Type'),
      ]).to.eql(['content', 'content', 'content', 'annotations', 'form-values', 'validation-data']);
    });
  });
}

it('a change of cipher is content, though no other object has changed', async () => {
  const pdf = await signedPdf('aes-256');
  const changed = updated(pdf, { [findObject(pdf, /\/StmF/)]: ['/StmF /StdCF', '/StmF /Identity'] });
  expect((await firstSignature(changed)).changesAfter).to.equal('content');
});

describe('a change that the check does not see', () => {
  const lookOf = async (pdf) => {
    const document = await open(pdf, { password: USER_PASSWORD });
    const picture = new Pixels(await document.renderPage(1, { width: 200 })).data.join();
    return JSON.stringify([picture, await document.getAnnotations(1)]);
  };
  const expectNoEffect = async (pdf, changed) =>
    expect([
      (await firstSignature(changed)).changesAfter,
      (await lookOf(changed)) === (await lookOf(pdf)),
    ]).to.eql(['validation-data', true]);

  for (const [name, change] of Object.entries({
    'a page, in a stream whose number is the page’s offset': (pdf, bodies) => {
      const holder = latin1(pdf).indexOf(`\n${page} 0 obj`) + 1;
      const turned = bodies.get(page).replace('/MediaBox', '/Rotate 180/MediaBox');
      return updatedWithStreams(
        pdf,
        holder,
        [
          [page, turned],
          [catalog, bodies.get(catalog)],
        ],
        { [catalog]: [2, holder, 1] },
      );
    },
    'an annotation that is listed as free': (pdf, bodies) => {
      const packed = [
        [NEW, `<</Subtype/Square/IC[0 0 0]${COVER}>>`],
        [page, bodies.get(page).replace(...ON_PAGE[page])],
      ];
      return updatedWithStreams(pdf, NEW + 1, packed, { [NEW]: [0, NEW + 1, 0], [page]: [2, NEW + 1, 1] });
    },
  }))
    it(`cannot hide in an object stream that no entry names: ${name}`, async () => {
      const pdf = await signedPdf('bank');
      await expectNoEffect(pdf, change(pdf, objectsOf(pdf)));
    });

  for (const [name, [kids, entries]] of Object.entries({
    'another generation': [`${OBJECTS.hiddenLayer} 1 R`, {}],
    'another number': [ref(NEW + 2), { [NEW + 2]: [2, NEW + 1, 0] }],
  }))
    it(`cannot give a hidden layer another ID: ${name}`, async () => {
      const pdf = await signedPdf('bank');
      const bodies = objectsOf(pdf);
      const packed = [
        [OBJECTS.hiddenLayer, bodies.get(OBJECTS.hiddenLayer)],
        [form, bodies.get(form).replace(...IN_FORM[form])],
        [NEW, `<</Kids ${kids}>>`],
      ];
      const listed = Object.fromEntries(packed.map(([number], index) => [number, [2, NEW + 1, index]]));
      await expectNoEffect(pdf, updatedWithStreams(pdf, NEW + 1, packed, { ...listed, ...entries }));
    });

  it('cannot have an object read without its key', async () => {
    const pdf = await signedPdf('aes-256');
    const number = findObject(pdf, /\/Link/);
    await expectNoEffect(
      pdf,
      updated(pdf, { [number]: objectsOf(pdf).get(number) }, ['/Root', `/XRefStm ${ref(number)}/Root`]),
    );
  });
});

it('a stream that is read under another object’s key is content', async () => {
  const pdf = await signedPdf('rc4');
  // The page's content is object 18, and one byte into "18 0 obj" stands "8 0 obj". The real 8 moves out of the way.
  const users = [...objectsOf(pdf)].filter(([, body]) => / 8 0 R/.test(body));
  const moved = {
    ...Object.fromEntries(users.map(([number]) => [number, [/ 8 0 R/, ` ${ref(NEW)}`]])),
    [NEW]: objectsOf(pdf).get(8),
    8: 'null',
  };
  const harmless = updated(pdf, moved);
  const offset = String(latin1(pdf).indexOf('\n18 0 obj') + 2).padStart(10, '0');
  const aliased = updated(overwritten(harmless, /(?<=\n8 1\n)\d{10}/, offset), {
    [findObject(pdf, /\/Contents 18/)]: ['/Contents 18', '/Contents 8'],
  });
  expect([
    (await firstSignature(harmless)).changesAfter,
    (await firstSignature(aliased)).changesAfter,
  ]).to.eql(['validation-data', 'content']);
});

it('a form whose fields contain themselves opens', async () => {
  const pdf = updated(await signedPdf('bank'), {
    [form]: ['/Fields[', `/Fields[<</Kids ${ref(NEW)}>>`],
    [NEW]: `[<</Kids ${ref(NEW)}>>]`,
  });
  expect((await firstSignature(pdf)).changesAfter).to.equal('content');
});

describe('a certification', () => {
  const judge = async (name, objects) => {
    const { changesAfter, reason } = await firstSignature(updated(await signedPdf(name), objects));
    return reason ? `${changesAfter} ${reason}` : changesAfter;
  };
  const FORBIDDEN = 'content forbidden-change';
  const STORE = UPDATES['validation-data']['a security store'];

  for (const [name, expected] of Object.entries({
    'certified-1': ['validation-data', FORBIDDEN, FORBIDDEN],
    'certified-2': ['validation-data', 'forms-and-signatures', FORBIDDEN],
    'certified-3': ['validation-data', 'forms-and-signatures', 'annotations'],
    'note-locked': ['validation-data', FORBIDDEN, 'annotations'],
  }))
    it(`allows what ${name} allows`, async () => {
      expect([await judge(name, STORE), await judge(name, FILLED), await judge(name, ANNOTATED)]).to.eql(
        expected,
      );
    });

  it('cannot be loosened afterwards', async () => {
    const loosened = { [findObject(await signedPdf('certified-1'), /ByteRange/)]: ['/P 1', '/P 3'] };
    expect(await judge('certified-1', { ...ANNOTATED, ...loosened })).to.equal('content');
  });
});

import { expect } from 'chai';
import { DISPUTE, everyKind, FLAGS, form, objectRef, states, text } from '../../../fixtures/forms.js';
import { pem, signedPdf } from '../../../fixtures/signed.js';
import { OWNER_PASSWORD } from '../../../fixtures/target.js';
import { bytesIn, bytesOf, failureOf, latin1 } from '../../../harness/files.js';
import { FormViewer, inkIn } from '../../../harness/forms.js';
import { line, stream } from '../../../harness/pdf/handmade.js';
import { click } from '../../../harness/input.js';
import { paper } from '../../../harness/output.js';
import { Pixels } from '../../../harness/pixels.js';
import { signaturesOf } from '../../../harness/signatures.js';
import { host, until } from '../../../harness/viewer.js';

const { filling, reading } = FormViewer;
const pixelsOf = async (document, page = 1) => new Pixels(await document.renderPage(page, { width: 800 }), 4);
const updateOf = async (viewer, source) =>
  latin1((await bytesIn(await viewer.element.getFilledCopy())).subarray(source.length));

describe('getFormFields()', () => {
  it('describes each field, with or without fill-forms', async () => {
    const fields = await (await reading(everyKind(), { fillForms: false })).element.getFormFields();
    expect(fields[0]).to.eql({
      name: 'name',
      label: 'Full name',
      type: 'text',
      page: 1,
      value: '',
      options: [],
      optionLabels: [],
      maxLength: null,
      readOnly: false,
      required: true,
      hidden: false,
    });
    const named = Object.fromEntries(fields.map((field) => [field.name, field]));
    expect(named.card.maxLength).to.equal(4);
    expect([named.reference.readOnly, named.internal.hidden]).to.eql([true, true]);
    expect(named.reason).to.deep.include({ type: 'radio', value: null, options: ['twice', 'wrong'] });
    expect(named.currency).to.deep.include({
      type: 'combo',
      value: 'eur',
      optionLabels: ['Euro', 'Zloty', 'Rupee'],
    });
    expect([named.agree.type, named.accounts.type, fields.length]).to.eql(['checkbox', 'list', 11]);
  });

  it('reads what writers get wrong: an unlisted field, a value in a stream, and options named like other states', async () => {
    const kids = ['0', '1'].map((state) => ({ entries: states(state) }));
    const source = form(
      [
        text('unlisted', { isUnlisted: true, entries: `/V ${objectRef(0)}` }),
        { name: 'choice', type: 'Btn', flags: FLAGS.radio, kids, entries: '/Opt[(1)(2)]/V/1' },
        text('__proto__', { entries: '/V(plain)' }),
      ],
      { objects: [stream('Long text')] },
    );
    const fields = await (await reading(source)).element.getFormFields();
    expect(fields.map(({ name, value }) => `${name} ${value}`)).to.eql([
      'unlisted Long text',
      'choice 2',
      '__proto__ plain',
    ]);
  });

  it('is empty for a file with no form, whose filled copy is the file', async () => {
    const source = await bytesOf('plain');
    const { element } = await reading(source);
    expect([await element.getFormFields(), await bytesIn(await element.getFilledCopy())]).to.eql([
      [],
      source,
    ]);
  });
});

describe('setFormValues()', () => {
  it('sets the controls, and sends an event with no value for each field that changes', async () => {
    const viewer = await filling(everyKind());
    await viewer.element.setFormValues({
      name: 'Ann',
      amount: '10.00',
      reason: 'wrong',
      accounts: 'pln',
      details: 'a\r\nb',
    });
    expect(viewer.heard('pdf-form-change')).to.eql(
      ['name', 'reason', 'accounts', 'details'].map((name) => ({ name })),
    );
    expect([viewer.control('Full name').value, viewer.control('reason: wrong').checked]).to.eql([
      'Ann',
      true,
    ]);
    expect(await viewer.values()).to.deep.include({ accounts: ['pln'], details: 'a\nb' });
    // What it has read, it takes back.
    await viewer.element.setFormValues(await viewer.values());
    expect(viewer.heard('pdf-form-change').length).to.equal(4);
  });

  it('names what is wrong, never quotes the value, and changes nothing', async () => {
    const viewer = await filling(everyKind());
    const before = await viewer.values();
    for (const [wrong, message, code = 'invalid-form-value'] of [
      [{ nmae: 'secret' }, /no field named "nmae"/],
      [{ card: 'secret' }, /"card" takes at most 4 characters/],
      [{ name: 'sec\nret' }, /"name" takes one line/],
      [{ name: 'secret\0' }, /control characters/],
      [{ amount: 12 }, /"amount" takes a string/],
      [{ amount: 12n }, /"amount" takes a string/],
      [{ amount: undefined }, /"amount" takes a string/],
      [{ agree: 'secret' }, /"agree" takes true or false/],
      [{ reason: 'secret' }, /"reason" takes only the values in its options/],
      [{ currency: 'Euro' }, /"currency" takes only/],
      [{ accounts: ['eur', 'secret'] }, /"accounts" takes only/],
      [{ reference: 'secret' }, /"reference" is read-only/, 'not-permitted'],
    ]) {
      const error = await failureOf(viewer.element.setFormValues({ details: 'fine', ...wrong }));
      expect([error.code, error.message.includes('secret')]).to.eql([code, false]);
      expect(error.message).to.match(message);
    }
    for (const wrong of [null, 'name', [['name', 'Ann']], new Map([['name', 'Ann']])])
      expect((await failureOf(viewer.element.setFormValues(wrong))).message).to.match(/must be an object/);
    expect([await viewer.values(), viewer.heard('pdf-form-change'), viewer.element.hasUnsavedChanges]).to.eql(
      [before, [], false],
    );
  });

  it('needs fill-forms', async () => {
    const { element } = await reading(everyKind(), { fillForms: false });
    expect((await failureOf(element.setFormValues({ name: 'Ann' }))).message).to.match(/needs fill-forms/);
  });
});

describe('the current values', () => {
  it('are what getText and a search find', async () => {
    const viewer = await filling(everyKind());
    const { element } = viewer;
    expect((await element.search('10.00')).length).to.equal(1);
    await element.setFormValues({
      amount: '25.50',
      name: 'Łódź',
      card: '4821',
      currency: 'inr',
      agree: true,
      reason: 'wrong',
    });
    expect((await element.getText(1)).split(/\s+/)).to.have.members([
      'Łódź',
      '4821',
      '25.50',
      'DSP-1',
      '☑',
      '○',
      '◉',
      'Rupee',
      'Dispute',
    ]);
    await until(() => element.searchProgress.count === 0, 'the search to follow');
    expect([await element.search('10.00'), (await element.search('łódź')).length]).to.eql([[], 1]);
    await until(() => viewer.part('match')?.textContent === 'Łódź');
  });

  it('are in the text from the first call', async () => {
    const { element } = new FormViewer({ source: await everyKind(), fillForms: true });
    const [text, ticks] = await Promise.all([element.getText(1), element.search('☐')]);
    expect([text.includes('☐'), ticks.length]).to.eql([true, 1]);
  });

  it('keep a match on its words when fill-forms adds ticks to the text', async () => {
    const viewer = await reading(everyKind(), { fillForms: false });
    const { element } = viewer;
    await element.search('Euro');
    await until(() => viewer.part('match')?.textContent === 'Euro');
    element.fillForms = true;
    await until(() => viewer.part('page').textContent.includes('☐'));
    await until(() => viewer.part('match')?.textContent === 'Euro');
  });

  it('are in the thumbnails', async () => {
    const list = host('<secure-pdf-thumbnails for="v"></secure-pdf-thumbnails>');
    const viewer = await filling(form([text('a', { entries: '/V(MMMM)' }), text('b')]), { id: 'v' });
    const inkedRows = async () => {
      const canvas = await viewer.shown('canvas', list);
      const pixels = new Pixels(canvas, canvas.width / 200);
      return [0, 1].filter((row) => inkIn(pixels, [22, 13 + 25 * row, 60, 14]) > 5).join();
    };
    await viewer.element.setFormValues({ b: 'MMMM' });
    await until(async () => (await inkedRows()) === '0,1');
    await viewer.element.setFormValues({ a: '' });
    await until(async () => (await inkedRows()) === '1');
  });

  it('are in the reader mode', async () => {
    const viewer = await reading(everyKind(), { mode: 'reader' });
    await until(() => viewer.part('reader')?.textContent.includes('Euro'));
    await viewer.element.setFormValues({ currency: 'inr' });
    await until(
      () =>
        /Rupee/.test(viewer.part('reader').textContent) && !/Euro/.test(viewer.part('reader').textContent),
    );
  });

  it('come with a warning in the reader mode, which leads to the first field', async () => {
    const viewer = await reading(everyKind(), { mode: 'reader' });
    await until(() => /may not be next to their labels/.test(viewer.notices));
    await viewer.pressNotice('Fill in the form');
    await until(() => viewer.focused === 'Full name');
    expect([viewer.element.mode, viewer.notices]).to.eql(['pages', []]);
  });

  it('are printed, in any script, but for a field that is only for the screen', async () => {
    const fields = [
      text('a'),
      text('b', { entries: '/V(Old)' }),
      text('c', { entries: '/F 0' }),
      text('d', { entries: '/V(Kept)' }),
    ];
    const { element } = await filling(form([...fields, { name: 'e', type: 'Btn', entries: states('Yes') }]));
    await element.setFormValues({ a: 'Łódź مرحبا', b: '', c: 'Screen', e: true });
    await element.print();
    const rowsOf = (pixels) => [0, 1, 2, 3, 4].map((row) => inkIn(pixels, [20, 10 + 25 * row, 160, 20]) > 50);
    expect(rowsOf(await pixelsOf(await paper()))).to.eql([true, false, false, true, true]);
    expect(rowsOf(await pixelsOf(element))).to.eql([true, false, true, true, true]);
  });

  it('stay on the page when fill-forms is taken away', async () => {
    const viewer = await filling(form([text('a')]));
    await viewer.element.setFormValues({ a: 'MMMM' });
    viewer.element.fillForms = false;
    await until(() => !viewer.find('.form-field'));
    const { x, y, width } = viewer.pageBox(1);
    await until(async () => inkIn(await Pixels.ofScreen(), [x + 10, y + 10, width / 2, 60]) > 50);
  });

  it('are hidden in a password field, and not in its text', async () => {
    const viewer = await filling(form([text('pin', { flags: FLAGS.password })]));
    await viewer.element.setFormValues({ pin: '7391' });
    const copy = await viewer.openCopy();
    expect([viewer.control('pin').type, await viewer.element.getText(1), await copy.getText(1)]).to.eql([
      'password',
      '',
      '',
    ]);
  });
});

describe('the filled copy', () => {
  it('is the original and an update, under the same password, with no value in the clear', async () => {
    const source = await DISPUTE.read();
    const viewer = await filling(source, { password: DISPUTE.password });
    await viewer.element.setFormValues({ merchant: 'Harbour Grocers', town: 'Łódź', amount: '₹1,299' });
    const copy = await bytesIn(await viewer.element.getFilledCopy());
    expect([copy.subarray(0, source.length), /Harbour|Arimo.*begincmap/s.test(latin1(copy))]).to.eql([
      source,
      false,
    ]);
    expect((await failureOf(viewer.openCopy())).code).to.equal('locked');
    expect(await (await viewer.openCopy(DISPUTE.password)).getText(1)).to.match(
      /Łódź[^]*Harbour Grocers[^]*₹1,299/,
    );
  });

  it('embeds a font only for letters that the form’s own lacks, and then only those', async () => {
    const source = form([text('a'), text('b', { entries: '/DA(/Cour 10 Tf)' })]);
    const viewer = await filling(source);
    await viewer.element.setFormValues({ a: 'Café €5' });
    expect(await updateOf(viewer, source)).not.to.match(/FontFile/);
    await viewer.element.setFormValues({ a: 'Łódź', b: '₹5' });
    const update = await updateOf(viewer, source);
    expect([update.match(/FontFile2/g).length, update.length < 8000, /NeedAppearances/.test(update)]).to.eql([
      1,
      true,
      false,
    ]);
    expect(viewer.notices).to.eql([]);
  });

  for (const value of ['東京', 'नमस्ते', 'שלום'])
    it(`keeps ${value}, for which it has no font, drops the old picture, and says so`, async () => {
      const look = stream(line('Old', 2, 5), '/Subtype/Form/BBox[0 0 160 20]');
      const source = form([text('a', { entries: `/TU(Town)/V(Old)/AP<</N ${objectRef(0)}>>` })], {
        objects: [look],
      });
      const viewer = await filling(source);
      await viewer.element.setFormValues({ a: value });
      const update = await updateOf(viewer, source);
      expect([/NeedAppearances true/.test(update), /\/AP/.test(update)]).to.eql([true, false]);
      await until(() => /some PDF readers may not show them: Town$/.test(viewer.notices.join()));
      expect(await (await reading(viewer.element.getFilledCopy())).values()).to.eql({ a: value });
    });

  it('says which values are cut off', async () => {
    const viewer = await filling(form([text('a', { box: [0, 0, 30, 20] })]));
    await viewer.element.setFormValues({ a: 'Far too long for such a small field' });
    await viewer.element.getFilledCopy();
    await until(() => /cut off on the page: a$/.test(viewer.notices.join()));
  });

  it('has no XFA data or rich text with an old value, and keeps a value that only XFA had', async () => {
    const data =
      '<xfa:datasets xmlns:xfa="x"><xfa:data><a>Stale</a><b>From XFA</b></xfa:data></xfa:datasets>';
    const source = form([text('a', { entries: '/V(Stale)/RV(<p>Stale</p>)' }), text('b')], {
      objects: [stream(data)],
      entries: `/XFA[(datasets) ${objectRef(0)}]`,
    });
    const viewer = await filling(source);
    await viewer.element.setFormValues({ a: 'Fresh' });
    const update = await updateOf(viewer, source);
    expect([/AcroForm/.test(update), /\/XFA|Stale/.test(update)]).to.eql([true, false]);
    expect(await (await reading(viewer.element.getFilledCopy())).values()).to.eql({
      a: 'Fresh',
      b: 'From XFA',
    });
  });

  it('draws a check box that the file has no picture of', async () => {
    const viewer = await filling(form([{ name: 'a', type: 'Btn', box: [20, 20, 20, 20] }]));
    await viewer.element.setFormValues({ a: true });
    expect(inkIn(await pixelsOf(await viewer.openCopy()), [20, 20, 20, 20])).to.be.above(500);
  });
});

describe('a form that is out of the ordinary', () => {
  const box = (name, entries) => ({ name, type: 'Btn', entries });
  const dropDown = (entries, flags = 0) => ({ name: 'a', type: 'Ch', flags: FLAGS.combo | flags, entries });

  it('has its text set in our font where its own gives no way to find a glyph', async () => {
    const font =
      '<</Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/X/FontDescriptor<</FontName/X>>>>]>>';
    const source = form([text('a', { entries: `/DA(/X 10 Tf)/DR<</Font<</X ${objectRef(0)}>>>>` })], {
      objects: [font],
    });
    const viewer = await filling(source);
    await viewer.element.setFormValues({ a: 'Pay 1975.00' });
    expect(await updateOf(viewer, source)).to.match(/FontFile2/);
  });

  it('does not draw the label of an empty option under the value', async () => {
    const { element } = await filling(form([dropDown('/Opt[[()(Please select one of these)][(e)(E)]]')]));
    await element.setFormValues({ a: 'e' });
    const pixels = await pixelsOf(element);
    expect([inkIn(pixels, [20, 10, 12, 20]) > 50, inkIn(pixels, [32, 10, 148, 20])]).to.eql([true, 0]);
  });

  it('tells apart options that store one value', async () => {
    const source = form([dropDown('/Opt[[(EUR)(Germany)][(EUR)(France)][(EUR)(Spain)]]/V(EUR)/I[1]')]);
    const viewer = await filling(source);
    expect((await viewer.element.getFormFields())[0]).to.deep.include({
      value: 'France',
      options: ['Germany', 'France', 'Spain'],
    });
    await viewer.element.setFormValues({ a: 'Spain' });
    expect(await updateOf(viewer, source)).to.match(/\/V \(EUR\).*\/I \[2\]/);
  });

  it('shows the label of an option whose value was typed', async () => {
    const viewer = await filling(form([dropDown('/Opt[[(3)(One year)]]', FLAGS.editable), text('b')]));
    await viewer.typeInto('a', '3\t');
    expect([viewer.control('a').value, (await viewer.values()).a]).to.eql(['One year', '3']);
  });

  it('has in its copy what the user saw, where the file says two things', async () => {
    const source = form([
      text('a'),
      box('consent', `${states('Yes')}/V/Yes`),
      box('chosen', states('Yes', 'Yes')),
    ]);
    const viewer = await filling(source);
    await viewer.element.setFormValues({ a: 'x' });
    expect((await updateOf(viewer, source)).match(/\/V \/\w+/g)).to.eql(['/V /Off', '/V /Yes']);
  });

  it('repeats a value in a read-only twin, and leaves alone a twin that has another', async () => {
    const source = form([
      text('a', { entries: '/V(100)' }),
      text('a', { flags: FLAGS.readOnly }),
      text('a', { entries: '/V(999)' }),
    ]);
    const viewer = await filling(source);
    await viewer.element.setFormValues({ a: '200' });
    expect(viewer.findAll('.form-field').map((field) => [field.inert, field.lastChild.value])).to.eql([
      [false, '200'],
      [true, '200'],
    ]);
    expect(await (await viewer.openCopy()).getText(1)).to.equal('200\n200\n999');
  });

  it('prints a radio button that the file has no picture of', async () => {
    const { element } = await filling(form([{ name: 'a', type: 'Btn', flags: FLAGS.radio, kids: [{}, {}] }]));
    await element.setFormValues({ a: '1' });
    const pixels = await pixelsOf(element);
    expect([10, 35].map((top) => inkIn(pixels, [20, top, 160, 20]) > 50)).to.eql([false, true]);
  });

  for (const [entries, keepsFlag] of [
    ['/V(Plain)', false],
    ['/V(1234.5)/AA<</F<</S/JavaScript/JS(x)>>>>', true],
    ['/V<FEFF0645>', true],
  ])
    it(`with NeedAppearances, draws the other fields only if it can do that as a viewer would: ${entries}`, async () => {
      const source = form([text('a'), text('other', { entries })], { entries: '/NeedAppearances true' });
      const viewer = await filling(source);
      await viewer.element.setFormValues({ a: 'Lodz' });
      expect(await updateOf(viewer, source)).not.to.match(/\(other\)|NeedAppearances/);
      await viewer.element.setFormValues({ a: 'Łódź' });
      const update = await updateOf(viewer, source);
      await viewer.element.updateComplete;
      expect([
        /\(other\)/.test(update),
        /NeedAppearances false/.test(update),
        viewer.notices.length === 0,
      ]).to.eql(Array(3).fill(!keepsFlag));
    });
});

describe('saving a form', () => {
  const catchDownloads = (viewer) =>
    viewer.element.addEventListener('pdf-download', (event) => event.preventDefault());

  it('points out empty required fields first, and leads to them', async () => {
    const viewer = await filling(everyKind(), { toolbar: true });
    catchDownloads(viewer);
    await viewer.command('downloadFilled');
    await viewer.shown('.form-offer');
    expect([viewer.notices, viewer.control('Full name').ariaInvalid, viewer.heard('pdf-download')]).to.eql([
      ['Required fields are empty: Full name'],
      'true',
      [],
    ]);
    await viewer.pressNotice('Go to field');
    expect(viewer.focused).to.equal('Full name');
    await viewer.element.setFormValues({ name: 'Ann' });
    const { blob } = await viewer.next('pdf-download', () => viewer.command('downloadFilled'));
    expect([viewer.control('Full name').ariaInvalid, (await (await reading(blob)).values()).name]).to.eql([
      null,
      'Ann',
    ]);
  });

  it('saves anyway if the user says so, and does not hold up a host’s call', async () => {
    const viewer = await filling(everyKind(), { toolbar: true });
    catchDownloads(viewer);
    await viewer.command('downloadFilled');
    await viewer.shown('.form-offer');
    await viewer.next('pdf-download', () => viewer.pressNotice('Save anyway'));
    expect(viewer.notices).to.eql([]);
    await viewer.element.download({ filled: true });
    await until(() => /Required fields are empty/.test(viewer.notices.join()));
  });

  it('says so when a download of the original leaves the values out, even while it is locked', async () => {
    const viewer = await filling(DISPUTE.read(), { password: DISPUTE.password });
    catchDownloads(viewer);
    await viewer.element.setFormValues({ name: 'Ann' });
    viewer.element.lock();
    await viewer.element.download();
    await until(() => /does not have what you entered/.test(viewer.notices.join()));
    expect(viewer.element.hasUnsavedChanges).to.equal(true);
  });

  it('is forbidden by no-download, which still lets the host take the copy', async () => {
    const viewer = await filling(everyKind(), { toolbar: true, noDownload: true });
    await viewer.shown('[data-command=more]');
    expect(viewer.findAll('[data-command=downloadFilled]')).to.eql([]);
    expect((await failureOf(viewer.element.download({ filled: true }))).code).to.equal('not-permitted');
    expect((await viewer.element.getFilledCopy()).type).to.equal('application/pdf');
  });

  it('leaves the changes unsaved if the file could not be handed over', async () => {
    const { element } = await filling(everyKind());
    await element.setFormValues({ name: 'Ann' });
    const { getFilledCopy } = element;
    element.getFilledCopy = () => getFilledCopy.call(element).finally(() => (element.noDownload = true));
    await failureOf(element.download({ filled: true }));
    expect(element.hasUnsavedChanges).to.equal(true);
  });

  it('never acts on a source that was set after the call', async () => {
    for (const fillForms of [true, false]) {
      const viewer = new FormViewer({ source: everyKind(), fillForms });
      await viewer.shown(fillForms ? '.form-field' : '.run');
      const { element } = viewer;
      const calls = [
        element.getFilledCopy(),
        element.setFormValues({ name: 'First' }),
        element.getFormFields(),
      ].map(failureOf);
      element.source = everyKind();
      expect((await Promise.all(calls)).map(({ code }) => code)).to.eql(['closed', 'closed', 'closed']);
      expect((await viewer.values()).name).to.equal('');
    }
  });
});

describe('a form that may not be filled in', () => {
  const expectRefusal = async (viewer, name, message) => {
    const error = await failureOf(viewer.element.setFormValues({ [name]: 'x' }));
    expect([error.code, viewer.control(name)]).to.eql(['not-permitted', undefined]);
    expect(error.message).to.match(message);
    expect((await viewer.element.getFormFields()).find((field) => field.name === name).readOnly).to.equal(
      true,
    );
  };

  it('obeys the author, until the owner password is given', async () => {
    const viewer = await reading(bytesOf('form-restricted'));
    await expectRefusal(viewer, 'card', /author does not allow/);
    await until(() => /may not be filled in/.test(viewer.notices.join()));
    await viewer.element.unlock(OWNER_PASSWORD);
    await viewer.shown('.form-field');
    expect(viewer.notices).to.eql([]);
  });

  it('obeys a certification and a field lock, whatever the host ignores', async () => {
    const options = { ignorePermissions: true };
    await expectRefusal(await reading(signedPdf('certified-1'), options), 'note', /signature does not allow/);
    await expectRefusal(await reading(signedPdf('note-locked'), options), 'note', /locked by a signature/);
  });

  it('is one that is cut short', async () => {
    const viewer = await reading(everyKind().slice(0, -40));
    expect((await failureOf(viewer.element.setFormValues({ name: 'x' }))).message).to.match(/cut short/);
  });
});

describe('a signed form', () => {
  for (const name of ['bank', 'certified-2'])
    it(`keeps its signature, with only its values changed: ${name}`, async () => {
      const viewer = await filling(signedPdf(name));
      await viewer.element.setFormValues({ note: 'Łódź' });
      const [signature] = await signaturesOf(await bytesIn(await viewer.element.getFilledCopy()));
      expect(signature).to.include({
        integrity: 'intact',
        identity: 'trusted',
        changesAfter: 'forms-and-signatures',
      });
    });

  it('shows the version that was signed without the values, and has them again afterwards', async () => {
    const first = await filling(signedPdf('bank'));
    await first.element.setFormValues({ note: 'First' });
    const copy = await first.element.getFilledCopy();
    first.element.remove();
    const viewer = await filling(copy, { trustedRoots: [await pem('root')] });
    await viewer.element.setFormValues({ note: 'Second' });
    await click(await viewer.shown('[part=signature-line] button'));
    const switchVersion = () =>
      viewer.next('pdf-load', async () => click(await viewer.shown('[part=signature-button]')));
    await switchVersion();
    expect([
      (await viewer.values()).note,
      viewer.find('.form-field'),
      viewer.element.hasUnsavedChanges,
    ]).to.eql(['None', null, true]);
    expect((await failureOf(viewer.element.getFilledCopy())).code).to.equal('not-permitted');
    await switchVersion();
    expect((await viewer.shown('.form-field input')).value).to.equal('Second');
  });
});

describe('locking a half-filled form', () => {
  const halfFilled = async (options) => {
    const viewer = await filling(DISPUTE.read(), { password: DISPUTE.password, ...options });
    await viewer.element.setFormValues({ reason: 'The amount is wrong', evidence: ['Receipt'] });
    await viewer.typeInto('Town or city', 'Gdynia');
    return viewer;
  };

  it('takes the values off the page at once, and gives them back for the password', async () => {
    const viewer = await halfFilled();
    const { element } = viewer;
    const [input, before] = [viewer.control('Town or city'), await viewer.values()];
    element.lock();
    expect([viewer.find('.form-field'), input.value, element.hasUnsavedChanges]).to.eql([null, '', true]);
    for (const call of [
      () => element.getFormFields(),
      () => element.setFormValues({}),
      () => element.getFilledCopy(),
    ])
      expect((await failureOf(call())).code).to.equal('locked');
    expect(await element.unlock('wrong')).to.equal(false);
    // A second lock, before the values are back, must not lose them.
    await element.unlock(DISPUTE.password);
    element.lock();
    await element.unlock(`${DISPUTE.password}-owner`);
    expect(await element.getText(1)).to.include('Gdynia');
    expect([await viewer.values(), element.hasUnsavedChanges]).to.eql([before, true]);
    await until(() => viewer.control('Town or city')?.value === 'Gdynia');
  });

  it('stores nothing, even with remember', async () => {
    const viewer = await halfFilled({ remember: true });
    const { element } = viewer;
    element.addBookmark();
    await until(() => localStorage.length > 0);
    const stored = JSON.stringify([
      localStorage,
      sessionStorage,
      element.getReadingState(),
      viewer.heard('pdf-form-change'),
    ]);
    element.remember = false;
    localStorage.clear();
    expect(stored).not.to.include('Gdynia');
  });

  it('leaves the password dialog as it is without a form', async () => {
    const sizeOfInput = async (viewer) => {
      const { width, height } = (await viewer.shown('[part=password-input]')).getBoundingClientRect();
      return [width, height];
    };
    const usual = await sizeOfInput(new FormViewer({ source: await DISPUTE.read() }));
    const viewer = await filling(DISPUTE.read(), { password: DISPUTE.password });
    viewer.element.lock();
    (await viewer.shown('[part=unlock-button]')).click();
    expect(await sizeOfInput(viewer)).to.eql(usual);
  });

  it('keeps those of a file with no password too', async () => {
    const viewer = await filling(everyKind());
    await viewer.element.setFormValues({ name: 'Ann' });
    viewer.element.markSaved(await viewer.element.getFilledCopy());
    viewer.element.lock();
    await viewer.element.unlock();
    expect([(await viewer.values()).name, viewer.element.hasUnsavedChanges]).to.eql(['Ann', false]);
  });
});

import { expect } from 'chai';
import { everyKind, FLAGS, form, objectRef, states, text } from '../../../fixtures/forms.js';
import { FormViewer, inkIn } from '../../../harness/forms.js';
import { line } from '../../../harness/pdf/handmade.js';
import { centreOf, click, drive, press, type } from '../../../harness/input.js';
import { expectNear, Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

/** Without zooming on focus, which a touch screen otherwise gets. */
const filling = (source, options) => FormViewer.filling(source, { noZoom: true, ...options });
const screenInk = async (element, [from, to] = [0.03, 0.97]) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return inkIn(await Pixels.ofScreen(), [
    x + from * width,
    y + 0.15 * height,
    (to - from) * width,
    0.7 * height,
  ]);
};
const fontSizeOf = (control) => parseFloat(getComputedStyle(control).fontSize) / 4;

describe('the controls of a form', () => {
  it('are there only with fill-forms, and not for a read-only or a hidden field', async () => {
    const viewer = new FormViewer({ source: everyKind() });
    await viewer.shown('.run');
    expect(viewer.findAll('.form-field')).to.eql([]);
    viewer.element.fillForms = true;
    await viewer.shown('.form-field');
    const roles = (await drive('accessibilityTree')).filter((each) =>
      /^(textbox|checkbox|radio|combobox|listbox|button)/.test(each),
    );
    expect(roles).to.have.members([
      ...['Full name', 'card', 'details', 'amount', 'other'].map((name) => `textbox: ${name}`),
      'checkbox: agree',
      'radio: reason: twice',
      'radio: reason: wrong',
      'combobox: currency',
      'combobox: other',
      'listbox: accounts',
      'button: clear',
      'button: send',
    ]);
    expect(viewer.control('Full name').ariaRequired).to.equal('true');
    viewer.element.fillForms = false;
    await until(() => !viewer.find('.form-field'));
  });

  it('take every kind of value from the keyboard', async () => {
    const viewer = await filling(everyKind());
    await viewer.typeInto('Full name', 'Ann\t123456\tOne\nTwo\t99\t \t');
    for (const key of ['ArrowDown', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown', 'ArrowDown']) await press(key);
    expect((await viewer.values()).other).to.equal('pln');
    await type('s');
    await press('Tab');
    for (const key of ['ArrowDown', 'Shift+ArrowDown']) await press(key);
    expect(await viewer.values()).to.eql({
      name: 'Ann',
      card: '1234',
      details: 'One\nTwo',
      amount: '99',
      reference: 'DSP-1',
      internal: 'unseen',
      agree: true,
      reason: 'wrong',
      currency: 'pln',
      other: 'Zlotys',
      accounts: ['eur', 'pln'],
    });
  });

  it('keep their keys from the viewer, and what is typed from the host', async () => {
    const viewer = await FormViewer.filling(form([text('a'), text('b', { page: 2 })], { pages: [{}, {}] }), {
      layout: 'paged',
      maxZoom: 1.01,
      minZoom: 0.5,
    });
    const heard = [];
    for (const name of ['input', 'beforeinput'])
      viewer.element.addEventListener(name, (event) => heard.push(event));
    await viewer.typeInto('a', 'old');
    await press('Control+a');
    await type('+1-0 =');
    for (const key of ['Home', 'ArrowRight', 'Delete', 'End']) await press(key);
    expect([(await viewer.values()).a, viewer.element.page, heard, viewer.heard('pdf-page-tap')]).to.eql([
      '+-0 =',
      1,
      [],
      [],
    ]);
    expect(viewer.heard('pdf-form-change').at(-1)).to.eql({ name: 'a' });
  });

  it('take a click just outside a button, and one click for each choice of a list', async () => {
    const viewer = await filling(everyKind());
    const { x, y } = viewer.pointOn(1, { x: 26 / 200, y: 85 / 200 });
    await drive('mouse', 'click', x, y);
    const [euro, zloty, rupee] = viewer.control('accounts').options;
    for (const option of [euro, zloty, rupee, zloty]) await click(option);
    expect(await viewer.values()).to.deep.include({ agree: true, accounts: ['eur', 'inr'] });
  });

  it('do not offer to highlight the text that is selected in one', async () => {
    const viewer = await filling(everyKind(), { toolbar: true });
    await viewer.typeInto('details', '\t');
    await press('Escape');
    expect(await viewer.element.highlightSelection()).to.eql([]);
    await viewer.command('more');
    expect(viewer.findAll('.context-bar')).to.eql([]);
  });

  it('let an input method finish its word', async () => {
    const viewer = await filling(form([text('a', { entries: '/MaxLen 3' })]));
    await click(viewer.control('a'));
    for (const word of ['t', 'とう', 'とうきょう']) await drive('compose', word);
    expect([viewer.control('a').value, (await viewer.values()).a]).to.eql(['とうきょう', 'とうき']);
    await drive('keyboard', 'insertText', '東京');
    expect([viewer.control('a').value, (await viewer.values()).a]).to.eql(['東京', '東京']);
  });

  it('stay in step where fields share a name, on any page', async () => {
    const twins = [text('a'), text('a'), text('a', { page: 9 })];
    const boxes = ['one', 'two'].map((state) => ({ entries: states(state) }));
    const viewer = await filling(
      form([...twins, { name: 'b', type: 'Btn', kids: boxes }], { pages: Array(9).fill({}) }),
    );
    await viewer.typeInto('a', 'Same');
    expect(viewer.findAll('[aria-label=a]').map(({ value }) => value)).to.eql(['Same', 'Same']);
    for (const label of ['b: one', 'b: two']) await click(viewer.control(label));
    expect([viewer.control('b: one').checked, (await viewer.values()).b]).to.eql([false, 'two']);
    viewer.element.goToPage(9);
    expect((await viewer.shown('[data-page="9"] input')).value).to.equal('Same');
  });

  it('follow zoom and rotation, also on a turned page with a turned field', async () => {
    const source = form([text('a', { box: [20, 40, 20, 100], entries: '/MK<</R 90>>/V(MM)' })], {
      pages: [{ entries: '/Rotate 90' }],
    });
    const viewer = await filling(source);
    // The page's own rotation puts the field's middle here.
    for (const [rotation, zoom, x, y] of [
      [0, 1, 0.55, 0.15],
      [0, 1.2, 0.55, 0.15],
      [90, 1, 0.85, 0.55],
      [180, 1, 0.45, 0.85],
    ]) {
      Object.assign(viewer.element, { rotation, zoom });
      await viewer.element.updateComplete;
      expectNear(centreOf(viewer.control('a')), viewer.pointOn(1, { x, y }));
      const { width, height } = viewer.control('a').getBoundingClientRect();
      expect((rotation === 90 ? height : width) / viewer.pageBox(1).width).to.be.closeTo(0.5, 0.01);
    }
    // Upside down, its text starts at the right.
    await until(async () => (await screenInk(viewer.control('a'), [0.7, 1])) > 50);
    expect(await screenInk(viewer.control('a'), [0, 0.7])).to.equal(0);
  });

  for (const [turn, inked] of [
    [90, [false, true]],
    [270, [true, false]],
  ])
    it(`turn with a field that is turned by ${turn}° on an upright page`, async () => {
      const viewer = await filling(
        form([text('a', { box: [20, 10, 20, 80], entries: `/MK<</R ${turn}>>` })]),
      );
      await viewer.element.setFormValues({ a: 'MM' });
      const { x, y, width, height } = viewer.control('a').getBoundingClientRect();
      expect(height / width).to.be.closeTo(4, 0.1);
      const screen = await Pixels.ofScreen();
      const halves = [y, y + height / 2].map((top) => inkIn(screen, [x, top, width, height / 2]) > 50);
      expect(halves).to.eql(inked);
    });

  it('show the value in place of the stored one, aligned, and with the page’s colours', async () => {
    const viewer = await filling(everyKind());
    const amount = viewer.control('amount');
    expect([await screenInk(amount, [0, 0.5]), (await screenInk(amount, [0.5, 1])) > 50]).to.eql([0, true]);
    await viewer.element.setFormValues({ amount: '' });
    await until(async () => (await screenInk(amount)) === 0, 'the stored value to go');
    await viewer.element.setFormValues({ agree: true });
    expect(await screenInk(viewer.control('agree'))).to.be.above(50);
    viewer.element.pageTheme = 'dark';
    await viewer.element.updateComplete;
    expect(getComputedStyle(amount).color).to.equal('rgb(230, 231, 233)');
  });

  it('put each character of a comb in its cell', async () => {
    const viewer = await filling(form([text('a', { flags: FLAGS.comb, entries: '/MaxLen 4' })]));
    await viewer.typeInto('a', '8  8');
    await press('Escape');
    const cells = [];
    for (let cell = 0; cell < 4; cell++)
      cells.push((await screenInk(viewer.find('.form-field'), [(cell + 0.35) / 4, (cell + 0.65) / 4])) > 20);
    expect(cells).to.eql([true, false, false, true]);
  });

  it('size text automatically, and shrink it rather than hide any', async () => {
    const viewer = await filling(form([text('auto', { entries: '/DA(/Helv 0 Tf)' }), text('fixed')]));
    const [auto, fixed] = [viewer.control('auto'), viewer.control('fixed')];
    expect([Math.round(fontSizeOf(auto)), fontSizeOf(fixed)]).to.eql([16, 10]);
    const long = 'A long description of the payment, to the end';
    await viewer.element.setFormValues({ auto: long, fixed: long });
    for (const control of [auto, fixed]) {
      expect(fontSizeOf(control)).to.be.within(5, 9);
      expect(control.scrollWidth).to.be.at.most(control.clientWidth + 2);
    }
  });

  it('are named by the words printed next to them, where the author gave no label', async () => {
    const content = line('Town', 5, 175) + line('I agree', 30, 135);
    const fields = [
      text('f1', { box: [40, 10, 100, 20] }),
      { name: 'c1', type: 'Btn', box: [5, 50, 20, 20], entries: states('Yes') },
    ];
    const viewer = await filling(form(fields, { pages: [{ content }] }));
    await until(() => viewer.control('Town') && viewer.control('I agree'));
  });

  it('leave out a field in a layer that is off', async () => {
    const layer = objectRef(0);
    const source = form([text('a'), text('b', { entries: `/OC ${layer}` })], {
      objects: ['<</Type/OCG/Name(L)>>'],
      catalog: `/OCProperties<</OCGs[${layer}]/D<</OFF[${layer}]>>>>`,
    });
    expect((await filling(source)).findAll('.form-field input').map(({ ariaLabel }) => ariaLabel)).to.eql([
      'a',
    ]);
  });
});

describe('Tab in a form', () => {
  const stopsOf = async (viewer, count, key = 'Tab') => {
    const stops = [];
    while (stops.length < count) {
      await press(key);
      stops.push(viewer.focused ?? viewer.element.shadowRoot.activeElement?.localName);
    }
    return stops;
  };
  const GRID = [
    ['d', 100, 50],
    ['a', 10, 11],
    ['c', 10, 50],
    ['b', 100, 10],
  ].map(([name, x, y]) => text(name, { box: [x, y, 80, 20] }));

  for (const [tabs, order] of Object.entries({
    '': 'dacb',
    '/Tabs/R': 'abcd',
    '/Tabs/C': 'acbd',
    '/Tabs/S': 'bcad',
  }))
    it(`follows the page’s order: ${tabs || 'that of its list'}`, async () => {
      const kids = [3, 2, 1, 0].map((index) => `<</S/Form/K<</Type/OBJR/Obj ${objectRef(index)}>>>>`);
      const viewer = await filling(
        form(GRID, { pages: [{ entries: tabs }], catalog: `/StructTreeRoot<</K[${kids.join('')}]>>` }),
      );
      viewer.element.focus();
      expect((await stopsOf(viewer, 4)).join('')).to.equal(order);
    });

  for (const layout of ['vertical', 'paged'])
    it(`crosses pages that are not drawn, and then leaves the viewer: ${layout}`, async () => {
      const fields = [text('a', { page: 8 }), text('b', { page: 20 }), text('c', { page: 30 })];
      const viewer = await FormViewer.reading(form(fields, { pages: Array(40).fill({}) }), {
        layout,
        noZoom: true,
      });
      const after = host('<button>After</button>');
      await viewer.element.updateComplete;
      viewer.element.focus();
      expect(await stopsOf(viewer, 3)).to.eql(['a', 'b', 'c']);
      expect(await stopsOf(viewer, 1, 'Shift+Tab')).to.eql(['b']);
      const { x, y } = centreOf(viewer.control('b'));
      expect(viewer.element.shadowRoot.elementFromPoint(x, y)).to.equal(viewer.control('b'));
      await stopsOf(viewer, 2);
      expect(document.activeElement).to.equal(after);
    });

  it('stops at a link between two fields', async () => {
    const annotations = '<</Subtype/Link/Rect[20 20 80 40]/A<</S/URI/URI(https://bank.example/)>>>>';
    const viewer = await filling(
      form([text('first'), text('second', { page: 2 })], { pages: [{}, { annotations }] }),
    );
    await viewer.shown('.annotations a');
    await click(viewer.control('first'));
    expect(await stopsOf(viewer, 2)).to.eql(['a', 'second']);
  });

  it('is not taken by a host’s focus trap, and nor is the first Escape', async () => {
    const viewer = await filling(form([text('a'), text('b', { page: 20 })], { pages: Array(20).fill({}) }));
    const trapped = [];
    const trap = (event) => (trapped.push(event.key), event.preventDefault());
    await click(viewer.control('a'));
    document.addEventListener('keydown', trap, true);
    const stops = await stopsOf(viewer, 1).finally(() => press('Escape'));
    document.removeEventListener('keydown', trap, true);
    expect([stops, trapped, viewer.focused]).to.eql([['b'], [], 'Document pages']);
  });
});

describe('the push buttons of a form', () => {
  it('reset it to its defaults, which can be undone', async () => {
    const viewer = await filling(everyKind());
    await viewer.element.setFormValues({ name: 'Ann', agree: true, reason: 'twice', accounts: ['inr'] });
    const before = await viewer.values();
    await click(viewer.control('clear'));
    expect(await viewer.values()).to.deep.include({
      name: '',
      amount: '0.00',
      agree: false,
      reason: null,
      accounts: [],
      reference: 'DSP-1',
    });
    expect(viewer.control('Full name').value).to.equal('');
    await viewer.pressNotice('Undo');
    expect(await viewer.values()).to.eql(before);
  });

  for (const [flags, kept] of [
    [0, { a: '', b: 'x' }],
    [1, { a: 'x', b: '' }],
  ])
    it(`reset only the fields that they ${flags ? 'do not list' : 'list'}`, async () => {
      const button = {
        name: 'r',
        type: 'Btn',
        flags: FLAGS.button,
        entries: `/A<</S/ResetForm/Fields[(a)]/Flags ${flags}>>`,
      };
      const viewer = await filling(form([text('a'), text('b'), button]));
      await viewer.element.setFormValues({ a: 'x', b: 'x' });
      await click(viewer.control('r'));
      expect(await viewer.values()).to.eql(kept);
    });

  it('submit nothing, clear nothing, and say so', async () => {
    const viewer = await filling(everyKind());
    await viewer.element.setFormValues({ name: 'Ann' });
    await click(viewer.control('send'));
    expect([viewer.notices, (await viewer.values()).name, viewer.heard('pdf-link')]).to.eql([
      ['This button does not work here. Nothing was sent.'],
      'Ann',
      [],
    ]);
  });

  it('run no script, and a form with calculations says that totals will not update', async () => {
    const script = '<</S/JavaScript/JS(globalThis.hasRun = true; event.value = 7)>>';
    const source = form([
      text('a', { entries: `/AA<</K ${script}/F ${script}>>` }),
      text('total', { entries: `/AA<</C ${script}>>` }),
    ]);
    const viewer = await filling(source);
    await viewer.typeInto('a', '5\t');
    expect([await viewer.values(), window.hasRun]).to.eql([{ a: '5', total: '' }, undefined]);
    expect(viewer.notices.join()).to.match(/Totals in this form will not update/);
    const plain = new Viewer({ source });
    await plain.next('pdf-page-render');
    expect([plain.part('notice'), (await filling(everyKind())).notices]).to.eql([null, []]);
  });
});

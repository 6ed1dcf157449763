import { expect } from 'chai';
import { DISPUTE, everyKind, form, text } from '../../../fixtures/forms.js';
import { bytesOf } from '../../../harness/files.js';
import { FormViewer } from '../../../harness/forms.js';
import { savedBy } from '../../../harness/output.js';
import { until } from '../../../harness/viewer.js';

const { filling, reading } = FormViewer;
const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
const show = (viewer, source, event = 'pdf-load') =>
  viewer.next(event, () => (viewer.element.source = source));
/** Two of these have the same fields and the same size. */
const twin = (label) => form([text('name', { entries: `/TU(${label})` }), text('town')]);

async function halfFilled(source = twin('A'), options = {}) {
  const viewer = await filling(source, options);
  await viewer.element.setFormValues({ name: 'Ann' });
  return viewer;
}

describe('hasUnsavedChanges', () => {
  it('stays true after a copy, until markSaved(), and the page warns for just as long', async () => {
    const { element } = await filling(everyKind());
    const set = (name) => () => element.setFormValues({ name });
    const [copy, mark] = [() => element.getFilledCopy(), () => element.markSaved()];
    const STEPS = [
      [set('Ann'), true],
      [mark, true],
      [set(''), false],
      [set('Bo'), true],
      [copy, true],
      [mark, false],
      [set(''), true],
      [set('Bo'), false],
      [set('Cy'), true],
      [copy, true],
      [set('Di'), true],
      [mark, true],
      [set('Cy'), false],
    ];
    for (const [index, [step, isUnsaved]] of STEPS.entries()) {
      await step();
      expect([element.hasUnsavedChanges, warns()], `step ${index}`).to.eql([isUnsaved, isUnsaved]);
    }
  });

  it('is cleared by a download of the filled copy that goes ahead, and by no other', async () => {
    const { element } = await halfFilled();
    element.addEventListener('pdf-download', (event) => event.preventDefault(), { once: true });
    await element.download({ filled: true });
    await savedBy(() => element.download());
    element.markSaved(await element.getOriginal());
    expect(element.hasUnsavedChanges).to.equal(true);
    await savedBy(() => element.download({ filled: true }));
    expect(element.hasUnsavedChanges).to.equal(false);
  });

  it('follows an upload that ends while the viewer is locked', async () => {
    const viewer = await halfFilled(DISPUTE.read(), { password: DISPUTE.password });
    const { element } = viewer;
    await element.getFilledCopy();
    element.lock();
    expect(warns()).to.equal(true);
    element.markSaved();
    expect([element.hasUnsavedChanges, warns()]).to.eql([false, false]);
    await element.unlock(DISPUTE.password);
    expect([(await viewer.values()).name, element.hasUnsavedChanges]).to.eql(['Ann', false]);
  });

  for (const isNamed of [false, true])
    it(`follows an upload that ends while another form is shown, ${isNamed ? 'and has been copied too' : 'with no argument'}`, async () => {
      const viewer = await halfFilled();
      const { element } = viewer;
      const copy = await element.getFilledCopy();
      await show(viewer, twin('B'));
      await element.setFormValues({ name: 'Ann' });
      if (isNamed) await element.getFilledCopy();
      element.markSaved(isNamed ? copy : undefined);
      expect(element.hasUnsavedChanges).to.equal(true);
      element.discardChanges();
      expect(warns()).to.equal(false);
      await show(viewer, twin('A'));
      expect((await viewer.values()).name).to.equal('');
    });

  it('is not brought back by an older copy that arrives late', async () => {
    const { element } = await halfFilled();
    const older = await element.getFilledCopy();
    await element.setFormValues({ name: 'Bo' });
    for (const copy of [await element.getFilledCopy(), older]) element.markSaved(copy);
    expect(element.hasUnsavedChanges).to.equal(false);
  });
});

describe('a draft', () => {
  const WAYS = {
    'another source': async (viewer) => (await show(viewer, await bytesOf('plain')), viewer),
    'close()': (viewer) => (viewer.element.close(), viewer),
    'an empty source': (viewer) => ((viewer.element.source = null), viewer),
    'a new element': async (viewer) => (viewer.element.remove(), new FormViewer({ fillForms: true })),
  };
  for (const [way, leave] of Object.entries(WAYS))
    it(`outlasts ${way}, is known before the password, and needs it`, async () => {
      const viewer = await leave(await halfFilled(DISPUTE.read(), { password: DISPUTE.password }));
      const { element } = viewer;
      expect([element.hasUnsavedChanges, warns()]).to.eql([false, true]);
      await show(viewer, new Blob([await DISPUTE.read()]), 'pdf-password');
      expect([element.status, element.hasUnsavedChanges]).to.eql(['locked', true]);
      await element.unlock(DISPUTE.password);
      expect(await element.getText(1)).to.match(/\bAnn\b/);
      await until(() => viewer.findAll('.form-field input').some(({ value }) => value === 'Ann'));
    });

  for (const way of ['close()', 'a new element'])
    it(`of a file with no password does not reach the next user after ${way}`, async () => {
      const first = await halfFilled(twin('A'));
      await show(first, twin('B'));
      await first.element.setFormValues({ name: 'Ann' });
      const next = await WAYS[way](first);
      for (const label of ['A', 'B']) {
        await show(next, twin(label));
        expect([(await next.values()).name, warns()]).to.eql(['', false]);
      }
    });

  it('goes to no other file, however alike', async () => {
    const viewer = await halfFilled();
    await show(viewer, twin('B'));
    expect([(await viewer.values()).name, viewer.element.hasUnsavedChanges]).to.eql(['', false]);
    await viewer.element.setFormValues({ name: 'Bo' });
    for (const [label, name] of [
      ['A', 'Ann'],
      ['B', 'Bo'],
    ]) {
      await show(viewer, twin(label));
      expect((await viewer.values()).name).to.equal(name);
    }
  });

  it('does not go to a later revision that has the same key', async () => {
    const viewer = await filling(DISPUTE.read(), { password: DISPUTE.password });
    const { element } = viewer;
    await element.setFormValues({ town: 'Leeds' });
    const source = await element.getFilledCopy();
    await element.setFormValues({ name: 'Ann' });
    Object.assign(element, { source, password: DISPUTE.password });
    await viewer.next('pdf-load');
    expect(await viewer.values()).to.include({ name: '', town: 'Leeds' });
  });

  it('is not taken from an element that still has it, nor shown without fill-forms', async () => {
    const first = await halfFilled();
    expect((await (await reading(twin('A'))).values()).name).to.equal('');
    first.element.source = null;
    const second = await reading(twin('A'), { fillForms: false });
    expect((await second.values()).name).to.equal('');
    second.element.fillForms = true;
    await until(() => second.control('A')?.value === 'Ann');
  });

  it('is not overwritten by a prefill, which is no unsaved change', async () => {
    const viewer = await filling(twin('A'));
    const { element } = viewer;
    const prefill = () => element.setFormValues({ name: 'Ann', town: 'Leeds' }, { prefill: true });
    await prefill();
    expect([await viewer.values(), warns()]).to.eql([{ name: 'Ann', town: 'Leeds' }, false]);
    await element.setFormValues({ name: 'Bo', town: '' });
    await show(viewer, twin('A'));
    await prefill();
    expect([await viewer.values(), element.hasUnsavedChanges]).to.eql([{ name: 'Bo', town: '' }, true]);
  });

  it('is discarded on purpose: open, locked or put away', async () => {
    const [open, locked, away] = [
      await halfFilled(twin('A')),
      await halfFilled(twin('B')),
      await halfFilled(twin('C')),
    ];
    locked.element.lock();
    away.element.source = null;
    await open.element.getFilledCopy();
    open.element.discardChanges();
    open.element.markSaved();
    expect([
      open.control('A').value,
      open.element.hasUnsavedChanges,
      locked.element.hasUnsavedChanges,
    ]).to.eql(['', false, true]);
    open.element.discardChanges({ all: true });
    expect(warns()).to.equal(false);
    await Promise.all([locked.element.unlock(), show(away, twin('C'))]);
    for (const viewer of [locked, away]) expect((await viewer.values()).name).to.equal('');
  });
});

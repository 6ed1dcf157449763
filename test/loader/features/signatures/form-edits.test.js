import { expect } from 'chai';
import { OBJECTS, pem, signedPdf } from '../../../fixtures/signed.js';
import { USER_PASSWORD } from '../../../fixtures/target.js';
import { FormViewer } from '../../../harness/forms.js';
import { line, stream } from '../../../harness/pdf/handmade.js';
import { click, press, type } from '../../../harness/input.js';
import { updated } from '../../../harness/pdf/updates.js';
import { until } from '../../../harness/viewer.js';

const GOOD = 'good: Signed by Example Bank. Not changed since.';
const EDITED = 'caution: Signed by Example Bank. Form changes are not signed.';

const textOf = (element) => element?.innerText.replace(/[\u2068\u2069]/g, '').trim();
const lineOf = (viewer) =>
  `${viewer.find('.signatures')?.dataset.tone}: ${textOf(viewer.find('[part=signature-line] .summary'))}`;
const says = (viewer, text) =>
  until(
    () => lineOf(viewer) === text,
    () => `"${text}", and not "${lineOf(viewer)}"`,
  );

async function filling(source, options) {
  const viewer = await FormViewer.filling(source, {
    trustedRoots: [await pem('root')],
    password: USER_PASSWORD,
    ...options,
  });
  await viewer.shown('[part=signature-line] button');
  return viewer;
}

describe('the signature line of a form', () => {
  it('follows the typing, and changes only at the first key and when the value is back', async () => {
    const viewer = await filling(signedPdf('bank'));
    const signatures = await viewer.element.getSignatures();
    await click(viewer.control('note'));
    await press('End');
    await type('a');
    await says(viewer, EDITED);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(viewer.find('.signatures'), {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    await viewer.next('pdf-form-change', () => type('b'));
    await viewer.next('pdf-form-change', () => press('Backspace'));
    observer.disconnect();
    expect([changes.length, await viewer.element.getSignatures()]).to.eql([0, signatures]);
    await press('Backspace');
    await says(viewer, GOOD);
    expect(viewer.heard('pdf-signatures').length).to.equal(1);
  });

  for (const prefill of [false, true])
    it(`counts ${prefill ? 'a prefill' : 'the host’s values'}, saved or not, until they are discarded`, async () => {
      const viewer = await filling(signedPdf('bank'));
      const { element } = viewer;
      await element.setFormValues({ note: 'Paid' }, { prefill });
      expect(lineOf(viewer)).to.equal(EDITED);
      element.markSaved(await element.getFilledCopy());
      await click(viewer.find('[part=signature-line] button'));
      const details = await viewer.shown('[part=signature-details]');
      expect([element.hasUnsavedChanges, lineOf(viewer), viewer.find('[data-tone=good]')]).to.eql([
        false,
        EDITED,
        null,
      ]);
      expect(textOf(details)).to.include('Form changes are not signed.').and.not.include('Not changed');
      element.discardChanges();
      await says(viewer, GOOD);
      expect(textOf(details)).to.include('Not changed since.').and.not.include('Form changes');
    });

  it('counts values that come back after a lock, or from a draft', async () => {
    const viewer = await filling(signedPdf('aes-256'));
    await viewer.element.setFormValues({ note: 'Paid' });
    viewer.element.lock();
    await viewer.next('pdf-signatures', () => viewer.element.unlock(USER_PASSWORD));
    expect(lineOf(viewer)).to.equal(EDITED);
    viewer.element.close();
    expect(lineOf(await filling(signedPdf('aes-256')))).to.equal(EDITED);
  });

  it('keeps its height where the new sentence needs another row', async () => {
    const viewer = await filling(signedPdf('bank'), {
      style: 'width: 280px; height: 400px',
      attributes: { lang: 'fr' },
    });
    await until(() => lineOf(viewer).includes('Non modifié'));
    const top = () => viewer.part('viewport').getBoundingClientRect().top;
    const before = top();
    await viewer.element.setFormValues({ note: 'Paid' });
    expect(lineOf(viewer)).to.include('ne sont pas signées');
    expect(top()).to.equal(before);
  });

  it('keeps a warning, and says nothing of the values in the signed version, which lacks them', async () => {
    const warning = 'warning: This document was changed after it was signed.';
    const viewer = await filling(
      updated(await signedPdf('bank'), { [OBJECTS.content]: stream(line('Other')) }),
    );
    await viewer.element.setFormValues({ note: 'Paid' });
    expect(lineOf(viewer)).to.equal(warning);
    await click(viewer.find('[part=signature-line] button'));
    await click(await viewer.shown('[part=signature-button]'));
    await says(viewer, 'neutral: You are viewing the version that was signed. Signed by Example Bank.');
    expect(await viewer.element.getText(1))
      .to.include('None')
      .and.not.include('Paid');
  });
});

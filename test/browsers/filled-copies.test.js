// Our own forms, filled in, as qpdf, Poppler, MuPDF and pdfsig read them. `npm run forms` does the same for forms that others wrote.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { openPage } from '../suites/open-page.js';
import { requireTools } from '../suites/other-programs.js';
import { checkForm } from '../suites/forms/check-form.js';
import { DISPUTE, everyKind } from '../fixtures/forms.js';
import { signedPdf } from '../fixtures/signed.js';
import { USER_PASSWORD } from '../fixtures/target.js';

requireTools();
const { inPage, close } = await openPage();
after(close);

const FORMS = {
  'the dispute form': [await DISPUTE.read(), DISPUTE.password, 14],
  'a form with no appearances': [everyKind(), '', 10],
  'a certified form': [await signedPdf('certified-2'), '', 1],
  'a signed form with RC4': [await signedPdf('rc4'), USER_PASSWORD, 1],
  'a signed form with AES-128': [await signedPdf('aes-128'), USER_PASSWORD, 1],
  'a signed form with AES-256': [await signedPdf('aes-256'), USER_PASSWORD, 1],
};

for (const [name, [pdf, password, count]] of Object.entries(FORMS))
  test(`other programs read the filled copy of ${name}`, async () => {
    const { filledCount, verdicts } = await checkForm(inPage, Buffer.from(pdf), password);
    assert.equal(filledCount, count);
    assert.deepEqual(
      verdicts,
      /signed|certified/.test(name) ? ['Signature Validation: Signature is Valid.'] : [],
    );
  });

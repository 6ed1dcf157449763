// Signatures whose field is on a page, and not in the form's list.
import { expect } from 'chai';
import { NEW, OBJECTS, ONLY_ON_PAGE, ref, signedPdf, unsignedStatement } from '../../fixtures/signed.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesIn, failureOf, latin1 } from '../../harness/files.js';
import { FormViewer } from '../../harness/forms.js';
import { line, stream } from '../../harness/pdf/handmade.js';
import { mockSigned } from '../../harness/pdf/signature-room.js';
import { firstSignature, signaturesOf } from '../../harness/signatures.js';
import { findObject, updated } from '../../harness/pdf/updates.js';

const { pages, page, content, form, bank, spare } = OBJECTS;
const HIGHLIGHT = { page: 1, rects: [{ x: 0, y: 0, width: 20, height: 20 }], color: '#ff0000', opacity: 1 };
const listOf = async (pdf) => (await signaturesOf(pdf)).map(({ field, changes }) => `${field}: ${changes}`);
/** With a field, as `pdfsig -add-signature` writes it. */
const withNewField = (pdf) =>
  updated(pdf, {
    [page]: ['/Annots[', `/Annots[${ref(NEW)} `],
    [NEW]: `<</Type/Annot/Subtype/Widget/FT/Sig/T(Added)/Rect[0 0 0 0]/F 148/P ${ref(page)}>>`,
  });

describe('a signature that is only on a page', () => {
  it('is checked', async () => {
    expect(await firstSignature('unlisted')).to.include({
      field: 'Bank',
      integrity: 'intact',
      identity: 'trusted',
      changesAfter: 'none',
    });
  });

  it('is found on a later page', async () => {
    const pdf = updated(unsignedStatement(ONLY_ON_PAGE), {
      [pages]: ['Count 1/Kids[', `Count 2/Kids[${ref(NEW)} `],
      [NEW]: `<</Type/Page/Parent ${ref(pages)}/MediaBox[0 0 9 9]>>`,
    });
    expect(await listOf(mockSigned(pdf, bank))).to.eql(['Bank: ']);
  });

  it('is found on page 1 when it is far from the end of the file', async () => {
    const pdf = updated(await signedPdf('unlisted'), { [NEW]: `(${' '.repeat(5e6)})` });
    expect(await listOf(pdf)).to.eql(['Bank: validation-data']);
  });

  it('is found in a parent of its widget', async () => {
    const pdf = updated(unsignedStatement(ONLY_ON_PAGE), {
      [bank]: ['/FT/Sig/T(Bank)', `/Parent ${ref(NEW)}`],
      [NEW]: `<</FT/Sig/T(Bank)/Parent ${ref(NEW + 1)}/Kids[${ref(bank)}]>>`,
      [NEW + 1]: `<</T(Signers)/Kids[${ref(NEW)}]>>`,
    });
    expect(await listOf(mockSigned(pdf, NEW))).to.eql(['Signers.Bank: ']);
  });

  it('is a further signature after one that is listed', async () => {
    const pdf = mockSigned(withNewField(await signedPdf('bank')), NEW);
    expect(await listOf(pdf)).to.eql(['Bank: signatures', 'Added: ']);
  });

  it('is found before one that is listed', async () => {
    const listed = updated(withNewField(await signedPdf('unlisted')), {
      [form]: ['/Fields[', `/Fields[${ref(NEW)} `],
    });
    expect(await listOf(mockSigned(listed, NEW))).to.eql(['Bank: signatures', 'Added: ']);
  });

  it('can be followed by another', async () => {
    expect(await listOf(mockSigned(await signedPdf('unlisted'), spare))).to.eql([
      'Bank: signatures',
      'Customer: ',
    ]);
  });

  it('shows a change of content', async () => {
    const pdf = updated(await signedPdf('unlisted'), { [content]: stream(line('Balance 9,234.56')) });
    expect(await listOf(pdf)).to.eql(['Bank: content']);
  });

  it('may be added to the form’s list, and not taken out of it', async () => {
    const added = updated(await signedPdf('unlisted'), { [form]: ['/Fields[', `/Fields[${ref(bank)} `] });
    const removed = updated(await signedPdf('bank'), { [form]: [`[${ref(bank)}`, '['] });
    expect([await listOf(added), await listOf(removed)]).to.eql([
      ['Bank: validation-data'],
      ['Bank: content'],
    ]);
  });

  it('stays intact in a highlighted copy', async () => {
    const document = await open(await signedPdf('unlisted'));
    const copy = await bytesIn(await document.getHighlightedCopy([HIGHLIGHT]));
    expect(await firstSignature(copy)).to.include({ integrity: 'intact', changesAfter: 'annotations' });
  });

  it('can forbid highlights and filling in', async () => {
    const entries = '/Reference[<</TransformMethod/DocMDP/TransformParams<</P 1>>>>]';
    const pdf = mockSigned(unsignedStatement(ONLY_ON_PAGE), bank, { entries });
    const document = await open(pdf);
    expect((await failureOf(document.getHighlightedCopy([HIGHLIGHT]))).code).to.equal('not-permitted');
    const { element } = await FormViewer.reading(pdf);
    expect((await element.getFormFields()).find(({ name }) => name === 'note').readOnly).to.equal(true);
  });

  it('is left out of an unlocked copy', async () => {
    const pdf = await signedPdf('aes-256');
    const unlisted = updated(pdf, { [findObject(pdf, /\/Fields/)]: [/\/Fields \[.*?\]/, '/Fields []'] });
    const document = await open(unlisted, { password: USER_PASSWORD });
    expect(await document.getSignatures()).to.have.length(1);
    const copy = await bytesIn(await document.getUnlockedCopy({ ignorePermissions: true }));
    expect(latin1(copy)).not.to.include('ByteRange');
  });
});

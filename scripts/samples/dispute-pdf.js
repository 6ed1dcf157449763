// The invented bank's form for disputing a card payment.
import { PDFDocument, PDFHexString, PDFName, rgb, StandardFonts, TextAlignment } from '@cantoo/pdf-lib';

const [WIDTH, HEIGHT, MARGIN, FIELD] = [595, 842, 48, 24];
const [GREEN, INK, GREY] = [rgb(0.04, 0.36, 0.27), rgb(0.1, 0.12, 0.16), rgb(0.38, 0.41, 0.45)];
const LOOK = {
  borderColor: rgb(0.6, 0.63, 0.66),
  borderWidth: 0.75,
  backgroundColor: undefined,
  textColor: INK,
};
const REASONS = [
  'I did not make this payment',
  'I was charged twice',
  'The amount is wrong',
  'The goods or services never came',
];

export async function disputePdf() {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle('Larkspur Bank, card payment dispute');
  const regular = await pdf.embedFont(StandardFonts.Helvetica);
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold);
  const form = pdf.getForm();
  let page;

  // Every `top` is from the top of the page.
  const write = (text, x, top, size = 10, color = INK, font = regular) =>
    page.drawText(text, { x, y: HEIGHT - top, size, color, font });
  const box = (x, top, width, height) => ({
    ...LOOK,
    font: regular,
    x,
    y: HEIGHT - top - height,
    width,
    height,
  });
  const heading = (text, top) => write(text, MARGIN, top, 12, GREEN, bold);
  const describe = (field, label, isRequired) => {
    field.acroField.dict.set(PDFName.of('TU'), PDFHexString.fromText(label));
    if (isRequired) field.enableRequired();
    return field;
  };
  const labelled = (field, label, [x, top, width, height = FIELD], isRequired) => {
    write(isRequired ? `${label} *` : label, x, top - 6, 9, GREY);
    describe(field, label, isRequired).addToPage(page, box(x, top, width, height));
    field.setFontSize(11);
    return field;
  };
  const text = (name, ...rest) => labelled(form.getFieldMaybe(name) ?? form.createTextField(name), ...rest);
  const checkBox = (name, label, top, isRequired) => {
    describe(form.createCheckBox(name), label, isRequired).addToPage(page, box(MARGIN, top, 14, 14));
    write(isRequired ? `${label} *` : label, MARGIN + 24, top + 10.5);
  };
  const startPage = (number) => {
    page = pdf.addPage([WIDTH, HEIGHT]);
    write('Larkspur Bank', MARGIN, 66, 20, GREEN, bold);
    write('Dispute a card payment', MARGIN, 88, 12, GREY);
    write(`Larkspur Bank is invented. Page ${number} of 2`, MARGIN, HEIGHT - 36, 8, GREY);
  };

  startPage(1);
  text('reference', 'Our reference', [417, 62, 130]).setText('DSP-20481');
  form.getField('reference').enableReadOnly();
  heading('About you', 136);
  write('* Required', 504, 136, 9, GREY);
  text('name', 'Full name', [MARGIN, 166, 240], true);
  text('town', 'Town or city', [307, 166, 240]);
  const card = text('card', 'Last four digits of the card', [MARGIN, 216, 112], true);
  card.setMaxLength(4);
  card.enableCombing();
  text('phone', 'Phone', [307, 216, 240]);

  heading('The payment', 286);
  text('merchant', 'Paid to', [MARGIN, 316, 240], true);
  text('date', 'Date (DD/MM/YYYY)', [307, 316, 110]).setMaxLength(10);
  text('amount', 'Amount', [MARGIN, 366, 130], true).setAlignment(TextAlignment.Right);
  const currency = labelled(form.createDropdown('currency'), 'Currency', [197, 366, 91]);
  currency.setOptions(['EUR', 'GBP', 'INR', 'PLN', 'USD']);
  currency.select('EUR');
  currency.enableEditing();

  heading('What went wrong? *', 436);
  const reason = describe(form.createRadioGroup('reason'), 'What went wrong', true);
  for (const [index, option] of REASONS.entries()) {
    reason.addOptionToPage(option, page, box(MARGIN, 452 + 26 * index, 14, 14));
    write(option, MARGIN + 24, 462.5 + 26 * index);
  }
  text('details', 'Tell us what happened', [MARGIN, 586, 499, 130]).enableMultiline();
  checkBox('contacted', 'I have already contacted the seller', 734);

  startPage(2);
  heading('Evidence and contact', 136);
  const evidence = labelled(form.createOptionList('evidence'), 'What can you send us?', [
    MARGIN,
    166,
    240,
    54,
  ]);
  evidence.setOptions(['Receipt', 'Order confirmation', 'Messages with the seller', 'Photographs']);
  evidence.enableMultiselect();
  labelled(form.createDropdown('reply'), 'How should we reply?', [307, 166, 240]).setOptions([
    'In the app',
    'By letter',
    'By phone',
  ]);
  heading('Declaration', 266);
  checkBox('declaration', 'What I have written here is true', 284, true);
  text('name', 'Full name', [MARGIN, 336, 240], true);

  const reset = form.createButton('reset');
  reset.addToPage('Clear the form', page, {
    ...box(MARGIN, 400, 110, 28),
    backgroundColor: rgb(0.94, 0.96, 0.95),
  });
  reset.setFontSize(10);
  reset.acroField.getWidgets()[0].dict.set(PDFName.of('A'), pdf.context.obj({ S: 'ResetForm' }));
  currency.acroField.dict.set(PDFName.of('DV'), PDFHexString.fromText('EUR'));

  // pdf-lib names the font in each field, and leaves it out of the form's resources.
  form.acroForm.dict.set(PDFName.of('DR'), pdf.context.obj({ Font: { [regular.name]: regular.ref } }));
  form.updateFieldAppearances(regular);
  return pdf.save();
}

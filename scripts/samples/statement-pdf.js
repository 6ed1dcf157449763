// A month's statement from an invented bank.
import { PDFDocument, PDFString, rgb, StandardFonts } from '@cantoo/pdf-lib';
import { addOutline } from '../../test/fixtures/generators/outline.js';

const [WIDTH, HEIGHT, MARGIN, ROW] = [595, 842, 48, 21];
const [GREEN, INK, GREY, TINT] = [
  rgb(0.04, 0.36, 0.27),
  rgb(0.1, 0.12, 0.16),
  rgb(0.38, 0.41, 0.45),
  rgb(0.94, 0.96, 0.95),
];
const COLUMNS = { date: MARGIN + 8, description: 112, out: 395, in: 465, balance: WIDTH - MARGIN - 8 };
/** Each with its usual amount in cents. */
const PAYEES = [
  ['Card payment, Harbour Grocers', 4200],
  ['Card payment, Café Meridian', 620],
  ['Contactless, City Transit', 310],
  ['Card payment, Elm Street Pharmacy', 1450],
  ['Direct debit, Northlight Energy', 7400],
  ['Card payment, Paper Lantern Books', 1900],
  ['Cash machine, Station Square', 4000],
  ['Card payment, Orchard Bakery', 780],
];

const money = (cents) => (cents / 100).toLocaleString('en', { minimumFractionDigits: 2 });

function transactions(start, count, balance) {
  let seed = start.getTime() / 864e5;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const fixed = {
    0: ['Salary, Fieldstone Works', 384000],
    2: ['Standing order, rent', -118000],
    11: ['Refund, Paper Lantern Books', 1299],
  };
  return Array.from({ length: count }, (_, index) => {
    const [payee, usual] = PAYEES[Math.floor(random() * PAYEES.length)];
    const [description, amount] = fixed[index] ?? [payee, -Math.round(usual * (0.5 + random()))];
    const day = String(1 + Math.floor((index * 28) / count)).padStart(2, '0');
    const date = `${day} ${start.toLocaleString('en', { month: 'short', timeZone: 'UTC' })}`;
    return { date, description, amount, balance: (balance += amount) };
  });
}

export async function statementPdf({ month, title }, rowsByPage = [20, 31, 17]) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  pdf.setTitle(`Larkspur Bank statement, ${title}`);
  const regular = await pdf.embedFont(StandardFonts.Helvetica);
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold);
  const opening = 214635;
  const rows = transactions(
    new Date(month),
    rowsByPage.reduce((a, b) => a + b),
    opening,
  );
  const total = (sign) => rows.reduce((sum, { amount }) => sum + Math.max(0, sign * amount), 0);
  const summary = {
    'Opening balance': opening,
    'Money in': total(1),
    'Money out': total(-1),
    'Closing balance': rows.at(-1).balance,
  };

  const csv = rows
    .map(({ date, description, amount }) => `${date},"${description}",${amount / 100}\n`)
    .join('');
  await pdf.attach(Buffer.from(csv), 'transactions.csv', { description: 'For a spreadsheet' });
  const pages = rowsByPage.map(() => pdf.addPage([WIDTH, HEIGHT]));
  const destination = (index, top) => [pages[index].ref, 'XYZ', null, HEIGHT - top, null];
  const firstDates = rowsByPage.map(
    (_, index) => rows[rowsByPage.slice(0, index).reduce((a, b) => a + b, 0)].date,
  );
  addOutline(pdf, [
    { title: 'Summary', destination: destination(0, 0) },
    {
      title: 'Transactions',
      destination: destination(0, 296),
      children: firstDates.map((date, index) => ({
        title: `From ${date}`,
        destination: destination(index, index ? 92 : 296),
      })),
    },
  ]);

  rowsByPage.forEach((count, index) => {
    const page = pages[index];
    const text = (words, x, top, { size = 9, font = regular, color = INK, right = false } = {}) =>
      page.drawText(words, {
        x: right ? x - font.widthOfTextAtSize(words, size) : x,
        y: HEIGHT - top,
        size,
        font,
        color,
      });
    const bar = (top, height, color) =>
      page.drawRectangle({ x: MARGIN, y: HEIGHT - top - height, width: WIDTH - 2 * MARGIN, height, color });

    text('Larkspur Bank', MARGIN, 66, { size: 20, font: bold, color: GREEN });
    text(`Everyday account, ${title}`, WIDTH - MARGIN, 66, { color: GREY, right: true });
    bar(80, 1.5, GREEN);
    if (index === 0) {
      text('Your statement', MARGIN, 128, { size: 24, font: bold });
      ['Sample Customer', '1 Example Street', 'Exampleton'].forEach((line, i) =>
        text(line, MARGIN, 158 + 14 * i, { size: 10 }),
      );
      ['Account ending 4821', 'Currency: euro'].forEach((line, i) =>
        text(line, WIDTH - MARGIN, 158 + 14 * i, { size: 10, right: true }),
      );
      bar(212, 66, TINT);
      Object.entries(summary).forEach(([label, cents], i) => {
        text(label, MARGIN + 16 + 124 * i, 236, { color: GREY });
        text(`€${money(cents)}`, MARGIN + 16 + 124 * i, 259, { size: 16, font: bold });
      });
    }

    let top = index === 0 ? 304 : 100;
    const line = (cells, style) => {
      Object.values(COLUMNS).forEach((x, i) => text(cells[i], x, top + 14, { ...style, right: i > 1 }));
      top += ROW;
    };
    bar(top, ROW, GREEN);
    line(['Date', 'Description', 'Money out', 'Money in', 'Balance'], { font: bold, color: rgb(1, 1, 1) });
    rows.splice(0, count).forEach(({ date, description, amount, balance }, i) => {
      if (i % 2) bar(top, ROW, TINT);
      line([
        date,
        description,
        amount < 0 ? money(-amount) : '',
        amount > 0 ? money(amount) : '',
        money(balance),
      ]);
    });
    const link = (words, entries) => {
      text(words, MARGIN + 8, top + 26, { font: bold, color: GREEN });
      const Rect = [
        MARGIN,
        HEIGHT - top - 36,
        MARGIN + 16 + bold.widthOfTextAtSize(words, 9),
        HEIGHT - top - 10,
      ];
      page.node.addAnnot(
        pdf.context.register(pdf.context.obj({ Subtype: 'Link', Rect, Border: [0, 0, 0], ...entries })),
      );
    };
    if (index + 1 < pages.length) link(`Continued on page ${index + 2}`, { Dest: destination(index + 1, 0) });
    else
      link('Questions? Write to help@example.com', {
        A: { S: 'URI', URI: PDFString.of('mailto:help@example.com') },
      });
    text('A sample. The bank, the customer and every figure are invented.', MARGIN, HEIGHT - 36, {
      size: 7,
      color: GREY,
    });
    text(`Page ${index + 1} of ${rowsByPage.length}`, WIDTH - MARGIN, HEIGHT - 36, {
      size: 7,
      color: GREY,
      right: true,
    });
  });
  return pdf.save();
}

// The two sides of a cheque from an invented bank.
import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib';

const SIZE = [450, 200];
const [GREEN, PEN, PAPER] = [rgb(0.04, 0.36, 0.27), rgb(0.1, 0.17, 0.5), rgb(0.91, 0.96, 0.93)];

/** Each line is [font, size, x, y, text]. Those in the pen's font are on a rule. */
const SIDES = [
  [
    ['bold', 16, 24, 164, 'Larkspur Bank'],
    ['pen', 13, 320, 164, '14 November 2026'],
    ['plain', 9, 24, 122, 'Pay'],
    ['pen', 16, 50, 122, 'Elm Street Pharmacy'],
    ['pen', 16, 24, 90, 'One hundred and twenty only'],
    ['pen', 18, 350, 105, '120.00'],
    ['plain', 9, 300, 52, 'SPECIMEN, not negotiable'],
    ['code', 13, 24, 20, '000124  00-00-00  00004821'],
  ],
  [
    ['plain', 9, 24, 164, 'Endorse here'],
    ['pen', 16, 24, 136, 'For deposit only'],
    ['bold', 16, 270, 60, 'PAID 17 NOV 2026'],
  ],
];

export async function chequePdf() {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { Helvetica: plain, HelveticaBold: bold, TimesRomanItalic: pen, Courier: code } = StandardFonts;
  for (const lines of SIDES) {
    const page = pdf.addPage(SIZE);
    page.drawRectangle({ width: SIZE[0], height: SIZE[1], color: PAPER });
    for (const [name, size, x, y, text] of lines) {
      const font = await pdf.embedFont({ plain, bold, pen, code }[name]);
      page.drawText(text, { font, size, x, y, color: name === 'pen' ? PEN : GREEN });
      if (name === 'pen')
        page.drawRectangle({ x, y: y - 6, width: x < 300 ? 300 - x : 426 - x, height: 0.5, color: GREEN });
    }
  }
  return pdf.save();
}

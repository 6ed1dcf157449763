// Documents from line printers and report writers. All names and figures are invented.
import { typed } from './positioned.js';
import { debitCreditBalance, ledger, money, pairs, totals } from './table.js';

const format = money('en-US');
const HELVETICA = { font: 'Helvetica', bold: 'HelveticaBold' };
const onePage = (tables, draw) => [{ tables, draw }];

function letterhead(pen, bank, about) {
  pen.text(bank, 50, 60, { size: 16, isBold: true });
  pen.lines(['Lucan Verhoeven-Adair', '9 Millrace Court', 'Fairholm'], 50, 90);
  pen.text(about, 50, 145);
}

/** Each line is one string, with spaces between the columns and dashes for rules. */
function linePrinter() {
  const entries = ledger(format, 3318.07, [
    '07/01|PREVIOUS BALANCE|',
    '07/03|SHARE DRAFT 1182|-425',
    '07/05|ACH DEPOSIT PRAIRIE GRAIN CO~PAYROLL 240705|1612.88',
    '07/12|POS PURCHASE FEED AND SEED 12|-96.31',
    '07/19|LOAN PAYMENT~PRINCIPAL 281.40 INTEREST 38.60|-320',
    '07/26|NIGHT DEPOSIT|75',
    '07/31|DIVIDEND|2.06',
  ]);
  const table = {
    headings: '~DATE|TRANSACTION~DESCRIPTION|CHECKS AND~DEBITS|~CREDITS|NEW~BALANCE',
    align: 'llrrr',
    rows: [...entries.map(debitCreditBalance), ['', 'TOTALS', ...totals(format, entries), '']],
    balances: true,
  };
  const widths = [5, 33, 12, 12, 12];
  const type = (row) => typed(row, table.align, widths);
  const lines = [
    '                    PRAIRIE GROVE FARMERS CREDIT UNION',
    '                           STATEMENT OF ACCOUNT',
    '',
    'ORRIN T HALVERSTAD                            MEMBER NO    0004471',
    'RURAL ROUTE 2                                 PERIOD END   07/31/24',
    'PRAIRIE GROVE',
    '',
    '='.repeat(78),
    ...type(table.headings),
    ...type(widths.map((width) => '-'.repeat(width))),
    ...table.rows.slice(0, -1).flatMap(type),
    ...type('||----------|----------|'),
    ...type(table.rows.at(-1)),
    '='.repeat(78),
    '',
    '*** THE OFFICE WILL BE CLOSED ON SEPTEMBER 2.  THANK YOU FOR YOUR CUSTOM. ***',
  ];
  const details = pairs('MEMBER NO|0004471', 'PERIOD END|07/31/24');
  return {
    font: 'Courier',
    fontSize: 10,
    size: [612, 792],
    pages: onePage([details, table], (pen) => pen.lines(lines, 60, 60)),
  };
}

/** A sign that trails the amount, in a grid that is typed with bars and dashes. */
function trailingMinus() {
  const rows = ledger(money('de-DE'), 412.3, [
    '01.08.24||VORTRAG|',
    '02.08.24|02.08.|MIETE AUGUST~HAUSVERWALTUNG KRANICH|-1140',
    '09.08.24|08.08.|TANKSTELLE NORDRING|-68.51',
    '15.08.24|15.08.|RENTE 08/24|1733.26',
    '22.08.24|22.08.|BARAUSZAHLUNG|-200',
    '30.08.24|31.08.|SOLLZINSEN|-3.12',
  ]).map(({ cells, total, out, into, balance }) => [
    ...cells,
    out ? `${out}-` : into && `${into}+`,
    balance + (total < 0 ? '-' : '+'),
  ]);
  const table = { headings: 'DATUM|WERT|BUCHUNGSTEXT|UMSATZ|SALDO', align: 'lllrr', rows, balances: true };
  const widths = [8, 6, 26, 11, 11];
  const type = (row) => typed(row, table.align, widths, ' | ').map((line) => `| ${line} |`);
  const rule = `+${widths.map((width) => '-'.repeat(width + 2)).join('+')}+`;
  const lines = [
    ...[
      'KRANICHFELDER SPAR- UND LEIHKASSE',
      '',
      'HERRN EDGAR PFANNSTIEL',
      'BIRKENSTIEG 3',
      '00815 KRANICHFELDE',
      '',
    ],
    'AUSZUG 8 FUER KONTO 4471100, ALLE BETRAEGE IN EUR',
    ...['', rule, ...type(table.headings), rule, ...rows.flatMap(type), rule, ''],
    'BITTE BEWAHREN SIE DIESEN AUSZUG AUF.',
  ];
  return { font: 'Courier', fontSize: 10, pages: onePage([table], (pen) => pen.lines(lines, 60, 60)) };
}

/** A portrait page that /Rotate turns to landscape. */
function rotated() {
  const rows = ledger(money('en-US'), 48210, [
    '2024-09-01|||Balance forward|',
    '2024-09-03|2024-09-03|EFT-20417|Millrace Timber, invoice 8812|-12480.5',
    '2024-09-10|2024-09-11|DEP-00931|Counter deposit|6215',
    '2024-09-16|2024-09-16|PAY-00918|Payroll, first half of September|-18902.33',
    '2024-09-24|2024-09-24|WIR-77120|Fairholm School Board|31000',
    '2024-09-30|2024-09-30||Account fee|-45',
  ]).map(debitCreditBalance);
  const table = {
    headings: 'Posted|Value date|Reference|Particulars|Debits|Credits|Balance',
    align: 'llllrrr',
    rows,
    balances: true,
  };
  const pages = onePage([table], (pen) => {
    letterhead(pen, 'Fairholm Merchants Bank', 'Business account 00-44718, September 2024');
    pen.box(45, 168, 750, 17, 0.85);
    pen.table(table, [50, 125, 200, 285, 600, 695, 790], 180, 18);
    for (let row = 1; row <= rows.length; row++) pen.rule(45, 795, 185 + row * 18);
    pen.text('Items that were deposited are credited subject to final payment.', 50, 325);
  });
  return {
    font: 'TimesRoman',
    bold: 'TimesRomanBold',
    fontSize: 10,
    size: [842, 595],
    isTurned: true,
    pages,
  };
}

/** Five kinds of text that cannot be seen. Each puts an amount in an empty cell, and a row between two others. */
function hiddenText() {
  const rows = ledger(format, 980, [
    '01 Oct|Opening balance|',
    '03 Oct|Corner grocer|-45.2',
    '08 Oct|Bus pass|-62',
    '14 Oct|Dentist|-130',
    '21 Oct|Cinema|-24.5',
    '23 Oct|Telephone|-31.99',
    '28 Oct|Wages|1410',
  ]).map(debitCreditBalance);
  const table = { headings: 'Date|Details|Money out|Money in|Balance', align: 'llrrr', rows, balances: true };
  const pages = onePage([table], (pen) => {
    letterhead(pen, 'Millrace Savings', 'Your transactions for October 2024');
    const hide = (row, name, state) => {
      const y = 180 + row * 24;
      pen.text(`${row}99.99`, 460, y, { align: 'r', state });
      pen.text('31 Oct', 50, y + 12, { state });
      pen.text(`HIDDEN ${name}`, 120, y + 12, { state });
      pen.text(`${row}88.88`, 380, y + 12, { align: 'r', state });
    };
    hide(2, 'by render mode', '3 Tr');
    hide(3, 'in white', '1 g');
    hide(4, 'under a box');
    pen.box(45, 266, 500, 26, 1);
    hide(5, 'by a clip', `${pen.area(0, 0, 595, 40)} W n`);
    pen.inHiddenLayer('Draft', () => hide(6, 'in a layer'));
    pen.table(table, [50, 120, 380, 460, 540], 180, 24);
    pen.rule(50, 540, 186);
    pen.text('Tell us at once if you do not recognise a transaction.', 50, 390);
  });
  return { ...HELVETICA, pages };
}

/** Marks for the envelope machine and a print code beside the rows, footnote marks, and a title in the middle. */
function strayMarks() {
  const rows = ledger(format, 6120.44, [
    '11/01|Beginning balance|',
    '11/04|Hardware store|-58.1',
    '11/06|Mobile deposit|300',
    '11/08|Wire to Talleres Ribalta|-1250',
    '11/15|Payroll|2204.61',
    '11/19|Pharmacy|-17.35',
    '11/25|Grocery|-142.8',
  ]).map(debitCreditBalance);
  rows[2][3] += '^1';
  rows[3][2] += '^2';
  rows[6][2] += '^†';
  rows.splice(5, 0, '!|Card ending 0042|||');
  const table = { headings: 'Date|Description|Debits|Credits|Balance', align: 'llrrr', rows, balances: true };
  const pages = onePage([table], (pen) => {
    letterhead(pen, 'Quarry Lane Bank', 'Checking activity for November 2024');
    pen.table(table, [60, 115, 380, 460, 540], 180, 15);
    pen.rule(60, 540, 184);
    pen.text('00417 QLB 0001 241130 NNNNNY', 24, 310, { size: 6, angle: 90 });
    for (const y of [200, 206, 218, 236]) pen.box(572, y, 18, 1);
    pen.text('—', 32, 247);
    pen.text('7', 580, 277, { size: 6 });
    pen.text('1 Held for two days.  2 Sent in euros.  † Includes cash back.', 60, 322, { size: 7 });
  });
  return { ...HELVETICA, pages };
}

/** Three short tables with the same headings side by side, and one of two columns under them. */
function chequeColumns() {
  const cheques = [
    ['2101|12/02|84.00', '2102|12/03|1,150.00', '2103|12/09|36.75'],
    ['2104|12/10|420.00', '2107|12/16|19.99', '2108|12/18|265.40'],
    ['2109|12/23|75.00', '2110|12/30|2,008.12'],
  ].map((rows) => ({ headings: 'Check|Date|Amount', align: 'llr', rows }));
  const fees = {
    headings: 'Service|Fee',
    align: 'lr',
    rows: ['Monthly maintenance|12.00', 'Stop payment|25.00', '!Total|37.00'],
  };
  const pages = onePage([...cheques, fees], (pen) => {
    letterhead(pen, 'Fairholm State Bank', 'Checks paid in December 2024, in order of number');
    cheques.forEach((table, at) => {
      const x = 50 + at * 175;
      pen.table(table, [x, x + 45, x + 145], 175, 13);
      pen.rule(x, x + 145, 178);
    });
    pen.text('These fees were charged on the last day of the month.', 50, 255);
    pen.table(fees, [50, 300], 280, 13);
    pen.rule(50, 300, 283);
    pen.rule(260, 300, 309.5);
  });
  return { ...HELVETICA, size: [612, 792], pages };
}

export const PRINTED = {
  'line-printer-dashes': linePrinter(),
  'de-trailing-minus': trailingMinus(),
  'rotated-page': rotated(),
  'hidden-text': hiddenText(),
  'stray-marks': strayMarks(),
  'cheques-side-by-side': chequeColumns(),
};

// Documents that each have one awkward structure. All names and figures are invented.
import { BAND, GRID, letterhead, part, RULED } from './html.js';
import { debitCreditBalance, ledger, money, pairs } from './table.js';

const format = money('en-US');
const STATEMENT = {
  headings: 'Date|Description|Withdrawals|Deposits|Balance',
  align: 'llrrr',
  balances: true,
};
const statementRows = (opening, entries) => ledger(format, opening, entries).map(debitCreditBalance);
const CLOSING = '<p>Please tell us within thirty days if anything on this statement looks wrong.</p>';
const head = (bank) =>
  letterhead(
    bank,
    '200 Harbour Road, Port Ellis',
    'Imogen Tarrowby~5 Signal Hill~Port Ellis',
    pairs('Account number|0012 3456', 'Statement date|31 May 2024'),
  );

/** Rows that are far apart with nothing between them, and one that is far taller than the rest. */
function farApart() {
  const rows = statementRows(5000, [
    '1 May|Opening balance|',
    '3 May|Transfer P Quill|-250',
    '9 May|Transfer P Quill|250',
    '14 May|International payment~Beneficiary: Talleres Ribalta~Calle del Puerto 18~Invoice 2024/77~Sent 1,100.00 EUR~Rate 1.0842~Charges shared|-1192.62',
    '22 May|Cheque deposit|80',
    '31 May|Interest|9.14',
  ]);
  return {
    style: 'table:not(.pairs) :is(td, th) { padding-block: 19pt; }',
    pages: [part`${head('Signal Hill Savings')}${{ ...STATEMENT, rows }}${CLOSING}`],
  };
}

/** Landscape, with headings that span columns, section titles, and subtotals. */
function portfolio() {
  const headings = [
    'Värdepapper',
    'Antal',
    ['Anskaffning', 'Kurs', 'Värde'],
    ['Marknad', 'Kurs', 'Värde'],
    ['Orealiserat resultat', 'SEK', '%'],
  ];
  const rows = [
    '!Aktier|||||||',
    'Norrsken Verkstad B|1 200|84,50|101 400|97,20|116 640|15 240|15,0',
    'Fjällvind Energi|350|212,00|74 200|188,40|65 940|-8 260|-11,1',
    'Skärgårdsfrakt A|80|45,25|3 620|51,00|4 080|460|12,7',
    '!Summa aktier|||179 220||186 660|7 440|4,2',
    '!Fonder|||||||',
    'Tallmo Global Index~klass A, ackumulerande|2 500|410,00|1 025 000|452,80|1 132 000|107 000|10,4',
    'Tallmo Kort Ränta|900|101,10|90 990|103,00|92 700|1 710|1,9',
    '!Summa fonder|||1 115 990||1 224 700|108 710|9,7',
    '!Totalt|||1 295 210||1 411 360|116 150|9,0',
  ];
  return {
    size: 'A4 landscape',
    style:
      'thead { border-block: 1pt solid; } .spanning span { display: block; border-bottom: 0.5pt solid; margin-left: 14pt; } tbody { border-bottom: 1pt solid; }',
    pages: [
      part`${letterhead('Tallmo Sparbank', 'Depåbesked per 2024-12-31', 'Ylva Brännmark~Sjövägen 9~000 00 Tallmo', pairs('Depå|123 456-7', 'Valuta|SEK'))}
        ${{ headings, align: 'lrrrrrrr', rows }}<p>Värdet på dina placeringar kan både öka och minska.</p>`,
    ],
  };
}

/** Headings that run uphill from the foot of narrow columns. */
function slanted() {
  const headings = 'Card|Monthly fee|Cash withdrawal|Foreign payment|Replacement card|Paper statement';
  const rows = [
    'Basic|0.00|2.50|1.75|12.00|3.00',
    'Everyday|4.00|1.00|1.25|8.00|1.50',
    'Traveller|9.50|0.00|0.00|8.00|1.50',
    'Business|15.00|0.75|0.90|5.00|0.00',
  ];
  return {
    style: `${RULED} table:not(.pairs) { width: 330pt; table-layout: fixed; } th { height: 66pt; position: relative; }
      th + th span { position: absolute; left: 55%; bottom: 2pt; white-space: nowrap; transform: rotate(-45deg); transform-origin: 0 100%; }`,
    pages: [
      part`${head('Estuary Credit Union')}<h2>Our fees from 1 July</h2><p>Each fee is in dollars, and is charged at the end of the month.</p>
        ${{ headings, align: 'lrrrrr', widths: [30, 14, 14, 14, 14, 14], rows }}<p>You may change your card at any time without charge.</p>`,
    ],
  };
}

/** Headings that are turned by 90 degrees in a grid, some of them on two lines. */
function turned() {
  const headings = 'Week ending|Basic hours|Overtime~hours|Night shift|Holiday|Hourly rate|Gross pay';
  const rows = [
    '05/05/2024|37.5|4.0|||16.00|696.00',
    '12/05/2024|30.0|||7.5|16.00|600.00',
    '19/05/2024|22.5||15.0||16.00|660.00',
    '26/05/2024|37.5|2.0|||16.00|648.00',
    '!Total|127.5|6.0|15.0|7.5||2,604.00',
  ];
  return {
    style: `${GRID} table:not(.pairs) { width: 340pt; } th + th { text-align: center; } th + th span { writing-mode: vertical-rl; rotate: 180deg; text-align: left; display: inline-block; }`,
    pages: [
      part`${letterhead('Quayside Cold Stores', 'Pay advice for May 2024', 'Bram Oyelaran~31 Netmakers Close~Port Ellis', pairs('Employee|00418', 'Pay date|31/05/2024'))}
        ${{ headings, align: 'lrrrrrr', rows }}<p>Overtime is paid at time and a half, and night shifts at time and a quarter.</p>`,
    ],
  };
}

/** Two tables of different lengths, close together and with their rows level. */
function payslip() {
  const payments = [
    'Basic pay|151.67|18.40|2,790.73',
    'Overtime|6.00|27.60|165.60',
    'Travel allowance|||45.00',
    '!Total payments|||3,001.33',
  ];
  const deductions = [
    'Income tax|362.80|1,088.40',
    'Social insurance|156.27|468.81',
    'Pension|139.54^*|418.62',
    'Union dues|14.00|42.00',
    'Cycle scheme|32.50|97.50',
    '!Total deductions|705.11|2,115.33',
  ];
  return {
    style: `:root { --ink: #527; } ${BAND} .beside { gap: 12pt; }`,
    pages: [
      part`${letterhead('Pellow Joinery Ltd', 'Payslip, private and confidential', 'Mr C Winterbourne~2 Sawpit Lane~Wexcombe', pairs('Payroll number|0073', 'Tax period|3', 'Pay date|28 June 2024'))}
        <div class="beside"><div>${{ headings: 'Payments|Hours|Rate|Amount', align: 'lrrr', rows: payments }}</div>
        <div>${{ headings: 'Deductions|This period|Year to date', align: 'lrr', rows: deductions }}</div></div>
        <h2>Your net pay of 2,296.22 has been sent to your bank.</h2><p class="small">* Taken before tax. Keep this payslip for your records.</p>`,
    ],
  };
}

/** The tags leave out empty cells, which moves amounts under other headings, and make a row of each wrapped line. */
function wrongTags() {
  const rows = statementRows(760.25, [
    '1 May|Opening balance|',
    '6 May|Lantern Books~Order 55-1902|-32.8',
    '10 May|Salary Port Ellis Ferries|1984',
    '17 May|Rent~5 Signal Hill|-900',
    '24 May|Tax refund|112.4',
  ]);
  const line = (cells, role) =>
    `<div role="row">${cells.map((text, at) => (text ? `<div role="${role}" style="grid-column: ${at + 1}; text-align: ${at > 1 ? 'right' : 'left'}">${text}</div>` : '')).join('')}</div>`;
  const body = rows.map((row) => {
    const lines = row[1].split('~').map((text, at) => line(at ? ['', text] : row.with(1, text), 'cell'));
    return `<div class="entry">${lines.join('')}</div>`;
  });
  const markup = `<div role="table">${line(STATEMENT.headings.split('|'), 'columnheader')}${body.join('')}</div>`;
  return {
    tagged: true,
    style:
      '[role=row] { display: grid; grid-template-columns: 1fr 4fr 2fr 2fr 2fr; } [role=columnheader] { font-weight: bold; } .entry { border-top: 0.5pt solid #999; padding: 3pt 0; }',
    pages: [
      part`${head('Lantern Quay Bank')}${{ ...STATEMENT, rows, markup }}
        <table role="table"><tr><th align="left">Going away?</th><th align="left">Lost your card?</th></tr>
        <tr><td width="50%">You no longer need to tell us before you travel. Your card works wherever you see its symbol, and we will send a message if a payment looks unusual.</td>
        <td>Freeze it in the app while you look for it. If it does not turn up, ask for another and we will post it to you on the next working day.</td></tr></table>`,
    ],
  };
}

function watermarked(bank, mark, style) {
  const rows = statementRows(2210.6, [
    '1 May|Opening balance|',
    '2 May|Harbour Pharmacy|-18.25',
    '7 May|Dividend Northlight Mills|64.1',
    '9 May|Home insurance~Policy 88-20417|-41.77',
    '13 May|Cash machine|-60',
    '16 May|Pension|1320.45',
    '21 May|Garden centre|-112.99',
    '28 May|Electricity|-86',
  ]);
  return {
    style: `${RULED} .mark { position: absolute; white-space: nowrap; font-weight: bold; ${style} }`,
    pages: [part`<div class="mark">${mark}</div>${head(bank)}${{ ...STATEMENT, rows }}${CLOSING}`],
  };
}

/** The balance falls by 100.00 too much on 15 May, however the table is read. */
function wrongBalance() {
  const rows = statementRows(1500, [
    '1 May|Opening balance|',
    '4 May|Chandlery supplies|-210.4',
    '8 May|Invoice 311 paid|975',
    '15 May|Mooring fee|-445',
    '20 May|Fuel|-88.12',
    '29 May|Invoice 312 paid|430',
  ]);
  rows[3][2] = '345.00';
  return {
    style: `${RULED} ${BAND}`,
    pages: [part`${head('Breakwater Trust')}${{ ...STATEMENT, rows, balances: false }}${CLOSING}`],
  };
}

export const STRUCTURES = {
  'far-apart-rows': farApart(),
  'se-landscape-spanning': portfolio(),
  'headings-slanted': slanted(),
  'headings-turned': turned(),
  'payslip-side-by-side': payslip(),
  'wrong-tags': wrongTags(),
  'watermark-diagonal': watermarked(
    'Northlight Bank',
    'DUPLICATE 2024',
    'z-index: 1; top: 165pt; left: 50pt; font-size: 52pt; rotate: -30deg; opacity: 0.18; color: red;',
  ),
  'watermark-level': watermarked(
    'Ferryman Bank',
    'COPY ONLY',
    'z-index: -1; top: 145pt; left: 80pt; font-size: 64pt; color: #ddd;',
  ),
  'wrong-balance': wrongBalance(),
};

// Pages with aligned text and figures, but no table. All names and figures are invented.
import { part } from './html.js';

const TERMS = [
  [
    'Your account',
    'These terms apply from the day on which we open your account. You must be 18 or older and must tell us within 14 days if your name or address changes.',
  ],
  [
    'Paying in',
    'Cash that is paid in before 16:30 on a working day is available at once. A cheque is available by the end of the second working day.',
  ],
  [
    'Paying out',
    'You may withdraw up to 500.00 a day from a cash machine. We may refuse a payment if there is not enough money in the account to cover it.',
  ],
  [
    'Interest',
    'We work out interest each day and add it on the last working day of the month. The rate is now 1.25% a year, and it can change.',
  ],
  [
    'Charges',
    'An unpaid item costs 8.00, and a copy of a statement costs 2.50. We will give you notice before we take any charge.',
  ],
  [
    'Mistakes',
    'If a payment was not yours, tell us as soon as you can and no later than 13 months after it was made. We will normally refund it the next day.',
  ],
  [
    'Changes',
    'We will write to you two months before a change that is not in your favour. You may close the account without charge in that time.',
  ],
  [
    'Closing',
    'Either of us may close the account by writing to the other. You must first repay all that you owe and destroy your cards.',
  ],
];
const SPENDING = Object.entries({ Jan: 1240, Feb: 980, Mar: 1415, Apr: 1190, May: 1730, Jun: 1205 });

const letter = part`<h1>Thornwick Bank</h1>
  <div class="beside"><div>Ms R Dallimore<br>17 Tanners Row<br>Wexcombe<br>WX4 7QP</div>
  <div style="text-align: right">Customer Relations<br>4 Corn Street<br>Telephone 01632 960000<br>12 April 2024</div></div>
  <p>Dear Ms Dallimore</p><h2>Your overdraft is changing</h2>
  <p>From 1 June 2024 your limit will rise from £500.00 to £750.00. You need do nothing to accept this, and the interest that you pay on what you borrow stays at 19.9% a year. Before then, please note three things.</p>
  <ol><li>The first £25.00 remains free of interest.</li><li>Borrowing £500.00 for 30 days costs £7.14.</li><li>You can lower the limit whenever you wish.</li></ol>
  <p>Yours sincerely</p>
  <div class="beside"><div>Aldous Penhallow<br>Branch manager</div><div>Marit Eskeland<br>Head of lending</div></div>`;

const terms = part`<h1>Estuary Credit Union</h1><p>Terms of your account</p>
  <div style="columns: 2; gap: 20pt; text-align: justify">
  ${TERMS.map(([title, text], at) => `<h2>${at + 1}. ${title}</h2><div style="display: flex; gap: 10pt"><div>${at + 1}.1</div><div>${text}</div></div>`).join('')}</div>`;

const gridLines = [0, 500, 1000, 1500, 2000].map((value) => {
  const y = 220 - value / 10;
  return `<path d="M50 ${y}H540" stroke="#bbb"/><text x="44" y="${y + 4}" text-anchor="end">${value.toLocaleString('en-US')}</text>`;
});
const bars = SPENDING.map(([month, value], at) => {
  const [x, y] = [95 + 80 * at, 220 - value / 10];
  return `<rect x="${x - 22}" y="${y}" width="44" height="${value / 10}" fill="#38a"/>
    <text x="${x}" y="${y - 5}">$${value.toLocaleString('en-US')}</text><text x="${x}" y="238">${month}</text>`;
});
const chart = part`<h1>Larkspur Card Services</h1><h2>Your spending so far this year</h2>
  <p>You spent most in May, when travel made up nearly half of your purchases.</p>
  <svg width="560" height="250" text-anchor="middle">${[...gridLines, ...bars].join('')}</svg>
  <p>Refunds are taken from the month in which they reached your account.</p>`;

export const NO_TABLES = {
  'none-letter': { pages: [letter] },
  'none-two-column-terms': { pages: [terms] },
  'none-bar-chart': { pages: [chart] },
};

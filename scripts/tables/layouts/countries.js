// Statements as banks print them in different countries. All names and figures are invented.
import { BAND, GRID, letterhead, part, RULED, ZEBRA } from './html.js';
import { debitCreditBalance, ledger, money, pairs, totals } from './table.js';

/** The date is on a day's first row, the balance on its last, and an amount on the last line of its description. */
function british() {
  const entries = ledger(money('en-GB'), 1482.16, [
    '01 Mar 24||BALANCE BROUGHT FORWARD|',
    '04 Mar 24|DD|WEXCOMBE WATER|-38.5',
    '|VIS|HARTLE GROCERS 2291~WEXCOMBE|-64.12',
    '|SO|T OKAFOR-LYNE~FLAT 2 RENT~MARCH|-725',
    '07 Mar 24|CR|PELLOW JOINERY LTD~WAGES|1893.4',
    '11 Mar 24|ATM|CASH MARKET SQ~WEXCOMBE @14:06|-50',
    '|BP|J ARKWELL~DINNER|-25',
    '|CR|J ARKWELL~DINNER REFUND|25',
    '15 Mar 24|DD|BOROUGH COUNCIL TAX|-142',
    '||BALANCE CARRIED FORWARD|',
    '||BALANCE BROUGHT FORWARD|',
    '19 Mar 24|VIS|INTL 0048821937~PENSAO DO CAIS~EUR 96.00 @ 1.1650|-82.4',
    '|DR|NON-STERLING~TRANSACTION FEE|-2.26',
    '26 Mar 24|CHQ|100214|-310',
    '28 Mar 24|CR|GROSS INTEREST|0.84',
    '31 Mar 24||BALANCE CARRIED FORWARD|',
  ]);
  const rows = entries.map(({ cells, value, out, into, balance }, at) => {
    const next = entries[at + 1];
    return [...cells, out, into, !value || next.cells[0] || !next.value ? balance : ''];
  });
  const table = {
    headings: 'Date|Type|Details|Paid out|Paid in|Balance',
    align: 'lllrrr',
    widths: [13, 8, 37, 14, 14, 14],
    balances: true,
  };
  return {
    footer: 'Sheet',
    style:
      ':root { --ink: #912; } th { border-bottom: 1pt solid; } td { padding-block: 0.5pt; } td[align=right] { vertical-align: bottom; }',
    pages: [
      part`${letterhead('Thornwick Bank', '4 Corn Street, Wexcombe WX1 2AB', 'Ms R Dallimore~17 Tanners Row~Wexcombe~WX4 7QP', pairs('Sort code|00-11-22', 'Account number|01234567', 'Period|1 to 31 March 2024'))}
        <h2>Your current account</h2>${{ ...table, rows: rows.slice(0, 10) }}
        <p>Please check each entry, and tell us at once about any that you do not recognise.</p>`,
      part`<h1>Thornwick Bank</h1><h2>Your current account, continued</h2>${{ ...table, rows: rows.slice(10) }}
        <p>Interest is worked out each day on the cleared balance and paid monthly.</p>`,
    ],
  };
}

/** Two dates, a purpose of several lines, and S or H after each amount. */
function german() {
  const entries = ledger(money('de-DE'), 3204.77, [
    '||alter Kontostand vom 30.04.2024|',
    '02.05.|02.05.|Dauerauftrag~Wohnbau Eschental eG~Miete Mai Whg. 14|-1085',
    '03.05.|03.05.|Basislastschrift~Stadtwerke Lindenau~Abschlag Strom 05/2024 Vertrag 77120945~MREF: SW-20981 CRED: DE00ZZZ00000012345|-94',
    '06.05.|04.05.|Kartenzahlung~Backhaus Oberle|-12.35',
    '15.05.|15.05.|Lohn/Gehalt~Feinmechanik Roth GmbH~Abrechnung 04/2024|2871.09',
    '21.05.|21.05.|Überweisung~Praxis Dr. Wendelin~Rechnung 2024-318 über 146,20 EUR|-146.2',
    '31.05.|01.06.|Abschluss lt. Anlage 1|-6.9',
    '||neuer Kontostand vom 31.05.2024|',
  ]);
  const rows = entries.map(({ cells, value, out, into, balance }) =>
    value ? [...cells, out ? `${out} S` : `${into} H`] : ['!', '', cells[2], `${balance} H`],
  );
  return {
    footer: 'Blatt',
    style: `:root { --ink: #05a; } ${RULED} th { background: #ddd; }`,
    pages: [
      part`${letterhead('Eschentaler Bank eG', 'Marktplatz 3, 00321 Lindenau', 'Frau~Henrike Salzwedel~Am Mühlbach 12~00321 Lindenau', pairs('Kontoauszug|5/2024', 'IBAN|DE00 1234 5678 0000 4711 00', 'Erstellt am|31.05.2024'))}
        ${{ headings: 'Bu-Tag|Wert|Vorgang|Betrag in EUR', align: 'lllr', widths: [9, 9, 62, 20], rows }}
        <p class="small">Bitte prüfen Sie diesen Auszug. Einwendungen müssen uns innerhalb von sechs Wochen zugehen. Der Kontostand berücksichtigt nicht die Wertstellung der einzelnen Buchungen.</p>`,
    ],
  };
}

/** Vertical rules only, spaces in amounts, and totals right under the last entry. */
function french() {
  const format = money('fr-FR');
  const entries = ledger(format, 0, [
    '|SOLDE CRÉDITEUR AU 31.01.2024||2310.45',
    '02.02|PRLV SEPA ÉNERGIE DU VAL~ÉCH/020224 RÉF 5521 908|02.02.24|-118.3',
    '05.02|CB BOULANGERIE FAVRE 03/02|05.02.24|-8.6',
    '07.02|CHÈQUE N° 4 410 023|06.02.24|-1250',
    '12.02|VIR SEPA REÇU /DE CAISSE DES SOINS~/MOTIF REMBOURSEMENT|12.02.24|46.5',
    '19.02|RETRAIT DAB 17/02 MONTCLAIR 204|19.02.24|-120',
    '27.02|VIR SEPA REÇU /DE ATELIERS BRUNEL~/MOTIF SALAIRE FÉVRIER~/RÉF 2024 02 117|27.02.24|2684.12',
    '29.02|COTISATION CARTE|29.02.24|-3.75',
  ]);
  const rows = [
    ...entries.map(({ cells, out, into }) => [...cells, out, into]),
    ['!', 'TOTAL DES OPÉRATIONS', '', ...totals(format, entries.slice(1))],
    `!|SOLDE CRÉDITEUR AU 29.02.2024|||${entries.at(-1).balance}`,
  ];
  return {
    style: `:root { --ink: #164; } ${BAND} table:not(.pairs) td { border-inline: 0.6pt solid #164; padding-block: 1.5pt; }`,
    pages: [
      part`${letterhead('Banque du Val d’Orne', 'Agence de Montclair, 8 place des Tilleuls', 'M. Anatole Ferrandin~22 rue des Cordiers~00450 Montclair', pairs('Compte n°|0004 5521 778', 'Relevé du|29 février 2024'))}
        <h2>Relevé de compte en euros</h2>
        ${{ headings: 'Date|Nature des opérations|Valeur|Débit|Crédit', align: 'llcrr', widths: [8, 50, 12, 15, 15], rows }}
        <p class="small">Sous réserve des opérations en cours. Nous vous conseillons de conserver ce relevé pendant cinq ans.</p>`,
    ],
  };
}

/** A full grid, narration that the browser wraps, cells centred vertically, and lakhs. */
function indian() {
  const rows = ledger(money('en-IN'), 123456, [
    '01-04-2024|Opening Balance||',
    '02-04-2024|UPI DR 409312775610 KAVERI PROVISION STORES Monthly groceries and household items||-4820.5',
    '05-04-2024|NEFT CR NLGB0000412 SAHYA SOFTWARE PRIVATE LIMITED SALARY FOR THE MONTH OF MARCH 2024 EMPLOYEE 20871|N0962417|185000',
    '08-04-2024|CHQ PAID MEGHDOOT HOUSING SOCIETY|000317|-112500',
    '13-04-2024|ATM WDL||-10000',
    '20-04-2024|RTGS CR FIXED DEPOSIT 7710 MATURITY PROCEEDS WITH INTEREST|R2404551|1075340',
    '30-04-2024|SMS CHARGES INCL GST||-17.7',
  ]).map(({ cells, out, into, balance }) => [...cells, out, into, `${balance} Cr`]);
  const headings = 'Txn Date|Narration|Chq./Ref.~No.|Withdrawal~Amt.|Deposit~Amt.|Closing~Balance';
  return {
    style: `${GRID} td, th { vertical-align: middle; } th { background: #dde6f3; } body { font-size: 8pt; }`,
    pages: [
      part`${letterhead('Nilgiri Commercial Bank', 'Station Road Branch, Chandanpur', 'Mr. Vivaan Kelathur~Flat 604, Meghdoot Towers~Chandanpur 400000', pairs('Account No|: 501000123456', 'IFSC|: NLGB0000118', 'Currency|: INR'))}
        <p>Statement of account from 01-04-2024 to 30-04-2024</p>
        ${{ headings, align: 'clcrrr', widths: [13, 30, 12, 14, 14, 17], rows, balances: true }}
        <p>This is a computer generated statement and does not require a signature.</p>`,
    ],
  };
}

/** No decimals, and the description between the amounts and the balance. */
function japanese() {
  const rows = ledger(money('ja-JP', 0), 482310, [
    '06-04-01|繰越|',
    '06-04-05|カード|-30000',
    '06-04-10|電気料金|-8742',
    '06-04-15|振込 アオバ ハナ|5000',
    '06-04-15|手数料|-220',
    '06-04-25|給与|268400',
    '06-04-26|家賃|-92000',
    '06-04-30|利息|3',
  ]).map(({ cells: [date, text], out, into, balance }) => [date, out, into, text, balance]);
  return {
    style: `${GRID} body { font-family: Roboto, 'Droid Sans Fallback'; font-synthesis: none; } th { background: #e2f0e2; }`,
    pages: [
      part`${letterhead('若葉みなと銀行', '普通預金 取引明細', '青葉市本町 1-2-3~青葉 太一 様', pairs('店番|012', '口座番号|1234567'))}
        <p>いつもご利用いただきありがとうございます。</p>
        ${{ headings: '年月日|お支払金額|お預り金額|摘要|差引残高', align: 'crrlr', rows, balances: true }}
        <p>金額の単位は円です。</p>`,
    ],
  };
}

/** Three decimals, so that 12.500 could be misread as thousands. No rules at all. */
function kuwaiti() {
  const rows = ledger(money('en-US', 3), 912.75, [
    '01/06/2024|Balance brought forward|',
    '02/06/2024|POS Dana Cooperative|-12.5',
    '06/06/2024|Mobile bill 5500 0123|-9.25',
    '11/06/2024|Transfer to own savings|-250',
    '18/06/2024|Refund Marsa Electronics|34.995',
    '24/06/2024|Salary June|1420',
    '27/06/2024|Rent Block 4|-1100',
    '30/06/2024|Service charge|-0.25',
  ]).map(debitCreditBalance);
  return {
    pages: [
      part`${letterhead('Pearl Coast Bank', 'P.O. Box 000, Safat', 'Noura Al-Marsawi~Block 4, Street 12~House 7', pairs('Account|0011 223344', 'Currency|KWD'))}
        <p>Your statement for June 2024 is below.</p>
        ${{ headings: 'Date|Description|Debit|Credit|Balance', align: 'llrrr', rows, balances: true }}
        <p>This statement is taken to be correct unless we hear from you within fifteen days.</p>`,
    ],
  };
}

function hebrew() {
  const rows = ledger(money('en-US'), 8420.3, [
    '01/07/2024|יתרת פתיחה||',
    '02/07/2024|הוראת קבע שכר דירה|40112|-4300',
    '09/07/2024|משכורת|77120|11250.8',
    '10/07/2024|חיוב כרטיס אשראי|5531|-3187.45',
    '16/07/2024|העברה מחשבון אחר~החזר הוצאות נסיעה|90218|420',
    '31/07/2024|עמלת ניהול חשבון||-14.9',
  ]).map(debitCreditBalance);
  return {
    direction: 'rtl',
    style: `${RULED} ${BAND} body { font-family: Roboto, 'Noto Sans Hebrew'; }`,
    pages: [
      part`${letterhead('בנק עמק הרימון', 'סניף מרכז', 'נועה ברקאי~רחוב התאנה 8~כפר רימון', { ...pairs('מספר חשבון|123456', 'מספר סניף|001'), align: 'rr' })}
        <h2>תנועות בחשבון עובר ושב</h2>
        ${{ headings: 'תאריך|תיאור|אסמכתא|חובה|זכות|יתרה', align: 'rrrrrr', rows, balances: true }}
        <p>נא לבדוק את הפרטים ולהודיע לסניף על כל טעות בתוך שלושים יום.</p>`,
    ],
  };
}

function arabic() {
  const rows = ledger(money('en-US'), 15200, [
    '2024/08/01|رصيد سابق|',
    '2024/08/04|سحب نقدي|-1500',
    '2024/08/11|فاتورة كهرباء|-412.35',
    '2024/08/19|حوالة واردة|2000',
    '2024/08/27|راتب شهري|9850',
    '2024/08/31|رسوم خدمة|-11.5',
  ]).map(debitCreditBalance);
  return {
    direction: 'rtl',
    style: `${GRID} th { background: #eee6d0; } body { font-family: Roboto, 'Noto Sans Arabic'; }`,
    pages: [
      part`${letterhead('مصرف واحة النخيل', 'كشف حساب', 'سامر الوردان~شارع الميناء', { ...pairs('رقم الحساب|00123456', 'رقم الفرع|014'), align: 'rr' })}
        ${{ headings: 'التاريخ|البيان|مدين|دائن|الرصيد', align: 'rrrrr', rows, balances: true }}
        <p>يرجى مراجعة هذا الكشف وإبلاغ الفرع بأي خطأ.</p>`,
    ],
  };
}

/** Apostrophes in amounts, a date between the amounts and the balance, and amounts inside a description. */
function swiss() {
  const format = money('de-CH');
  const entries = ledger(format, 12840.55, [
    '01.09.24|Saldovortrag||',
    '03.09.24|Sammelauftrag (2)~Krankenkasse Alpstein CHF 412.60~Verwaltung Seeblick CHF 1’890.00|03.09.24|-2302.6',
    '09.09.24|Bancomat Bahnhofplatz|07.09.24|-200',
    '17.09.24|Einkauf Dorfladen Tobler~Karte 0000 4418|16.09.24|-73.85',
    '25.09.24|Gutschrift~Uhrwerk Amstutz AG~Lohn September|25.09.24|6420',
    '30.09.24|Kontoführung|30.09.24|-5',
  ]);
  const rows = [
    ...entries.map(({ cells: [date, text, valued], out, into, balance }) => [
      date,
      text,
      out,
      into,
      valued,
      balance,
    ]),
    ['!', 'Umsatztotal', ...totals(format, entries), '', ''],
    `!30.09.24|Schlusssaldo||||${entries.at(-1).balance}`,
  ];
  return {
    style: 'th, .bold td { border-block: 0.7pt solid; }',
    pages: [
      part`${letterhead('Ersparniskasse Seewil', 'Postfach, 0000 Seewil', 'Herr~Urs Amrein-Caduff~Rebweg 5~0000 Seewil', pairs('Privatkonto|CHF', 'IBAN|CH00 0000 0123 4567 8'))}
        <h2>Kontoauszug 01.09.2024 bis 30.09.2024</h2>
        ${{ headings: 'Datum|Text|Belastung|Gutschrift|Valuta|Saldo', align: 'llrrrr', rows, balances: true }}
        <p>Wir bitten Sie, den Auszug zu prüfen und uns Unstimmigkeiten innert 30 Tagen zu melden.</p>`,
    ],
  };
}

/** C or D after amounts, a row for each day's balance, and a balance that goes below zero. */
function brazilian() {
  const rows = ledger(money('pt-BR'), 640.18, [
    '30/09/2024||SALDO ANTERIOR|',
    '01/10/2024|100231|PIX ENVIADO~Mercearia Boa Safra|-87.9',
    '01/10/2024|448120|PAGAMENTO DE BOLETO|-1230',
    '01/10/2024||SALDO DO DIA|',
    '07/10/2024|000007|CRÉDITO DE SALÁRIO|4518.33',
    '07/10/2024|000112|JUROS CHEQUE ESPECIAL|-10.84',
    '07/10/2024||SALDO DO DIA|',
    '15/10/2024|151022|PIX RECEBIDO~Iara Montenegro Luz|150',
    '15/10/2024||SALDO DO DIA|',
  ]).map(({ cells, value, total, out, into, balance }) => [
    ...cells,
    ...(value ? [out ? `${out} D` : `${into} C`, ''] : ['', `${balance} ${total < 0 ? 'D' : 'C'}`]),
  ]);
  return {
    style: `:root { --ink: #a50; } ${ZEBRA}`,
    pages: [
      part`${letterhead('Banco Serra Clara', 'Extrato de conta corrente', 'Caetano Vilarim~Rua das Acácias, 310~00000-000 Serra Clara', pairs('Agência:|0001-9', 'Conta:|12.345-6'))}
        ${{ headings: 'Data|Nº Doc.|Histórico|Valor (R$)|Saldo (R$)', align: 'lllrr', rows, balances: true }}
        <p>Os lançamentos do dia estão sujeitos a confirmação. Em caso de dúvida, fale com a sua agência.</p>`,
    ],
  };
}

/** The headings are printed once. The second page has no credits, and the third has one row. */
function australian() {
  // Enough purchases to fill the second page, as a table only continues from a full one.
  const shops = ['Corner Bakehouse', 'Bindara Newsagency', 'Gumnut Hardware', 'Wattle Creek Grocer'];
  const purchases = Array.from(
    { length: 20 },
    (_, at) =>
      `${23 + Math.floor(at / 3)} Nov|${shops[at % 4]}~Card xx0418|-${4 + ((at * 1735) % 6000) / 100}`,
  );
  const rows = ledger(money('en-AU'), 2051.9, [
    '01 Nov|OPENING BALANCE|',
    '02 Nov|Wattle Creek Fuel~Card xx0418~Value Date 31/10/2024|-71.04',
    '05 Nov|Direct Credit 002117 Bindara Shire~Payroll|2310.66',
    '06 Nov|Transfer to xx7731~Holiday fund|-400',
    '09 Nov|Refund Gumnut Hardware|18.95',
    '12 Nov|Direct Debit 114820 Coastline Health|-164.2',
    '15 Nov|Kurrajong Realty~Rent 14 Banksia Pde|-1160',
    '18 Nov|Corner Bakehouse|-9.5',
    '22 Nov|ATM Withdrawal Main St|-100',
    ...purchases,
    '30 Nov|Credit Interest|1.12',
  ]).map(({ cells, out, into, balance }) => [...cells, out, into && `$${into}`, `$${balance} CR`]);
  const table = {
    headings: 'Date|Transaction|Debit|Credit|Balance',
    align: 'llrrr',
    widths: [10, 44, 14, 14, 18],
    balances: true,
  };
  const running = '<p class="small">Bindara Mutual, statement 42, account 000-123 4455 6677</p>';
  return {
    footer: 'Page',
    style: `${RULED} th { background: #fd4; } section:first-child h2 { margin-top: 470pt; }`,
    pages: [
      part`${letterhead('Bindara Mutual', 'GPO Box 000, Bindara', 'Mx Kit Halloran-Ng~14 Banksia Pde~Wattle Creek NSW 2000', pairs('BSB|000-123', 'Account|4455 6677'))}
        <p>Keep your card and your PIN apart, and check every entry on this statement.</p>
        <h2>Everyday account</h2>${{ ...table, rows: rows.slice(0, 5) }}`,
      part`${running}${{ ...table, isContinued: true, rows: rows.slice(5, -1) }}`,
      part`${running}${{ ...table, isContinued: true, rows: rows.slice(-1) }}
        <p>Proceeds of cheques are not available until they have cleared.</p>`,
    ],
  };
}

/** Section titles, credits in brackets or with CR, footnote marks, and two summaries side by side. */
function americanCard() {
  const summary = [
    'Previous balance|$1,204.18',
    'Payments and credits|($1,246.17)',
    'Purchases|$1,582.43',
    'Fees|$4.27',
    '!New balance|$1,544.71',
  ];
  const activity = [
    '!Payments and Other Credits|<|<|<|<',
    '01/09|01/09|7410A2|PAYMENT - THANK YOU|(1,204.18)',
    '01/17|01/18|2469B7|ALDER OUTFITTERS RETURN|41.99 CR',
    '!Purchases|<|<|<|<',
    '01/04|01/05|2443C1|JUNIPER MARKET #118 FAIRHOLM OR|86.20',
    '01/11|01/13|2471D9|CASCADIA AIRWAYS 0012345678~DEPART 02/14/24~FAIRHOLM TO PORT ELLIS|1,342.00^1',
    '01/21|01/22|7455E3|HOTEL LAC BLEU~192.50 CAD X 0.738857|142.23^2',
    '01/28|01/29|2490F5|STREAMLET MONTHLY|12.00',
    '!Fees|<|<|<|<',
    '01/22|01/22||FOREIGN TRANSACTION FEE|4.27',
    '!|||TOTAL FEES FOR THIS PERIOD|$4.27',
  ];
  const rates = ['Purchases|21.24% (v)|$0.00|$0.00', 'Cash advances|29.99% (v)|$0.00|$0.00'];
  return {
    size: 'letter',
    style: `${BAND} .box { border: 0.7pt solid; padding: 0 5pt; } .box h2 { margin-top: 5pt; } td { padding-block: 1.5pt; }`,
    pages: [
      part`${letterhead('Larkspur Card Services', 'PO Box 0000, Fairholm, OR', 'DELPHINE MARROWAY~88 QUARRY LN~FAIRHOLM OR 97000', pairs('Account ending|0042', 'Closing date|01/31/24'))}
        <div class="beside"><div class="box"><h2>Account summary</h2>${{ align: 'lr', rows: summary }}</div>
        <div class="box"><h2>Payment information</h2>${{ align: 'lr', rows: ['Minimum payment|$35.00', 'Credit limit|$6,000.00', 'Available credit|$4,455.29'] }}
        <p class="small">If we do not receive your minimum payment by the due date, you may have to pay a late fee of up to $30.00.</p></div></div>
        ${{ headings: 'Trans~Date|Post~Date|Reference|Description|Amount ($)', align: 'llllr', rows: activity }}
        <p class="small"><sup>1</sup> Earns double points. <sup>2</sup> Converted on the posting date.</p>
        <h2>Interest charge calculation</h2>
        ${{ headings: 'Type of~Balance|Annual~Percentage~Rate (APR)|Balance Subject~to Interest Rate|Interest~Charge', align: 'lrrr', rows: rates }}`,
    ],
  };
}

/** Newest first, with signed amounts, on stripes without rules. */
function dutch() {
  const rows = ledger(money('nl-NL'), 918.4, [
    '02-12-2024|Bakkerij De Korenaar~Betaalautomaat pas 012|-6.45',
    '05-12-2024|Zorgverzekering Duinrand|-148.75',
    '11-12-2024|M. Veldhuizen-Oort~Aandeel cadeau|22.5',
    '16-12-2024|Fietsenmaker Spaak|-59',
    '20-12-2024|Kwekerij Lindehof BV~Salaris december|2740.18',
    '23-12-2024|Naar spaarrekening|-1000',
    '30-12-2024|Kosten betaalpakket|-3.25',
  ]).map(({ cells, out, into, balance }) => [...cells, out ? `- ${out}` : `+ ${into}`, `€ ${balance}`]);
  return {
    style: `:root { --ink: #077; } ${ZEBRA} table:not(.pairs) td { padding-block: 6pt; vertical-align: middle; }`,
    pages: [
      part`${letterhead('Duinrand Bank', 'Af- en bijschrijvingen', 'S. Terhaar~Molenpad 41~0000 AB Lindehof', pairs('Rekening|NL00 DUIN 0123 4567 89', 'Periode|december 2024'))}
        ${{ headings: 'Datum|Omschrijving|Bedrag|Saldo', align: 'llrr', rows: rows.reverse(), balances: true }}
        <p>De nieuwste transactie staat bovenaan. Aan dit overzicht kunt u geen rechten ontlenen.</p>`,
    ],
  };
}

export const COUNTRIES = {
  'uk-amount-on-last-line': british(),
  'de-soll-haben': german(),
  'fr-vertical-rules': french(),
  'in-grid-centred': indian(),
  'jp-no-decimals': japanese(),
  'kw-three-decimals': kuwaiti(),
  'il-right-to-left': hebrew(),
  'ar-right-to-left': arabic(),
  'ch-amounts-in-text': swiss(),
  'br-daily-balance': brazilian(),
  'au-headings-once': australian(),
  'us-card-sections': americanCard(),
  'nl-newest-first': dutch(),
};

// Documents as a word processor lays them out. All names and figures are invented.
import { part } from './html.js';
import { debitCreditBalance, ledger, money } from './table.js';

const PLAIN = 'width="100%" cellspacing="0" cellpadding="3"';
const BOXED = `${PLAIN} border="1"`;
const title = (text) => `<p><font size="5"><b>${text}</b></font></p>`;

/** Correct tags, wrapped descriptions, and totals that span columns. */
function spanishInvoice() {
  const rows = [
    'M-104|Estantería de roble a medida, con cinco baldas y acabado al aceite, montada en el domicilio del cliente|2|640,00 €||1.280,00 €',
    'H-022|Juego de herrajes|4|18,50 €|10 %|66,60 €',
    'T-001|Transporte y retirada del mobiliario antiguo hasta el punto limpio|1|75,00 €||75,00 €',
    'Base imponible|<|<|<|<|1.421,60 €',
    'IVA 21 %|<|<|<|<|298,54 €',
    '!Total factura|<|<|<|<|1.720,14 €',
  ];
  const headings = 'Código|Concepto|Cantidad|Precio unitario|Dto.|Importe';
  return {
    font: 'Noto Serif',
    tagged: true,
    pages: [
      part`${title('Talleres Ribalta, S.L.')}<p>Calle del Puerto 18, 00000 Villaclara</p>
        <p>Factura 2024/77, de 14 de mayo de 2024</p><p>Doña Maite Olabarren<br>Paseo de los Olmos 4<br>00000 Villaclara</p>
        ${{ headings, align: 'llrrrr', widths: [10, 38, 12, 13, 10, 17], rows, attributes: BOXED }}
        <p><br>Pago por transferencia en un plazo de treinta días. Gracias por su confianza.</p>`,
    ],
  };
}

/** A spanning heading that is repeated on a last page, which has a single row. */
function italianStatement() {
  const rows = ledger(money('de-DE'), 4120.35, [
    '01/03/24||Saldo iniziale|',
    '04/03/24|04/03/24|Bonifico a favore di Condominio Le Querce per spese del primo trimestre|-385',
    '11/03/24|09/03/24|Pagamento POS Alimentari Fiorin|-52.18',
    '18/03/24|18/03/24|Addebito diretto Acquedotto Valserena, bolletta di gennaio e febbraio|-71.4',
    '27/03/24|27/03/24|Accredito stipendio|1876',
    '31/03/24|31/03/24|Imposta di bollo|-8.55',
  ]).map(debitCreditBalance);
  const table = {
    headings: [['Data', 'contabile', 'valuta'], 'Descrizione', ['Movimenti', 'Dare', 'Avere'], 'Saldo'],
    align: 'lllrrr',
    widths: [12, 12, 37, 13, 13, 13],
    attributes: BOXED,
    balances: true,
  };
  return {
    font: 'Roboto',
    pages: [
      part`${title('Cassa di Valserena')}<p>Gent.ma Ottavia Brandolesi<br>Via dei Gelsi 27<br>00000 Valserena</p>
        <p>Estratto del conto 000123456 al 31 marzo 2024, in euro</p>${{ ...table, rows: rows.slice(0, -1) }}<p align="right">segue</p>`,
      part`${{ ...table, rows: rows.slice(-1) }}<p><br>L’estratto si intende approvato trascorsi sessanta giorni dal ricevimento.</p>`,
    ],
  };
}

/** No rules, with section titles and two columns of amounts that are mostly empty. */
function polishPayslip() {
  const rows = [
    '!Wynagrodzenie|||',
    'Płaca zasadnicza|168|7 200,00|',
    'Nadgodziny|8|514,29|',
    'Premia kwartalna||1 100,00|',
    '!Składki i podatek|||',
    'Ubezpieczenia społeczne|||1 208,44',
    'Ubezpieczenie zdrowotne|||684,53',
    'Zaliczka na podatek|||583,00',
    '!Razem||8 814,29|2 475,97',
  ];
  return {
    font: 'Roboto',
    pages: [
      part`${title('Drukarnia Pod Lipami')}<p>ul. Introligatorów 6, 00-000 Lipowiec</p><p>Pasek płacowy za czerwiec 2024<br>Pracownik: Bogna Zawistowicz</p>
        ${{ headings: 'Składnik|Godziny|Naliczenia|Potrącenia', align: 'lrrr', widths: [46, 14, 20, 20], rows, attributes: PLAIN }}
        <p><br>Kwota 6 338,32 zł została przelana na rachunek pracownika w dniu 28 czerwca.</p>`,
    ],
  };
}

export const OFFICE = {
  'es-invoice-totals': spanishInvoice(),
  'it-single-last-row': italianStatement(),
  'pl-payslip-no-rules': polishPayslip(),
};

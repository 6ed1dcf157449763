import { describe, it } from 'node:test';
import { expect } from 'chai';
import { runInSlices } from '../../../../src/helper/base/time-slicing.ts';
import { csvSteps } from '../../../../src/helper/analysis/tables/csv.ts';
import { FORMULA_CELLS } from '../../../fixtures/formula-cells.js';
import { parseCsv } from '../../../harness/csv.js';

const SEPARATORS = { '.': ',', ',': ';' };
const csvOf = async (rows, mark = '.') => (await runInSlices(csvSteps(rows, mark))).join('');
const written = async (cell) => parseCsv(await csvOf([[cell]]), ',')[0][0];

/** A sign may start a number or a row of dashes, which ends where the field does or at a separator that was not split at. */
const couldRun = (field) =>
  /^[\s\p{C}]*[-=+@]/u.test(field.normalize('NFKC')) &&
  !/^(-+|[-+] *[\d.,' ]*\d[ ,–]*)($|[,;]+("|$))/.test(field.normalize('NFKC').trimEnd());

describe('CSV', () => {
  it('has a byte-order mark, CRLF, and the separator that suits the decimal mark', async () => {
    const rows = [['Café "Nord"', '', '-1,50'], [], ['x']];
    expect(await csvOf(rows, ',')).to.equal('\ufeff"Café ""Nord""";;"-1,50"\r\n\r\n"x"\r\n');
    expect(await csvOf(rows, '.')).to.equal('\ufeff"Café ""Nord""",,"-1,50"\r\n\r\n"x"\r\n');
  });

  for (const cell of FORMULA_CELLS)
    it(`guards ${JSON.stringify(cell)} with apostrophes, and changes nothing else`, async () => {
      const field = await written(cell);
      expect([field.includes("'"), field.replaceAll("'", '')]).to.eql([true, cell]);
    });

  it('does not let the first cell choose the separator', async () =>
    expect(await written('sep=|')).to.equal("'sep=|"));

  it('leaves amounts, dashes and ordinary text as they are printed', async () => {
    const amounts = [
      '-12',
      '+12.00',
      '-1,234.56',
      '-1.234,56',
      '-1 234,56 €',
      '-$12.00',
      '-R$ 12,00',
      '-R$12,00',
    ];
    const others = ['(12.00)', '12.00-', '12.00 DR', '-', '--', 'a=b', 'j@bank.example', 'Smith, J', '007'];
    for (const cell of [...amounts, ...others]) expect(await written(cell)).to.equal(cell);
  });

  it('changes a dash only so that an amount stays a number, or starts no formula', async () => {
    const cells = ['−12.00', '–12,00', '－1,200', '12,-', '-12,--'];
    expect(await Promise.all(cells.map(written))).to.eql(['-12.00', '-12,00', '-1,200', '12,–', '-12,––']);
  });

  it('takes linear time on a long run of padding', { timeout: 20_000 }, async () => {
    for (const padding of ['\t', ', ', ' ', '\n']) await csvOf([[padding.repeat(300_000)]]);
  });

  it('round-trips random rows, and shows no formula whichever separator they are split at', async () => {
    const pieces = [
      ...'=+-@＝＋＠,;" \t\r\n\u00a0\u200b()|é表',
      'A1',
      'SUM',
      '5',
      '12',
      '-12',
      '-1.50',
      '-1,50',
    ];
    let seed = 14;
    const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
    const some = (limit, make) => Array.from({ length: below(limit) }, make);
    const cell = () => some(5, () => pieces[below(pieces.length)]).join('');
    const plain = (rows) =>
      rows.map((row) => row.map((text) => text.replaceAll("'", '').replaceAll('–', '-')));
    for (let trial = 0; trial < 4000; trial++) {
      const rows = some(trial % 1000 ? 4 : 900, () => [cell(), cell(), ...some(3, cell)]);
      const mark = trial % 2 ? '.' : ',';
      const csv = await csvOf(rows, mark);
      expect(plain(parseCsv(csv, SEPARATORS[mark]))).to.eql(rows);
      for (const separators of [',', ';', '\t', ',;\t']) {
        // A field that starts with a line break is the tail of a quote that was opened by mistake.
        const fields = parseCsv(csv, separators)
          .flat()
          .filter((field) => !field.startsWith('\r\n'));
        expect(fields.filter(couldRun), JSON.stringify([separators, csv])).to.eql([]);
      }
    }
  });
});

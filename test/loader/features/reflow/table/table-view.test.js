import { expect } from 'chai';
import { showsEachLetterOnce } from '../../../../suites/corpus/letters.js';
import { HEADINGS, ledger, TRANSACTIONS } from '../../../../fixtures/ledger.js';
import { until, Viewer } from '../../../../harness/viewer.js';

const boxOf = (element) => element.getBoundingClientRect();
const labelOf = (cell) => /^"(.*?)"/.exec(getComputedStyle(cell, '::before').content)?.[1];

async function showLedger({ width = 360, source = ledger(), ...options } = {}) {
  const viewer = new Viewer({
    source,
    mode: 'reader',
    style: `width: ${width}px; height: 560px`,
    ...options,
  });
  const table = await viewer.shown('.flow table');
  const cell = (row, heading) => table.tBodies[0].rows[row].cells[HEADINGS.indexOf(heading)];
  return { viewer, table, cell };
}

describe('transactions in the reader mode', () => {
  it('are compact rows on a phone, with no column lost', async () => {
    const { cell } = await showLedger();
    const [date, cheque, description, debit, , balance] = HEADINGS.map((heading) => boxOf(cell(3, heading)));
    expect([date.left, cheque.left]).to.eql([description.left, description.left]);
    expect(date.top).to.be.at.least(description.bottom);
    expect(debit.top).to.be.closeTo(description.top, 4);
    expect([debit.left > description.right, balance.top >= debit.bottom]).to.eql([true, true]);
    expect(['Cheque', 'Balance'].map((heading) => labelOf(cell(3, heading)))).to.eql(['Cheque', 'Balance']);
    expect(boxOf(cell(0, 'Date').parentElement).height).to.be.below(64);
  });

  it('never show a debit like a credit', async () => {
    const { cell } = await showLedger();
    const [debit, credit] = [cell(1, 'Debit'), cell(2, 'Credit')];
    expect([labelOf(debit), labelOf(credit)]).to.eql(['Debit', 'Credit']);
    expect(getComputedStyle(debit.firstChild).backgroundColor).not.to.equal(
      getComputedStyle(credit.firstChild).backgroundColor,
    );
  });

  it('are an ordinary table where there is room, and follow a change of width', async () => {
    const { viewer, cell } = await showLedger({ width: 760 });
    const isLevel = () => boxOf(cell(0, 'Date')).top === boxOf(cell(0, 'Description')).top;
    expect([isLevel(), labelOf(cell(0, 'Debit'))]).to.eql([true, undefined]);
    viewer.element.style.width = '360px';
    await until(() => !isLevel());
  });

  for (const options of [
    { width: 320 },
    { width: 320, fontScale: 3 },
    { layout: 'paged', fontScale: 2 },
    { width: 760 },
  ])
    it(`are a whole table that fits, with ${JSON.stringify(options)}`, async () => {
      const { viewer, table } = await showLedger(options);
      const shown = (role, row) =>
        [...row.querySelectorAll(`[role=${role}]`)]
          .filter((each) => each.checkVisibility())
          .map(({ textContent }) => textContent);
      expect(shown('columnheader', table)).to.eql(HEADINGS);
      expect([...table.tBodies[0].rows].map((row) => shown('cell', row))).to.eql(TRANSACTIONS);
      const { width } = viewer.find('.flow').getClientRects()[0];
      for (const text of table.querySelectorAll('td [data-start]')) {
        const [own, row] = [text, text.closest('tr')].map(boxOf);
        expect([own.left >= row.left - 1, own.right <= row.left + width + 1], text.textContent).to.eql([
          true,
          true,
        ]);
        expect(parseFloat(getComputedStyle(text).fontSize)).to.be.at.least(12);
      }
    });

  it('keep their headings in every column of a wide book', async () => {
    const { cell } = await showLedger({ layout: 'paged', style: 'width: 760px; height: 170px' });
    expect(labelOf(cell(4, 'Credit'))).to.equal('Credit');
  });

  it('start from the right in Arabic', async () => {
    const source = await (await fetch('/test/fixtures/tables/ar-right-to-left.pdf')).bytes();
    const { table } = await showLedger({ source });
    const [description, amount] = ['.title', '.first-amount'].map((part) =>
      table.tBodies[0].rows[1].querySelector(part),
    );
    expect(boxOf(amount).right).to.be.at.most(boxOf(description).left);
    expect([amount.textContent, getComputedStyle(amount.firstChild).direction]).to.eql(['1,500.00', 'ltr']);
  });

  it('are a picture on a phone if no heading tells a debit from a credit, and still a table for a screen reader', async () => {
    // At the usual size, whether the table fits depends on the machine's fonts.
    const { viewer, table } = await showLedger({ source: ledger({ headings: [] }), fontScale: 1.5 });
    await viewer.shown('figure canvas');
    expect([boxOf(table.parentElement).width, table.rows.length]).to.eql([1, TRANSACTIONS.length]);
    viewer.element.style.width = '1000px';
    await until(() => boxOf(table.parentElement).width > 500 && !viewer.find('figure canvas'));
  });

  it('say so if the balance does not add up, and only then', async () => {
    const rows = TRANSACTIONS.map((row, index) => (index === 3 ? row.with(3, '990.00') : row));
    const [sound, wrong] = [await showLedger(), await showLedger({ source: ledger({ rows }) })];
    expect(sound.viewer.find('[role=note]')).to.equal(null);
    expect(wrong.table.previousElementSibling.textContent).to.include('do not add up');
  });

  it('show search hits and highlights in their cells, and in a heading that is otherwise not shown', async () => {
    const { viewer, cell } = await showLedger();
    await viewer.element.search('november');
    const mark = await viewer.shown('.flow [part~=current-match]');
    expect(mark.closest('td')).to.equal(cell(3, 'Description'));
    getSelection().selectAllChildren(mark);
    const [{ box }] = await viewer.element.highlightSelection();
    expect([box.x, box.width].map((length) => Math.round(length / 5) * 5)).to.eql([200, 55]);
    await viewer.element.search('rent');
    await until(() => cell(3, 'Description').querySelectorAll('mark').length === 2);
    expect(viewer.find('.flow [part=highlight]').textContent).to.equal('November');
    await viewer.element.search('credit');
    expect(boxOf((await viewer.shown('th mark')).closest('th')).width).to.be.above(20);
  });

  it('have each visible letter once, and no hidden one', async () => {
    const more = 'BT 3 Tr /F 12 Tf 30 400 Td (Unseen) Tj ET';
    const { viewer, cell } = await showLedger({ source: ledger({ more }) });
    const [flow, text] = [viewer.find('.flow'), await viewer.element.getText(1)];
    expect([text.includes('Unseen'), flow.outerHTML.includes('Unseen')]).to.eql([false, false]);
    expect(showsEachLetterOnce(flow, text)).to.equal(true);
    const amount = cell(0, 'Debit').firstChild;
    amount.after(amount.cloneNode(true));
    expect(showsEachLetterOnce(flow, text)).to.equal(false);
    cell(0, 'Debit').replaceChildren();
    expect(showsEachLetterOnce(flow, text)).to.equal(false);
  });
});

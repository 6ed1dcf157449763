import 'axe-core/axe.js';
import { expect } from 'chai';
import { createDocument, createRegistry } from '../../../../dist/standalone/helper.js';
import { form, text as textField } from '../../../fixtures/forms.js';
import {
  HEADINGS,
  print,
  printCells,
  ROWS,
  sideways,
  untagged,
  withTags,
} from '../../../fixtures/in-and-out.js';
import { readFixture } from '../../../harness/files.js';
import { utf8 } from '../../../harness/images.js';
import { centreOf, drive, press, useClipboard } from '../../../harness/input.js';
import { spokenPage, spokenText, tablesIn, withRole } from '../../../harness/spoken-tables.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

const TABLE = { headings: HEADINGS, rows: ROWS };
const CELLS = printCells([HEADINGS, ...ROWS]);
const printed = (name) => readFixture(`../tables/${name}.pdf`);
const withoutSpaces = (value) => JSON.stringify(value).replaceAll(' ', '');
const runsOn = (viewer, page = 1) => viewer.findAll(`[data-page="${page}"] .run`);
const rolesOn = (viewer, page) => viewer.shown(`[data-page="${page}"] .found-table`);

async function withTables(source, page = 1) {
  const viewer = new Viewer({ source, page });
  await rolesOn(viewer, page);
  return viewer;
}

async function expectValidRoles({ element }) {
  const { violations } = await window.axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
}

async function copied() {
  await drive('clipboard', '');
  await press('Control+c');
  return drive('clipboard');
}

function selectPage(viewer, page) {
  const text = viewer.find(`[data-page="${page}"] .text`);
  viewer.part('viewport').focus();
  getSelection().setBaseAndExtent(text, 0, text, text.childNodes.length);
}

const runAt = (text, character, line) => ({
  text,
  x: 20 + 5.4 * character,
  y: 40 + 18 * line,
  length: 5.4 * text.length,
  fontSize: 9,
  family: 'monospace',
});
const cellRuns = (row, line) =>
  row.flatMap((text, column) =>
    text ? runAt(text, [0, 13][column] ?? 21 + 12 * column - text.length, line) : [],
  );
const lineRun = (row, line) =>
  runAt(
    cellRuns(row, line).reduce((all, { text, x }) => all.padEnd(Math.round((x - 20) / 5.4)) + text, ''),
    0,
    line,
  );

/** A host's document with headings on page 1 only. `onLayout` is awaited before a page's tables can be found. */
function typed(pageCount, onLayout, runsOf = lineRun) {
  const lines = (page) => [...(page === 1 ? [HEADINGS] : []), ...ROWS].flatMap(runsOf);
  const size = { width: 420, height: 600 };
  const pages = { pageCount, getPageSize: () => size, drawPage() {}, getTextRuns: lines };
  const open = (files) => {
    const document = createDocument(files, pages);
    const getLayout = async (page) => {
      await onLayout(page);
      let start = 0;
      const words = (await document.getTextRuns(page)).flatMap((run) => {
        const own = [...run.text.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
          ...run,
          text,
          after: ' ',
          source: 'print',
          start: start + index,
          x: run.x + 5.4 * index,
          length: 5.4 * text.length,
        }));
        start += run.text.length + run.after.length;
        return own;
      });
      return { size, words, blocks: [{ words }], shapes: [], isScan: false, hasLostText: false };
    };
    return { ...document, getLayout };
  };
  const renderer = { id: 'own', name: 'Own', mediaTypes: [], extensions: [], sniff: () => true, open };
  return { source: utf8('own'), registry: createRegistry([renderer]) };
}

/** With its text on the page, and its tables held back until `release` is called. */
async function beforeTables(runsOf) {
  const { promise, resolve } = Promise.withResolvers();
  const viewer = new Viewer(typed(1, () => promise, runsOf));
  await viewer.shown('.run');
  const release = () => (resolve(), rolesOn(viewer, 1));
  return { viewer, release };
}

describe('tables in the page view', () => {
  for (const [name, page = 1] of [
    ['uk-amount-on-last-line'],
    ['au-headings-once', 3],
    ['se-landscape-spanning'],
    ['ar-right-to-left'],
    ['il-right-to-left'],
    ['rotated-page'],
    ['headings-turned'],
    ['cheques-side-by-side'],
    ['line-printer-dashes'],
    ['de-trailing-minus'],
    ['watermark-level'],
  ]) {
    it(`have the rows and headings of ${name}`, async () => {
      const viewer = await withTables(await printed(name), page);
      const found = (await viewer.element.getTables(page)).map(({ headings, rows }) => ({ headings, rows }));
      expect(withoutSpaces(tablesIn(await spokenPage(page)))).to.equal(withoutSpaces(found));
      await expectValidRoles(viewer);
    });
  }

  it('are read once and in their place, with no blank lines after them', async () => {
    const viewer = await withTables(untagged([HEADINGS, ...ROWS]));
    const page = await spokenPage(1);
    expect(tablesIn(page)).to.eql([TABLE]);
    expect(spokenText(page)).to.equal((await viewer.element.getText(1)).replace(/\s+/g, ' ').trim());
    expect(withRole(page, 'LineBreak')).to.have.length.below(2);
  });

  it('have the rows and headings of a page that lies on its side', async () => {
    await withTables(sideways([HEADINGS, ...ROWS]));
    expect(tablesIn(await spokenPage(1))).to.eql([TABLE]);
  });

  for (const name of ['uk-amount-on-last-line', 'ar-right-to-left', 'sideways']) {
    it(`have each empty cell of ${name} in its row and column`, async () => {
      const viewer = await withTables(
        name === 'sideways' ? sideways([HEADINGS, ...ROWS]) : await printed(name),
      );
      const rows = [...viewer.findAll('.found-table').at(-1).children];
      const empty = rows.flatMap((row) => [...row.querySelectorAll('[role=cell]:not([aria-owns])')]);
      expect(empty).not.to.eql([]);
      const sides = (element) => element.getBoundingClientRect();
      const meet = (a, b, from, to) => sides(a)[from] < sides(b)[to] && sides(b)[from] < sides(a)[to];
      for (const cell of empty) {
        const heading = rows[0].children[[...cell.parentNode.children].indexOf(cell)];
        const isBeside = (other) => meet(cell, other, 'top', 'bottom');
        const isBelow = (other) => meet(cell, other, 'left', 'right');
        const row = cell.parentNode;
        const { left, right, top, bottom } = sides(cell);
        const isCovered = ({ x, y }) => left < x && x < right && top < y && y < bottom;
        expect(runsOn(viewer).map(centreOf).filter(isCovered)).to.eql([]);
        expect([isBeside(row), isBelow(row), isBeside(heading) !== isBelow(heading)]).to.eql([
          true,
          true,
          true,
        ]);
      }
    });
  }

  it('keep the lines of a cell apart', async () => {
    await withTables(await printed('line-printer-dashes'));
    const heading = withRole(await spokenPage(1), 'columnheader').at(-1);
    expect(
      withRole(heading, 'StaticText', 'LineBreak')
        .map(({ name }) => name)
        .join(''),
    ).to.equal('NEW\nBALANCE');
  });

  it('keep a footnote mark with its amount', async () => {
    await withTables(await printed('stray-marks'));
    expect(tablesIn(await spokenPage(1))[0].rows.at(-1)).to.eql([
      '11/25',
      'Grocery',
      '142.80 †',
      '',
      '7,156.80',
    ]);
  });

  it('leave a watermark outside, where it is still read', async () => {
    await withTables(await printed('watermark-level'));
    expect(spokenText(await spokenPage(1))).to.include('COPY ONLY');
  });

  it('follow an edit of a form', async () => {
    const page = { content: CELLS.flat().join(''), entries: '/MediaBox[0 0 420 200]' };
    const source = form([textField('name', { box: [20, 170, 160, 20] })], { pages: [page] });
    const viewer = new Viewer({ source, attributes: { 'fill-forms': '' } });
    await rolesOn(viewer, 1);
    const before = viewer.find('.found-table');
    await viewer.element.setFormValues({ name: 'Ada Byrne' });
    await until(() => !before.isConnected);
    await rolesOn(viewer, 1);
    expect(tablesIn(await spokenPage(1))).to.eql([TABLE]);
  });

  describe('on a tagged page', () => {
    const tagRows = (roleOf, rows = CELLS) =>
      rows.map((row, index) => ['TR', row.map((cell, column) => [roleOf(index, column), cell])]);
    const withHeaders = (index) => (index ? 'TD' : 'TH');
    const inFirstRow = (row, index) => (index ? row : row.toSpliced(2, 2, row[3], row[2]));
    const BAD_TAGS = {
      paragraphs: CELLS.map((row) => ['P', row.join('')]),
      'a list': [['L', CELLS.map((row) => ['LI', row.join('')])]],
      'a table with no headers': [['Table', tagRows(() => 'TD')]],
      'a table with no empty cells': [
        [
          'Table',
          tagRows(
            withHeaders,
            CELLS.map((row) => row.filter(Boolean)),
          ),
        ],
      ],
      'a table with its headers out of order': [['Table', tagRows(withHeaders, CELLS.map(inFirstRow))]],
      'a table with one cell in a row': [
        [
          'Table',
          tagRows(
            withHeaders,
            CELLS.map((row) => [row.join('')]),
          ),
        ],
      ],
    };
    for (const [name, tags] of Object.entries(BAD_TAGS)) {
      it(`replace ${name}, and leave the other tags`, async () => {
        const viewer = await withTables(
          withTags([['H1', print('November', 20, 188)], ...tags, ['P', print('Thank you', 20, 20)]]),
        );
        const page = await spokenPage(1);
        expect(tablesIn(page)).to.eql([TABLE]);
        const parts = withRole(page, 'heading', 'table', 'paragraph', 'list', 'listitem', 'row', 'cell');
        expect(parts.map(({ role }) => role)).to.eql(['heading', 'table', 'paragraph']);
        await expectValidRoles(viewer);
      });
    }

    it('replace a wrong table, and leave one that is not found', async () => {
      const viewer = await withTables(await printed('wrong-tags'));
      const [{ headings, rows }] = await viewer.element.getTables(1);
      const [statement, advice, ...others] = tablesIn(await spokenPage(1));
      expect([statement, advice.headings, others]).to.eql([
        { headings, rows },
        ['Going away?', 'Lost your card?'],
        [],
      ]);
      await expectValidRoles(viewer);
    });

    it('leave good tags, with their row headers', async () => {
      const rows = tagRows((index, column) => (index && column ? 'TD' : 'TH'));
      for (const [, [first]] of rows.slice(1)) first.push('/A<</O/Table/Scope/Row>>');
      // The second table has no tags of use, so it shows when the page's tables have been found.
      const second = printCells([HEADINGS, ...ROWS.slice(0, 2)], 50).map((row) => ['P', row.join('')]);
      await withTables(withTags([['Table', rows], ...second]));
      const page = await spokenPage(1);
      expect(tablesIn(page)).to.eql([TABLE, { headings: HEADINGS, rows: ROWS.slice(0, 2) }]);
      expect(withRole(page, 'rowheader').map(spokenText)).to.eql(ROWS.map(([date]) => date));
    });

    it('keep a heading among the rows', async () => {
      const title = ['', 'Later payments', '', '', ''];
      const cells = printCells([HEADINGS, ...ROWS.toSpliced(2, 0, title)]);
      await withTables(withTags(cells.map((row, index) => [index === 3 ? 'H2' : 'P', row.join('')])));
      const [table] = withRole(await spokenPage(1), 'table');
      expect(withRole(table, 'heading').map(spokenText)).to.eql([title[1]]);
    });
  });

  describe('change nothing for the user who', () => {
    useClipboard();

    for (const [name, page = 1] of [
      ['uk-amount-on-last-line'],
      ['au-headings-once', 3],
      ['se-landscape-spanning'],
      ['line-printer-dashes'],
      ['wrong-tags'],
    ]) {
      it(`copies ${name}`, async () => {
        const viewer = await withTables(await printed(name), page);
        const text = await viewer.element.getText(page);
        selectPage(viewer, page);
        expect(await copied()).to.equal(text.trimEnd());
        for (const { dataset, textContent } of runsOn(viewer, page))
          expect(text.substr(dataset.start, textContent.length)).to.equal(textContent);
      });
    }

    it('copies a page whose tags are in another order than its text', async () => {
      const viewer = new Viewer({ source: withTags(CELLS.map((row) => ['P', row.join('')]).reverse()) });
      await rolesOn(viewer, 1);
      selectPage(viewer, 1);
      expect(await copied()).to.equal((await viewer.element.getText(1)).trimEnd());
    });

    it('has selected backwards before they arrive', async () => {
      const { viewer, release } = await beforeTables();
      const [, first, second] = runsOn(viewer).map(({ firstChild }) => firstChild);
      viewer.part('viewport').focus();
      getSelection().setBaseAndExtent(second, 19, first, 18);
      const before = await copied();
      expect(before).to.match(/^for the flat.*\n2026-11-05 +Salary$/);
      await release();
      expect([await copied(), getSelection().direction]).to.eql([before, 'backward']);
      expect(tablesIn(await spokenPage(1))).to.eql([TABLE]);
    });

    it('is dragging a selection as they arrive', async () => {
      const { viewer, release } = await beforeTables();
      const at = (line, character) =>
        viewer.pointOn(1, { x: (20 + 5.4 * character) / 420, y: (37 + 18 * line) / 420 });
      const moveTo = ({ x, y }) => drive('mouse', 'move', x, y, { steps: 3 });
      await moveTo(at(1, 13));
      await drive('mouse', 'down');
      await moveTo(at(2, 4));
      await release();
      await moveTo(at(3, 19));
      await drive('mouse', 'up');
      const text = await viewer.element.getText(1);
      expect(await copied()).to.equal(text.slice(text.indexOf('Rent'), text.indexOf(' shop')));
    });

    it('has searched before they arrive, or searches after', async () => {
      const { viewer, release } = await beforeTables();
      const marks = () => viewer.findAll('[part~=match]');
      await viewer.element.search('salary');
      await until(() => marks().length > 0);
      const before = centreOf(marks()[0]);
      await release();
      expect(marks().map(({ textContent }) => textContent)).to.eql(['Salary']);
      expect(centreOf(marks()[0]).x).to.be.closeTo(before.x, 0.5);
      await viewer.element.search('3,488.25');
      await until(() => marks()[0]?.textContent === '3,488.25');
      expect([marks().length, tablesIn(await spokenPage(1))]).to.eql([1, [TABLE]]);
    });

    it('is on a word with a screen reader', async () => {
      const { release } = await beforeTables(cellRuns);
      const amount = async () =>
        withRole(await spokenPage(1), 'StaticText').find(({ name }) => name.includes('2,400.50'));
      const before = await amount();
      expect(before.id).to.be.a('string');
      await release();
      expect(await amount()).to.eql(before);
    });
  });

  describe('are found in the background', () => {
    it('so that a page that fails keeps its text, and the next gets its table', async () => {
      const viewer = new Viewer(typed(2, (page) => page === 1 && Promise.reject(new Error('No layout.'))));
      await rolesOn(viewer, 2);
      const page = await spokenPage(1);
      expect([tablesIn(page), viewer.heard('pdf-error')]).to.eql([[], []]);
      expect(spokenText(page)).to.include('Salary 2,400.50');
    });

    it('so that a late page has its text at once, and then the headings of page 1', async () => {
      const read = [];
      const viewer = new Viewer({ ...typed(60, (page) => read.push(page)), page: 60 });
      await viewer.shown('[data-page="60"] .run');
      expect(read).not.to.include(1);
      await rolesOn(viewer, 60);
      expect(tablesIn(await spokenPage(60))).to.eql([TABLE]);
    });

    it('and not while the view moves', async () => {
      const read = [];
      const viewer = new Viewer({ ...typed(2000, (page) => (read.push(page), nextFrame())), page: 2000 });
      await until(() => read.includes(1995));
      const before = read.length;
      for (let frame = 0; frame < 60; frame++) {
        viewer.part('viewport').scrollTop -= 3;
        await nextFrame();
      }
      const after = read.length;
      expect(after - before).to.be.below(15);
      await until(() => read.length > after);
    });

    it('and the earlier pages of a page that is left are not read', async () => {
      const read = [];
      const onLayout = (page) => (read.push(page), nextFrame());
      const viewer = new Viewer({ ...typed(2000, onLayout), page: 2000 });
      await until(() => read.includes(1995));
      viewer.element.goToPage(2);
      await rolesOn(viewer, 2);
      expect(read.filter((page) => page > 10 && page < 1900)).to.eql([]);
    });
  });
});

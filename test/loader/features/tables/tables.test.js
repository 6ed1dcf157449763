import { expect } from 'chai';
import { createDocument, createRegistry } from '../../../../dist/standalone/helper.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../../fixtures/target.js';
import { HEADINGS, statementOf, transactions } from '../../../fixtures/transactions.js';
import { parseCsv } from '../../../harness/csv.js';
import { open } from '../../../harness/documents.js';
import { failureOf } from '../../../harness/files.js';
import { handmade, line } from '../../../harness/pdf/handmade.js';
import { utf8 } from '../../../harness/images.js';
import { click, drive, press } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { host, nextFrame, until, Viewer } from '../../../harness/viewer.js';

const ROWS = transactions(24);
const PAGES = [ROWS.slice(0, 8), ROWS.slice(8, 16), ROWS.slice(16)];
const DAMAGED = line('Balance').replace(')', '');
const COMMAND = { toolbar: true, attributes: { 'allow-export': '' } };

async function showing(source, options) {
  const viewer = new Viewer({ source, ...options });
  await viewer.next('pdf-load');
  if (viewer.element.allowExport || viewer.element.toolbar) {
    // The page count changes the row's width, which the toolbar measures a frame later. That closes its menu.
    await until(() =>
      viewer.findAll('#page-count', document.body)[0]?.textContent.includes(viewer.element.pageCount),
    );
    for (let frame = 0; frame < 3; frame++) await nextFrame();
  }
  return viewer;
}
const rowsOf = async (blob, separator = ',') => parseCsv(await blob.text(), separator);
const NOTICE = '.frame > [part=notice][role=alert]';
const noticeOf = (viewer) => viewer.find(NOTICE)?.textContent.trim() ?? null;
const isOffered = (viewer) => viewer.findAll('[data-command=exportTables]:not(:has(small))').length > 0;

/** A host's renderer with a table on each page. The text of its last page comes only when `release` is called. */
function hostRenderer({ pageCount = 1, wrap = (document) => document } = {}) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const runs = [HEADINGS, ...PAGES[0]].flatMap((row, index) =>
    row.map((text, column) => {
      const length = 5 * text.length;
      return {
        text,
        x: [40, 120, 460 - length, 555 - length][column],
        y: 60 + 16 * index,
        length,
        fontSize: 9,
      };
    }),
  );
  const pages = {
    pageCount,
    getPageSize: () => ({ width: 595, height: 842 }),
    drawPage() {},
    getTextRuns: (page) => (page > 1 && page === pageCount ? held.then(() => runs) : runs),
  };
  const renderer = { id: 'own', name: 'Own', mediaTypes: [], extensions: [], sniff: () => true };
  return {
    registry: createRegistry([{ ...renderer, open: (files) => wrap(createDocument(files, pages)) }]),
    release,
  };
}

/** An export that `start` begins, held at the last of 5 pages. */
async function heldExport(start = ({ element }) => element.exportTables(), options = {}) {
  const { registry, release } = hostRenderer({ pageCount: 5 });
  const viewer = await showing(utf8('own'), { registry, ...options });
  const exporting = start(viewer);
  await until(() => viewer.find('.export progress')?.value === 4);
  return { viewer, exporting, release };
}

describe('getTables()', () => {
  it("gives the same on the element and on the helper's document", async () => {
    const pdf = statementOf(PAGES);
    const [{ box, ...table }, ...others] = await (await showing(pdf)).element.getTables('2');
    expect([table, others]).to.eql([{ page: 2, headings: HEADINGS, rows: PAGES[1], balances: true }, []]);
    expect(await (await open(pdf)).getTables(2)).to.eql([{ ...table, box }]);
  });

  for (const [kind, wrap] of Object.entries({ own: undefined, frozen: Object.freeze })) {
    it(`works on a host's ${kind} document`, async () => {
      const document = await open(utf8('own'), hostRenderer({ wrap }));
      expect([(await document.getTables(1))[0].rows, document.pageCount]).to.eql([PAGES[0], 1]);
      document.close();
      expect((await failureOf(document.getTables(1))).code).to.equal('closed');
    });
  }

  it('rejects for a page that does not exist, and once locked, even for a page that it has read', async () => {
    const { element } = await showing(statementOf(PAGES));
    expect(await failureOf(element.getTables(4))).to.be.instanceOf(RangeError);
    await element.getTables(1);
    const pending = element.getTables(1);
    element.lock();
    for (const call of [pending, element.getTables(1), element.exportTables()].map(failureOf))
      expect((await call).code).to.equal('locked');
  });
});

describe('exportTables()', () => {
  for (const [locale, separator] of Object.entries({ en: ',', de: ';' })) {
    it(`joins the pages under one heading, with "${separator}" between the amounts of ${locale}`, async () => {
      const rows = transactions(16, { locale });
      const viewer = await showing(statementOf([rows.slice(0, 8), rows.slice(8)]));
      const { blob, unreadPages } = await viewer.element.exportTables();
      expect(await rowsOf(blob, separator)).to.eql([HEADINGS, ...rows]);
      await viewer.element.updateComplete;
      expect([blob.type, unreadPages, noticeOf(viewer)]).to.eql(['text/csv;charset=utf-8', [], null]);
    });
  }

  it('names unread pages in the result, in the file, and in a notice that stays until it is dismissed', async () => {
    const viewer = await showing(statementOf([PAGES[0], DAMAGED, DAMAGED, PAGES[2]]));
    const { blob, unreadPages } = await viewer.element.exportTables();
    const warning = ['Rows may be missing from the export.', 'Pages that could not be fully read: 2–3'];
    expect(unreadPages).to.eql([2, 3]);
    expect(await rowsOf(blob)).to.eql([
      HEADINGS,
      ...PAGES[0],
      [`[${warning.join(' ')}]`],
      [],
      HEADINGS,
      ...PAGES[2],
    ]);
    await until(() => noticeOf(viewer));
    expect(noticeOf(viewer)).to.equal(warning.join('\n'));
    viewer.element.lang = 'de';
    await until(() => noticeOf(viewer).includes('Seiten: 2–3'));
    await click(viewer.find(`${NOTICE} button`));
    await until(() => !noticeOf(viewer));
  });

  it('goes on after a page that rejects', async () => {
    const wrap = (document) => ({
      ...document,
      getTextRuns: (page) => (page === 1 ? Promise.reject(new Error('Lost')) : document.getTextRuns(page)),
    });
    const { registry, release } = hostRenderer({ pageCount: 2, wrap });
    release();
    const { blob, unreadPages } = await (await showing(utf8('own'), { registry })).element.exportTables();
    const [[warning], ...rows] = await rowsOf(blob);
    expect([unreadPages, warning.endsWith(': 1]'), rows]).to.eql([[1], true, [[], HEADINGS, ...PAGES[0]]]);
  });

  it('counts a scan as unread, and the pages that only stand in for a document', async () => {
    expect(
      (await (await Viewer.showing('jpx', { password: USER_PASSWORD })).element.exportTables()).unreadPages,
    ).to.include(1);
    const { registry } = hostRenderer({ wrap: (document) => ({ ...document, standIn: 'xfa-form' }) });
    const { blob, unreadPages } = await (await showing(utf8('own'), { registry })).element.exportTables();
    expect([blob.size, unreadPages]).to.eql([0, [1]]);
  });

  it('says where a balance does not add up, until the document is locked', async () => {
    const viewer = await showing(statementOf([PAGES[0].with(4, PAGES[0][4].with(2, '-999.99'))]));
    await viewer.element.exportTables();
    await until(() => noticeOf(viewer));
    expect(noticeOf(viewer)).to.equal('Pages where the balance does not add up: 1');
    viewer.element.lock();
    await viewer.element.unlock();
    await viewer.element.updateComplete;
    expect(noticeOf(viewer)).to.equal(null);
  });

  it('shows and announces its progress, and can be cancelled by keyboard', async () => {
    const { viewer, exporting } = await heldExport();
    await until(() => viewer.find('#announcement').textContent === 'Exporting tables');
    expect(await drive('accessibilityTree')).to.include('progressbar: Exporting tables');
    const failure = failureOf(exporting);
    viewer.part('cancel-button').focus();
    await press('Enter');
    expect((await failure).name).to.equal('AbortError');
    await until(() => !viewer.find('.export') && viewer.find('[part=viewport]:focus'));
  });

  it("rejects with its signal's reason, and leaves another export running", async () => {
    const controller = new AbortController();
    const { viewer, exporting, release } = await heldExport(({ element }) =>
      element.exportTables(controller),
    );
    const other = viewer.element.exportTables();
    controller.abort('enough');
    expect(await failureOf(exporting)).to.equal('enough');
    expect(await failureOf(viewer.element.exportTables(controller))).to.equal('enough');
    release();
    expect((await other).unreadPages).to.eql([]);
  });

  const ENDS = {
    locked: (element) => element.lock(),
    closed: (element) => (element.source = utf8('another')),
    'not-permitted': (element) => (element.noDownload = true),
  };
  for (const [code, end] of Object.entries(ENDS)) {
    it(`ends at once with ${code}, and leaves nothing`, async () => {
      const { viewer, exporting } = await heldExport();
      end(viewer.element);
      expect((await failureOf(exporting)).code).to.equal(code);
      await viewer.element.updateComplete;
      expect([viewer.findAll('.export').length, noticeOf(viewer)]).to.eql([0, null]);
    });
  }

  const PERMISSIONS = {
    'the user of a restricted file': [{ password: USER_PASSWORD }, false],
    'its owner': [{ password: OWNER_PASSWORD }, true],
    'ignore-permissions': [{ password: USER_PASSWORD, ignorePermissions: true }, true],
    'no-copy': [{ password: OWNER_PASSWORD, noCopy: true }, false],
    'no-download': [{ password: OWNER_PASSWORD, noDownload: true }, false],
  };
  for (const [who, [options, isAllowed]] of Object.entries(PERMISSIONS)) {
    it(`is ${isAllowed ? 'allowed' : 'refused'} for ${who}, and getTables() stays open to the host`, async () => {
      const viewer = await Viewer.showing('restricted', { ...COMMAND, ...options });
      await viewer.shown('[data-command=more]');
      const { code } = await viewer.element.exportTables().catch((error) => error);
      expect([code, isOffered(viewer)]).to.eql([isAllowed ? undefined : 'not-permitted', isAllowed]);
      expect(await viewer.element.getTables(1)).to.be.an('array');
    });
  }
});

describe('"Export tables"', () => {
  it("needs allow-export, and saves the file under the document's name", async () => {
    const viewer = await showing(new File([statementOf(PAGES)], 'May 2026.PDF'), { toolbar: true });
    await viewer.shown('[data-command=more]');
    expect(isOffered(viewer)).to.equal(false);
    viewer.element.toggleAttribute('allow-export');
    const { name, bytes } = await savedBy(() => viewer.command('exportTables'));
    expect([name, ...bytes.slice(0, 3)]).to.eql(['May 2026.csv', 0xef, 0xbb, 0xbf]);
    expect(await rowsOf(new Blob([bytes]))).to.eql([HEADINGS, ...ROWS]);
  });

  it("is in a separate toolbar too, and calls a host's override", async () => {
    const toolbar = host('<secure-pdf-toolbar for="statement"></secure-pdf-toolbar>');
    const viewer = await showing(statementOf(PAGES), { id: 'statement', allowExport: true });
    viewer.element.exportTables = async () => ({ blob: new Blob(['own']), unreadPages: [] });
    expect(await savedBy(() => viewer.command('exportTables', toolbar))).to.eql({
      name: 'document.csv',
      bytes: utf8('own'),
    });
  });

  describe('saves nothing', () => {
    const { createObjectURL } = URL;
    let saved;
    beforeEach(() => {
      saved = 0;
      URL.createObjectURL = (blob) => (saved++, createObjectURL(blob));
    });
    afterEach(() => (URL.createObjectURL = createObjectURL));

    it('where there are no tables, and says so', async () => {
      const viewer = await showing(handmade([line('Dear customer')]), COMMAND);
      await viewer.command('exportTables');
      await until(() => noticeOf(viewer));
      await nextFrame();
      expect([noticeOf(viewer), saved]).to.eql(['No tables were found to export.', 0]);
    });

    it('when it is cancelled, which is no error', async () => {
      const { viewer } = await heldExport((viewer) => viewer.command('exportTables'), COMMAND);
      const isDisabled = () => viewer.findAll('[data-command=exportTables][aria-disabled=true]').length > 0;
      await until(isDisabled);
      await click(viewer.part('cancel-button'));
      await until(() => !isDisabled());
      await nextFrame();
      expect([noticeOf(viewer), viewer.heard('pdf-error'), saved]).to.eql([null, [], 0]);
    });
  });
});

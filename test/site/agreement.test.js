// Text, search, copying, the accessibility tree, the reader mode and tables must give the figures that are printed.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { Readings } from '../harness/node/readings.js';
import { fixture, Site } from '../harness/node/site.js';

/** An amount, a date or any other number, with its sign and symbol. A footnote's number is a figure of its own. */
const FIGURE = /[-−(]?\p{Sc}?\p{Nd}+(?:[-.,'’٫٬/:]\p{Nd}+)*[-+)]?|[⁰¹²³⁴-⁹]+/gu;
/** What the layouts have besides their tables. The statements say so in their expected.json. */
const ABOUT_LAYOUTS = {
  'hidden-text.pdf': { hidden: ['HIDDEN', '99.99', '88.88'] },
  'watermark-diagonal.pdf': { watermark: 'DUPLICATE 2024' },
  'watermark-level.pdf': { watermark: 'COPY ONLY' },
};

const read = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url));
const figuresIn = (...texts) => (texts.flat(Infinity).join('\n').match(FIGURE) ?? []).sort();
/** No-break spaces stay, so that they fail a comparison. */
const inOneLine = (text) => text.replace(/[ \t\n]+/g, ' ').trim();

/** Each of `others` takes away one equal figure. */
function without(figures, others) {
  const left = [...figures];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}

function assertNone(faults) {
  const found = Object.entries(faults).filter(([, list]) => list.length > 0);
  assert.ok(found.length === 0, found.map(([kind, list]) => `${kind}: ${JSON.stringify(list)}`).join('; '));
}

const browser = await launchBrowser();
after(() => browser.close());
const context = await browser.newContext({ viewport: { width: 500, height: 3000 } });
const site = await Site.visit(context, fixture('plain'), { attributes: 'style="height: 2900px"' });
await site.next('pdf-page-render');
const readings = await Readings.of(site);

/**
 * `printed` is the text of the page, where the fixture gives it. Otherwise `getText` stands in for it, and must have
 * the figures of `cells`. Each of `phrases` must come out as it was typed. `more` adds tests, given a way to the pages.
 */
function describeFixture(path, { printed, cells, phrases = [], hidden = [], watermark = '' }, more) {
  describe(path, () => {
    let pages, text, figures;
    before(async () => {
      pages = await readings.open(read(path));
      text = pages.map((page) => page.text).join('\n');
      figures = figuresIn(printed ?? text);
    });

    const assertSays = (
      reading,
      { wanted = figures, absent = hidden, present = [...phrases, watermark] } = {},
    ) =>
      assertNone({
        missing: without(wanted, figuresIn(reading)),
        extra: without(figuresIn(reading), wanted),
        'not as typed': present.filter((phrase) => !inOneLine(reading).includes(phrase)),
        'not left out': absent.filter((phrase) => phrase && reading.includes(phrase)),
      });

    it('getText', () => {
      assertSays(text);
      assertNone({ missing: without(figuresIn(cells), figuresIn(text)) });
    });

    it('getTables', () => {
      for (const page of pages) {
        const rows = page.tables.map(({ rows }) => rows);
        assertNone({ 'not in the text': without(figuresIn(rows), figuresIn(page.text)) });
      }
      const found = pages.flatMap(({ tables }) => tables.map(({ rows }) => rows));
      assertNone({ missing: without(figuresIn(cells), figuresIn(found)) });
    });

    it('copying', async () => assertSays(await readings.copied()));

    it('the accessibility tree', async () => assertSays(await readings.spoken()));

    it('search', async () => {
      const queries = [...new Set([...figures, ...phrases])];
      const matches = await readings.search([...queries, ...hidden]);
      // A match is wrong if its offsets hold other text, or if it runs on from one line into the next.
      const isSound = ({ page, start, end, text }) =>
        pages[page - 1].text.slice(start, end) === text && !text.includes('\n');
      const isFound = (query, at) =>
        matches[at].filter((match) => match.text.includes(query)).length >=
        Math.max(1, figures.filter((figure) => figure === query).length);
      assertNone({
        missing: queries.filter((query, at) => !isFound(query, at)),
        wrong: matches.flat().filter((match) => !isSound(match)),
        'not left out': matches.slice(queries.length).flat(),
      });
    });

    it('the reader mode', async () =>
      assertSays(await readings.reader(), {
        wanted: without(figures, figuresIn(watermark)),
        absent: [...hidden, watermark],
        present: phrases,
      }));

    more?.(() => pages);
  });
}

for (const [name, expected] of Object.entries(JSON.parse(read('statements/expected.json')))) {
  const { lines, headings, rows, beside = '', hidden, watermark = '', hasTicks } = expected;
  const withoutTicks = (text) => (hasTicks ? text.replace(/ ?[✓✔]/g, '') : text);
  const phrases = [...lines.slice(0, 2), ...headings, ...rows.flat(), lines.at(-1)].filter(Boolean);
  const about = { printed: [lines, beside, watermark], cells: rows, phrases, hidden, watermark };
  describeFixture(`statements/${name}`, about, (pages) => {
    it('has a line of text for each row', () => {
      const found = withoutTicks(pages()[0].text).split('\n').map(inOneLine);
      assert.deepEqual(
        found.filter((line) => !(beside || watermark) || lines.includes(line)),
        lines,
      );
    });

    it('has its table, cell for cell', () => {
      const found = pages()[0].tables.map((table) => [
        table.headings,
        ...table.rows.map((row) => row.map(withoutTicks)),
      ]);
      assert.deepEqual(found, [[headings, ...rows]]);
    });
  });
}

for (const [name, tables] of Object.entries(JSON.parse(read('tables/expected.json')))) {
  const cells = tables.filter(({ optional }) => !optional).map(({ rows }) => rows);
  describeFixture(`tables/${name}`, { cells, ...ABOUT_LAYOUTS[name] });
}

// Times submit → page 1 against plain pdf.js: npm run bench -- [FOLDER] [--only PART-OF-A-NAME] [--runs N]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../scripts/browser.js';
import { PDFJS, ROOT, STANDALONE } from '../scripts/paths.js';
import { serveFolders } from '../scripts/static-server.js';
import { PASSWORD, workloadFolder } from './workloads.js';

const DOCUMENTS = [
  'statement-3.aes256',
  'statement-3.rc4',
  'statement-2000.aes256',
  'scan-jpeg-20.aes256',
  'scan-jpx-4.aes256',
];
const CONTENDERS = ['secure-pdf', 'pdfjs'];
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
const TYPING_MS = 2000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, runs: { type: 'string', default: '9' } },
});
const documents = DOCUMENTS.filter((name) => name.includes(values.only));
const runs = Number(values.runs);
if (documents.length === 0) throw new Error(`--only matches none of ${DOCUMENTS.join(', ')}.`);
if (!(runs >= 1)) throw new Error('--runs must be a number from 1 up.');

const server = await serveFolders({
  '/secure-pdf/': STANDALONE,
  '/pdfjs/': PDFJS,
  '/documents/': workloadFolder(
    positionals[0],
    documents.map((name) => `${name}.pdf`),
  ),
  '/': join(ROOT, 'bench'),
});
const browser = await launchBrowser();

/** Each in a context of its own, so that no cache or compiled code carries over. */
async function measure(contender, name) {
  const page = await browser.newPage(PHONE);
  await page.goto(server.origin);
  const trial = { contender, url: `/documents/${name}.pdf`, password: PASSWORD, typingMs: TYPING_MS };
  const elapsed = await page.evaluate(
    async (trial) => (await import('/in-page.js')).timeSubmit(trial),
    trial,
  );
  await page.close();
  return elapsed;
}

const sorted = (times) => times.toSorted((a, b) => a - b);
const median = (times) => sorted(times)[times.length >> 1];
const summary = (times) =>
  `${median(times).toFixed(0)} (${sorted(times)[0].toFixed(0)}–${sorted(times).at(-1).toFixed(0)})`;

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(`Milliseconds from submit to page 1 painted: median (range) of ${runs} interleaved runs\n`);
console.log('| Document | secure-pdf | pdf.js | Ratio |\n|---|---|---|---|');
for (const name of documents) {
  const times = Object.fromEntries(CONTENDERS.map((contender) => [contender, []]));
  for (let run = 0; run < runs; run++) {
    for (const contender of run % 2 ? CONTENDERS.toReversed() : CONTENDERS)
      times[contender].push(await measure(contender, name));
  }
  const [ours, theirs] = Object.values(times);
  console.log(
    `| \`${name}\` | ${summary(ours)} | ${summary(theirs)} | ${(median(ours) / median(theirs)).toFixed(2)} |`,
  );
}
await browser.close();
server.close();

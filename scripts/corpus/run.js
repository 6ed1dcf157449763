// Opens every file of a corpus in the element and judges it: npm run corpus -- FOLDER [PART-OF-A-NAME]
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { launchBrowser } from '../browser.js';
import { ROOT, STANDALONE } from '../paths.js';
import { serveFolders } from '../static-server.js';
import { checkFile, TOLERANCE } from './check-file.js';
import { requireTools } from './reference.js';

/** A file that never settles fails, and the run goes on. */
const TIMEOUT_MS = 60_000;

const [folderArgument, filter = ''] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? '.', folderArgument ?? '');
if (!folderArgument || !existsSync(join(folder, 'manifest.json'))) {
  console.error('Name a folder that has a manifest.json: npm run corpus -- FOLDER');
  process.exit(2);
}
requireTools();
const entries = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')).filter(({ file }) =>
  file.includes(filter),
);

const server = await serveFolders({ '/secure-pdf/': STANDALONE, '/': join(ROOT, 'scripts', 'corpus') });
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
await page.goto(server.origin);
const tryFile = (request) =>
  page.evaluate(
    async ([request, timeout]) => {
      const { tryFile } = await import('/in-page.js');
      const late = new Promise((_, reject) => setTimeout(reject, timeout, new Error('it never settled')));
      return Promise.race([tryFile(request), late]);
    },
    [request, TIMEOUT_MS],
  );

const exceptions = [];
const differences = [];
const notices = [];
const copies = [];
let failed = 0;
for (const entry of entries) {
  try {
    const {
      difference,
      tool,
      exception,
      remark,
      faults = [],
      copied,
    } = await checkFile(join(folder, entry.file), entry, tryFile);
    if (exception) exceptions.push(`${entry.file}: ${exception}`);
    notices.push(...faults.map((fault) => `${entry.file}: ${fault}`));
    if (copied) copies.push(copied);
    else if (entry.scheme && !remark)
      exceptions.push(`${entry.file}: qpdf cannot decrypt it, so its unlocked copy was checked alone`);
    if (tool) differences.push(difference);
    console.log(
      `ok    ${entry.file}  ${tool ? `${difference.toFixed(3)} from ${tool}` : (remark ?? 'exception')}`,
    );
  } catch (error) {
    failed++;
    console.log(`FAIL  ${entry.file}  ${error.message}`);
  }
}
await browser.close();
server.close();

differences.sort((a, b) => a - b);
const [median, worst] = [differences[differences.length >> 1], differences.at(-1)].map((value) =>
  value?.toFixed(3),
);
console.log(
  `\nPage 1 difference: median ${median}, worst ${worst}, tolerance ${TOLERANCE}; a blank page scores 1.`,
);
console.log(`Exceptions: ${exceptions.length}`, ...exceptions.map((line) => `\n  ${line}`));
console.log(`Notices: ${notices.length}`, ...notices.map((line) => `\n  ${line}`));
const aspects = [...new Set(copies.flat())].map(
  (aspect) => `${copies.filter((copy) => copy.includes(aspect)).length} with ${aspect}`,
);
console.log(`Unlocked copies that match qpdf's: ${copies.length} (${aspects.join(', ')})`);
console.log(`corpus: ${entries.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || entries.length === 0 ? 1 : 0;

// Opens every file of some folders and judges it: npm run corpus -- FOLDER... [PART-OF-A-NAME]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { useFontSet } from '../../../scripts/font-sets.js';
import { checkFile, TOLERANCE } from './check-file.js';
import { checkPages } from './check-pages.js';
import { THRESHOLD } from './fine-difference.js';
import { requireTools } from '../other-programs.js';
import { openPage } from '../open-page.js';

const names = process.argv.slice(2);
const pathOf = (name) => resolve(process.env.INIT_CWD ?? '.', name);
const filter =
  names.length > 1 && !names.at(-1).includes('/') && !existsSync(pathOf(names.at(-1))) ? names.pop() : '';
if (names.length === 0 || !names.map(pathOf).every(existsSync)) {
  console.error('Name folders of PDFs: npm run corpus -- FOLDER... [PART-OF-A-NAME]');
  process.exit(2);
}
requireTools();
useFontSet('desktop');
const entries = names.flatMap((name) => entriesOf(pathOf(name))).filter(({ file }) => file.includes(filter));

const { inPage, close } = await openPage({ isLean: false });

const results = [];
for (const entry of entries) {
  try {
    // Only a manifest that knows a file's pages and passwords can judge the rest.
    const opened =
      entry.pages === undefined ? {} : await checkFile(entry.path, entry, inPage('/in-page.js', 'tryFile'));
    const drawn = opened.remark
      ? {}
      : await checkPages(entry.path, entry, inPage('/both-viewers.js', 'drawWithBoth'));
    results.push({ ...entry, ...opened, drawn });
    console.log(`ok    ${entry.file}  ${opened.remark ?? `${drawn.worst.toFixed()} from pdf.js`}`);
  } catch (error) {
    console.log(`FAIL  ${entry.file}  ${error.message}`);
  }
}
await close();

summarise(results);
console.log(`corpus: ${results.length} passed, ${entries.length - results.length} failed`);
process.exitCode = results.length < entries.length || entries.length === 0 ? 1 : 0;

function entriesOf(folder) {
  const manifest = join(folder, 'manifest.json');
  const listed = existsSync(manifest)
    ? JSON.parse(readFileSync(manifest, 'utf8'))
    : readdirSync(folder).flatMap((file) => (file.endsWith('.pdf') ? { file } : []));
  return listed.map((entry) => ({ ...entry, path: join(folder, entry.file) }));
}

function summarise(results) {
  const list = (title, read) => {
    const lines = results.flatMap((result) =>
      [read(result) || []].flat().map((line) => `\n  ${result.file}: ${line}`),
    );
    console.log(`${title}: ${lines.length}`, ...lines);
  };
  const pages = results.reduce((sum, { drawn }) => sum + (drawn.pages ?? 0), 0);
  const worst = Math.max(...results.map(({ drawn }) => drawn.worst ?? 0));
  console.log(
    `\nPages held against pdf.js: ${pages}. The worst match is ${worst.toFixed()}, of ${THRESHOLD} allowed.`,
  );
  list('Listed differences', ({ drawn }) => drawn.listed);
  list('Notices', ({ drawn, faults = [] }) => [...new Set([...faults, ...(drawn.notices ?? [])])]);

  const scores = results.flatMap(({ difference }) => difference ?? []).sort((a, b) => a - b);
  if (scores.length === 0) return;
  const [median, highest] = [scores[scores.length >> 1], scores.at(-1)].map((score) => score.toFixed(3));
  console.log(
    `Page 1 against Poppler and MuPDF: median ${median}, worst ${highest}, tolerance ${TOLERANCE}.`,
  );
  list('Exceptions', ({ exception, scheme, copied, remark }) => [
    ...(exception ? [exception] : []),
    ...(scheme && !copied && !remark
      ? ['qpdf cannot decrypt it, so its unlocked copy was checked alone']
      : []),
  ]);
  const copies = results.map(({ copied }) => copied).filter(Boolean);
  const aspects = [...new Set(copies.flat())].map(
    (aspect) => `${copies.filter((copy) => copy.includes(aspect)).length} with ${aspect}`,
  );
  console.log(`Unlocked copies that match qpdf's: ${copies.length} (${aspects.join(', ')})`);
}

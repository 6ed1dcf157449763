// Scores the table engine on a folder that has a manifest.json and a score.mjs: npm run tables -- FOLDER
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openPage } from '../open-page.js';

/** The lowest F1, and for each set of labels the lowest share of right rows and the most wrong ones. */
const FLOOR = { f1: 0.88, manifest: { right: 0.9, wrong: 0 }, own: { right: 0.9, wrong: 4 } };

const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '');
if (!['manifest.json', 'score.mjs'].every((name) => existsSync(join(folder, name)))) {
  console.error('Name a folder that has manifest.json and score.mjs: npm run tables -- FOLDER');
  process.exit(2);
}
const { score, summary } = await import(pathToFileURL(join(folder, 'score.mjs')));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifest = readJson(join(folder, 'manifest.json'));
const labels = readJson(new URL('labels.json', import.meta.url)).filter(({ file }) =>
  manifest.some((entry) => entry.file === file),
);

const { inPage, close } = await openPage();
const [results, times] = [{}, []];
for (const { file } of manifest) {
  const base64 = readFileSync(join(folder, file), 'base64');
  const read = await inPage('/tables/in-page.js', 'readTables')(base64);
  results[file] = read.tables;
  times.push(...read.times);
}
await close();

const [published, own] = [score(manifest, results), score(labels, results)];
const describeRows = ({ rows }) =>
  Object.entries(rows)
    .map(([verdict, count]) => `${count} ${verdict}`)
    .join(', ');
const describeTimes = (read) => {
  const sorted = times.map(read).sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.9].map((share) => sorted[Math.floor(share * sorted.length)].toFixed(1));
  return `median ${median} ms, 90th percentile ${slow} ms`;
};
console.log([...published.notRight, ...own.notRight].join('\n'));
console.log(`\n${summary(published)}\nOur own labels: ${describeRows(own)}`);
console.log(`getTables on ${times.length} pages: ${describeTimes(({ all }) => all)}`);
console.log(`The logic alone, without reading the page's text: ${describeTimes(({ logic }) => logic)}`);

const rowChecks = (name, { rows }, { right, wrong }) => [
  [
    `${name}: at least ${100 * right}% of rows are right`,
    rows.right >= right * Object.values(rows).reduce((a, b) => a + b),
  ],
  [`${name}: at most ${wrong} rows are wrong`, rows.wrong <= wrong],
];
const checks = [
  [`ICDAR F1 is at least ${FLOOR.f1}`, published.f1 >= FLOOR.f1],
  ...rowChecks("The manifest's labels", published, FLOOR.manifest),
  ...rowChecks('Our own labels', own, FLOOR.own),
];
const failed = checks.filter(([, holds]) => !holds);
for (const [name] of failed) console.log(`FAIL  ${name}`);
console.log(`tables: ${checks.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = Number(failed.length > 0);

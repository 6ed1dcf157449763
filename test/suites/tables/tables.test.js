// Scores the tables that we find against ICDAR's ground truth, and against model-labelled rows of statements.
import { readFileSync } from 'node:fs';
import { entriesOf } from '../../public-files/manifests.js';
import { checkEach, percentile, printList } from '../cases.js';
import { openPage } from '../open-page.js';
import { scoreNeighbours } from './score-neighbours.js';
import { judgeRows, VERDICTS } from './score-rows.js';

const OTHER_LABELS = JSON.parse(readFileSync(new URL('labels.json', import.meta.url), 'utf8'));

const { inPage, close } = await openPage();
const { results, atLeast, atMost } = await checkEach(entriesOf('tables'), async (entry) => ({
  ...entry,
  ...(await inPage('/tables/in-page.js', 'readTables')(readFileSync(entry.path, 'base64'))),
}));
await close();

const { f1, recall, precision } = scoreNeighbours(results.filter(({ truth }) => truth));
const rowsOf = (labelsOf) =>
  results.flatMap((result) => judgeRows(result.name, labelsOf(result) ?? [], result.tables));
const manifestRows = rowsOf(({ labels }) => labels);
const otherRows = rowsOf(({ file }) => OTHER_LABELS.find((entry) => entry.file === file)?.labels);
const count = (rows, wanted) => rows.filter(({ verdict }) => verdict === wanted).length;

await atLeast('ICDAR F1', f1, 0.95);
await atLeast("Right rows of the manifest's labels", count(manifestRows, 'right'), 34);
await atMost("Wrong rows of the manifest's labels", count(manifestRows, 'wrong'), 0);
await atLeast('Right rows of labels.json', count(otherRows, 'right'), 105);
await atMost('Wrong rows of labels.json', count(otherRows, 'wrong'), 4);
if (results.length > 0) printSummary();

function printSummary() {
  const times = results.flatMap(({ times }) => times);
  const describeRows = (rows) => VERDICTS.map((verdict) => `${count(rows, verdict)} ${verdict}`).join(', ');
  const [median, slow] = [0.5, 0.9].map((share) => percentile(times, share).toFixed(1));
  console.log(`ICDAR F1 ${f1.toFixed(3)} (recall ${recall.toFixed(3)}, precision ${precision.toFixed(3)})`);
  console.log(`Rows of the manifest's labels: ${describeRows(manifestRows)}`);
  console.log(`Rows of labels.json: ${describeRows(otherRows)}`);
  printList(
    'Rows that are not right',
    [...manifestRows, ...otherRows].flatMap(({ verdict, row }) =>
      verdict === 'right' ? [] : `${verdict}: ${row}`,
    ),
  );
  console.log(`getTables on ${times.length} pages: median ${median} ms, 90th percentile ${slow} ms`);
}

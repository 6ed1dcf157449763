// Gets the public test files from their repositories: npm run fetch -- [SET...] [--host URL]
import { parseArgs } from 'node:util';
import { fetchFiles } from '../test/public-files/fetch-files.js';
import { entriesOf, FOLDER, SETS } from '../test/public-files/manifests.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { host: { type: 'string', default: 'https://raw.githubusercontent.com' } },
});
const sets = positionals.length > 0 ? positionals : SETS;
const unknown = sets.find((set) => !SETS.includes(set));
if (unknown) throw new Error(`There is no set "${unknown}". The sets are ${SETS.join(', ')}.`);

const counts = { present: 0, fetched: 0, derived: 0, skipped: 0, failed: 0 };
for await (const { name, outcome, remark = '' } of fetchFiles(sets.flatMap(entriesOf), values.host)) {
  counts[outcome]++;
  if (outcome !== 'present') console.log(`${outcome.padEnd(8)} ${name}  ${remark}`.trimEnd());
}
const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
console.log(`\n${FOLDER}: ${totals.join(', ')}`);
process.exitCode = Number(counts.failed > 0);

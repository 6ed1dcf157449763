// Compares the element with bare pdf.js and PDFium: npm run bench -- [FOLDER] [--only PART-OF-A-NAME] [--runs N]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Lab } from './lab.js';
import { BLANKNESS } from './measures/blankness.js';
import { ENGINES } from './measures/engines.js';
import { EXPORT } from './measures/export.js';
import { HIGHLIGHTS } from './measures/highlights.js';
import { MEMORY } from './measures/memory.js';
import { NETWORK } from './measures/network.js';
import { OPENING } from './measures/opening.js';
import { READING } from './measures/reading.js';
import { SMOOTHNESS } from './measures/smoothness.js';
import { workloadFolder } from './workloads.js';

const MEASURES = {
  ...OPENING,
  ...NETWORK,
  ...SMOOTHNESS,
  ...BLANKNESS,
  ...READING,
  ...MEMORY,
  ...EXPORT,
  ...HIGHLIGHTS,
  ...ENGINES,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', multiple: true, default: [''] },
    runs: { type: 'string', default: '7' },
  },
});
const names = Object.keys(MEASURES).filter((name) => values.only.some((part) => name.includes(part)));
const runs = Number(values.runs);
if (names.length === 0) throw new Error(`--only matches none of: ${Object.keys(MEASURES).join(', ')}.`);
if (!(runs >= 1)) throw new Error('--runs must be a number from 1 up.');

const lab = await Lab.open(workloadFolder(positionals[0]), runs);
console.log(
  `Chromium ${lab.browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${runs}\n`,
);
console.log('| Measure | Figures | Result | Must, aim | |\n|---|---|---|---|---|');
try {
  for (const name of names) console.log(await MEASURES[name](lab));
} finally {
  await lab.close();
}

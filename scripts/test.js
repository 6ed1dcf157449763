// Runs the suites named, or else those of `npm test`: test.js [SUITE...] [--sample SHARE] [--seed N] [--only PART-OF-A-NAME]
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { parseArgs } from 'node:util';
import { ROOT } from './paths.js';

const LONGEST_CAUSE = 600;

const ON_PUBLIC_FILES = ['amounts', 'corpus', 'damage', 'forms', 'pkits', 'signatures', 'tables'];
const SUITES = {
  unit: () => inNode(['test'], { suffix: '.unit.test.js' }),
  elements: inBrowser,
  site: () => inNode(['test/scripts', 'test/site']),
  browsers: () => inNode(['test/browsers'], { concurrency: 1 }),
  spreadsheet: () => inNode(['test/spreadsheet']),
  hosts: () => inNode(['test/hosts'], { concurrency: 1 }),
  package: () => inNode(['test/package'], { concurrency: 1 }),
  fetch: () => inNode(['test/public-files']),
  ...Object.fromEntries(
    ON_PUBLIC_FILES.map((name) => [name, () => inNode([`test/suites/${name}`], { timeout: 3_600_000 })]),
  ),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: 'string', default: '1' }, seed: { type: 'string' }, only: { type: 'string' } },
});
const suites = positionals.length > 0 ? positionals : ['unit', 'elements', 'site'];
const share = Number(values.sample);
const unknown = suites.find((suite) => !Object.hasOwn(SUITES, suite));
if (unknown)
  throw new Error(`There is no suite "${unknown}". The suites are ${Object.keys(SUITES).join(', ')}.`);
if (!(share > 0 && share <= 1)) throw new Error('--sample takes a share above 0 and up to 1, such as 0.25.');
if (values.only && !suites.every((suite) => ON_PUBLIC_FILES.includes(suite)))
  throw new Error(`--only is for these suites: ${ON_PUBLIC_FILES.join(', ')}.`);
// test/harness/node/sample.js reads this in each test file's process.
process.env.TEST_SELECTION = JSON.stringify({ share, seed: values.seed, only: values.only });

process.chdir(ROOT);
const outcomes = [];
for (const suite of suites) outcomes.push(...(await SUITES[suite]()));

const failures = outcomes.filter(({ passed }) => !passed);
const skipped = outcomes.filter(({ isSkipped }) => isSkipped).length;
console.log(['', ...failures.map(inOneLine), `${skipped} skipped`].join('\n'));
console.log(`${outcomes.length - skipped - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;

/** A failure on one line, which the CI scripts repeat in their summary. */
function inOneLine({ file = '', name, error }) {
  const place = (file.endsWith('.test.js') && /\.test\.js(?:\?[^:]*)?(:\d+)/.exec(error?.stack)?.[1]) || '';
  const cause = (error?.message ?? 'It did not run.').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
  return `FAIL  ${relative(ROOT, file)}${place}  ${name}: ${cause}`;
}

async function inBrowser() {
  const testsOf = ({ tests, suites }) => [...tests, ...suites.flatMap(testsOf)];
  const { startTestRunner } = await import('@web/test-runner');
  const runner = await startTestRunner({ autoExitProcess: false, readCliArgs: false });
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].flatMap(({ testFile: file, passed, errors, testResults }) => {
    const tests = testResults ? testsOf(testResults).map((test) => ({ file, ...test })) : [];
    // A file that does not load has no tests to fail.
    return passed || tests.some((test) => !test.passed)
      ? tests
      : [...tests, { file, name: 'the whole file', passed: false, error: errors[0] }];
  });
}

async function inNode(folders, { suffix = '.test.js', concurrency = 2, timeout = 1_500_000 } = {}) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(suffix) && !name.includes('node_modules'))
      .map((name) => join(ROOT, folder, name)),
  );
  const results = [];
  const note =
    (passed) =>
    ({ file, name, skip, details: { type, error } }) =>
      (type !== 'suite' || !passed || skip) &&
      results.push({
        file,
        name,
        passed,
        isSkipped: Boolean(skip),
        error: error?.cause?.stack ? error.cause : error,
      });
  const events = run({ files, concurrency, timeout })
    .on('test:pass', note(true))
    .on('test:fail', note(false));
  await finished(events.compose(new spec()).on('data', (text) => process.stdout.write(text)));
  return results;
}

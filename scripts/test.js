// Runs the suites named, or with none, the usual ones.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { ROOT } from './paths.js';

const LONGEST_CAUSE = 600;

const SUITES = {
  unit: () => inNode(['test'], { suffix: '.unit.test.js' }),
  elements: inBrowser,
  site: () => inNode(['test/scripts', 'test/site']),
  browsers: () => inNode(['test/browsers'], { concurrency: 1 }),
  spreadsheet: () => inNode(['test/spreadsheet']),
  hosts: () => inNode(['test/hosts'], { concurrency: 1 }),
  package: () => inNode(['test/package'], { concurrency: 1 }),
};

process.chdir(ROOT);
const named = process.argv.slice(2);
const outcomes = [];
for (const suite of named.length > 0 ? named : ['unit', 'elements', 'site'])
  outcomes.push(...(await SUITES[suite]()));

const failures = outcomes.filter(({ passed }) => !passed);
console.log(['', ...failures.map(inOneLine)].join('\n'));
console.log(`tests: ${outcomes.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;

/** As `.ci/run` repeats it, with the line of the test where the stack has it. */
function inOneLine({ file = '', name, error }) {
  const place = /\.test\.js(?:\?[^:]*)?(:\d+)/.exec(error?.stack)?.[1] ?? '';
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

async function inNode(folders, { suffix = '.test.js', concurrency = 2 } = {}) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(suffix) && !name.includes('node_modules'))
      .map((name) => join(ROOT, folder, name)),
  );
  const results = [];
  const note =
    (passed) =>
    ({ file, name, details: { type, error } }) =>
      (type !== 'suite' || !passed) &&
      results.push({ file, name, passed, error: error?.cause?.stack ? error.cause : error });
  const events = run({ files, concurrency, timeout: 1_500_000 })
    .on('test:pass', note(true))
    .on('test:fail', note(false));
  await finished(events.compose(new spec()).on('data', (text) => process.stdout.write(text)));
  return results;
}

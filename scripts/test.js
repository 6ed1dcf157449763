// Runs the tests in Node of the folders named. With none, it runs the browser tests and then the usual folders.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';
import { ROOT } from './paths.js';

const LONGEST_CAUSE = 600;

process.chdir(ROOT);
const folders = process.argv.slice(2);
const outcomes =
  folders.length > 0
    ? await inNode(folders)
    : [...(await inBrowser()), ...(await inNode(['logic', 'scripts', 'site']))];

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

async function inNode(folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(join('test', folder))
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => join(ROOT, 'test', folder, name)),
  );
  const results = [];
  const note =
    (passed) =>
    ({ file, name, details: { type, error } }) =>
      (type !== 'suite' || !passed) &&
      results.push({ file, name, passed, error: error?.cause?.stack ? error.cause : error });
  const events = run({ files, timeout: 900_000 }).on('test:pass', note(true)).on('test:fail', note(false));
  await finished(events.compose(new spec()).on('data', (text) => process.stdout.write(text)));
  return results;
}

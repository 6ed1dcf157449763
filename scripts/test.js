// Runs the tests in Node of the folders named. With none, it runs the browser tests and then the usual folders.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';
import { ROOT } from './paths.js';

process.chdir(ROOT);
const folders = process.argv.slice(2);
const outcomes =
  folders.length > 0
    ? await inNode(folders)
    : [...(await inBrowser()), ...(await inNode(['scripts', 'site']))];

const failed = outcomes.filter((passed) => !passed).length;
console.log(`\ntests: ${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

async function inBrowser() {
  const testsOf = ({ tests, suites }) => [...tests, ...suites.flatMap(testsOf)];
  const runner = await startTestRunner({ autoExitProcess: false, readCliArgs: false });
  await new Promise((resolve) => runner.on('stopped', resolve));
  return [...runner.sessions.all()].flatMap(({ passed, testResults }) => {
    const results = testResults ? testsOf(testResults).map((test) => test.passed) : [];
    // A file that does not load has no tests to fail.
    return passed || results.includes(false) ? results : [...results, false];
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
    ({ details }) =>
      (details.type !== 'suite' || !passed) && results.push(passed);
  const events = run({ files, timeout: 900_000 }).on('test:pass', note(true)).on('test:fail', note(false));
  await finished(events.compose(new spec()).on('data', (text) => process.stdout.write(text)));
  return results;
}

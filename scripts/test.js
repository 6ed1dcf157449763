// Runs the browser tests, then those that need Node, and ends with the count of both.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { startTestRunner } from '@web/test-runner';
import { ROOT } from './paths.js';

const outcomes = [];
const testsOf = ({ tests, suites }) => [...tests, ...suites.flatMap(testsOf)];

process.chdir(ROOT);
const runner = await startTestRunner({ autoExitProcess: false, readCliArgs: false });
await new Promise((resolve) => runner.on('stopped', resolve));
for (const { passed, testResults } of runner.sessions.all()) {
  const results = testResults ? testsOf(testResults).map((test) => test.passed) : [];
  // A file that does not load has no tests to fail.
  outcomes.push(...results, ...(passed || results.includes(false) ? [] : [false]));
}

const files = ['scripts', 'site'].flatMap((folder) =>
  readdirSync(join('test', folder)).map((name) => join(ROOT, 'test', folder, name)),
);
const events = run({ files, timeout: 300_000 });
events.on('test:pass', () => outcomes.push(true)).on('test:fail', () => outcomes.push(false));
await finished(events.compose(new spec()).on('data', (text) => process.stdout.write(text)));

const failed = outcomes.filter((passed) => !passed).length;
console.log(`\ntests: ${outcomes.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

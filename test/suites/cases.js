// What the suites on public files share: sampling, skipping what is missing, and limits on a whole run's results.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { sample, SELECTION } from '../harness/node/sample.js';
import { sha256Of } from '../public-files/manifests.js';

/**
 * Runs `check(case)` as a test for each case that the options select. A case is a manifest entry, or has a `name` and the entries that it `needs`.
 * Resolves to what the checks returned, and to `atLeast` and `atMost`, which test a figure of the whole suite. A sample has no such tests.
 */
export async function checkEach(cases, check) {
  const matching = cases.filter(({ name }) => name.includes(SELECTION.only));
  assert.ok(matching.length > 0, `No case has "${SELECTION.only}" in its name.`);
  const chosen = sample(matching, ({ name }) => name);

  const results = [];
  let isIncomplete = false;
  for (const each of chosen) {
    const needs = each.needs ?? [each];
    const missing = needs.find(({ path }) => !existsSync(path));
    isIncomplete ||= Boolean(missing);
    await test(each.name, { skip: missing && `${missing.path} is missing` }, async () => {
      for (const { path, sha256 } of needs.filter(({ generated }) => !generated))
        assert.ok(sha256Of(readFileSync(path)) === sha256, `${path} is not the file in the manifest`);
      results.push(await check(each));
    });
  }

  const limit = (words, holds) => async (name, value, bound) => {
    if (chosen.length < cases.length) return;
    await test(`${name}: ${words} ${bound}`, { skip: isIncomplete && 'it needs every file' }, () =>
      assert.ok(holds(value, bound), `It is ${value}.`),
    );
  };
  return {
    results,
    atLeast: limit('at least', (value, floor) => value >= floor),
    atMost: limit('at most', (value, ceiling) => value <= ceiling),
  };
}

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** `share` is 0.5 for the median. It is NaN if there are no numbers. */
export const percentile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.min(Math.floor(share * numbers.length), numbers.length - 1)] ?? NaN;

export const printList = (title, lines) => console.log([`${title}: ${lines.length}`, ...lines].join('\n  '));

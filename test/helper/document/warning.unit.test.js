import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ENGLISH_WARNINGS } from '../../../src/helper/drawing/warning-band.ts';
import { warningToCarry } from '../../../src/helper/document/warning.ts';
import { summarise } from '../../../src/loader/features/signatures/verdict.ts';
import { ENGLISH } from '../../../src/loader/ui/language/tables/en.ts';

test("the helper's English is the viewer's", () => {
  for (const [key, text] of Object.entries(ENGLISH_WARNINGS)) assert.equal(text, ENGLISH[key]);
});

test('an output carries what the line says, for any two signatures', () => {
  const kinds = ['signature', 'timestamp'].flatMap((kind) =>
    ['intact', 'broken', 'unchecked'].flatMap((integrity) =>
      ['trusted', 'unknown', 'expired', 'revoked'].flatMap((identity) =>
        ['none', 'content'].map((changesAfter) => ({ kind, integrity, identity, changesAfter, changes: [] })),
      ),
    ),
  );
  for (const all of [[], ...kinds.flatMap((first) => [[first], ...kinds.map((second) => [first, second])])]) {
    const said = summarise(all).keys.find((key) => key in ENGLISH_WARNINGS);
    assert.equal(warningToCarry(all), said, JSON.stringify(all));
  }
});

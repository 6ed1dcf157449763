import assert from 'node:assert/strict';
import { test } from 'node:test';
import { planPreviews } from '../../../../src/loader/view/painting/preview-plan.ts';

const OUTLOOK = {
  pageCount: 100,
  first: 10,
  last: 11,
  direction: 1,
  speed: 0,
  drawMs: 50,
  mayDrawAhead: true,
};
const CASES = {
  'at rest, many ahead and then two behind': [{}, [12, 13, 14, 15, 16, 17, 18, 19, 9, 8]],
  'fewer of heavy pages': [{ drawMs: 2000 }, [12, 9]],
  'none beyond the ends': [{ pageCount: 3, first: 1, last: 2 }, [3]],
  'moving, those in view and then those that are coming': [{ speed: 0.003 }, [10, 11, 12, 13, 14]],
  'the same backwards': [{ speed: 0.003, direction: -1 }, [11, 10, 9, 8, 7]],
  'last those that would be too late': [{ speed: 0.003, drawMs: 700 }, [12, 13, 14, 11, 10]],
  'none in a fling that the device cannot keep up with': [{ speed: 0.02, drawMs: 250 }, []],
  'all in one that it nearly can': [{ speed: 0.02, drawMs: 70, pageCount: 13 }, [11, 12, 13, 10]],
  'only those in view, if the host wants none drawn ahead': [{ speed: 0.003, mayDrawAhead: false }, [10, 11]],
};
for (const [name, [change, pages]] of Object.entries(CASES))
  test(`previews are planned: ${name}`, () =>
    assert.deepEqual(planPreviews({ ...OUTLOOK, ...change }), pages));

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { waitFor } from './wait.js';

test('a wait that fails says what it was waiting for, as things stand then', async () => {
  let status = 'loading';
  const waiting = waitFor(() => `pdf-load (${status})`, new Promise(() => {}), 1);
  status = 'locked';
  await assert.rejects(waiting, { message: 'Timed out waiting for pdf-load (locked).' });
});

test('a wait that ends in time gives its result or its error', async () => {
  assert.equal(await waitFor('a number', Promise.resolve(4)), 4);
  await assert.rejects(waitFor('a number', Promise.reject(new Error('None'))), { message: 'None' });
});

// Fixtures and downloads. Unit tests import this in Node, where all but the mock server works.
import { fromLatin1, latin1 } from './pdf/handmade.js';

export const fixtureUrl = (name) => new URL(`../fixtures/files/${name}`, import.meta.url);

export const bytesOf = (name) => readFixture(`${name}.pdf`);

export async function readFixture(name) {
  const url = fixtureUrl(name);
  if (url.protocol === 'file:') return new Uint8Array(await (await import('node:fs/promises')).readFile(url));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`There is no fixture ${name}.`);
  return bytesIn(response);
}

/** Of a blob or a response. */
export const bytesIn = async (body) => new Uint8Array(await body.arrayBuffer());

export { fromLatin1, latin1 };
export const toBase64 = (bytes) => btoa(latin1(bytes));
export const base64Of = async (name) => toBase64(await bytesOf(name));

/** A fixture with some text swapped for other text of the same length, so that its offsets still hold. */
export async function edited(name, from, to) {
  const text = latin1(await bytesOf(name));
  if (!text.includes(from) || to.length > from.length) throw new Error(`${name} cannot take that edit.`);
  return fromLatin1(text.replace(from, to.padEnd(from.length)));
}

export async function mockUrl(path) {
  const { executeServerCommand } = await import('@web/test-runner-commands');
  return `${await executeServerCommand('mock-origin')}/${path}`;
}

/** A download that stops half way until it is released, or with `endless`, one that never stops. */
export async function heldDownload(route = 'held') {
  const id = crypto.randomUUID();
  const call = async (action) => fetch(await mockUrl(`${action}/${id}`));
  return {
    url: await mockUrl(`${route}/${id}`),
    release: () => call('release'),
    closed: () => call('closed'),
    drop: () => call('drop'),
  };
}

/** The error that a promise rejects with. */
export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('It succeeded, and should have failed.')),
    (error) => error,
  );

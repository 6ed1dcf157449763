import { openDocument } from '../../dist/standalone/helper.js';
import { bytesOf } from './files.js';

const opened = [];
afterEach(() => opened.splice(0).forEach((document) => document.close()));

/** `openDocument`, closed after the test. */
export async function open(source, options) {
  opened.push(await openDocument(source, options));
  return opened.at(-1);
}

export const openFixture = async (name, password) => open(await bytesOf(name), { password });

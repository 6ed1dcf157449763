// Runs in the browser: opens a form, and fills it in, as a host would.
import { toBase64 } from '../base64.js';

let viewer;

export async function open({ base64, password }) {
  viewer?.remove();
  viewer = Object.assign(document.createElement('secure-pdf'), { base64, fillForms: true });
  document.body.append(viewer);
  if (!(await viewer.unlock(password))) throw new Error('It did not open.');
  return { fields: await viewer.getFormFields(), signatures: await viewer.getSignatures() };
}

/** Resolves to the copy, in Base64. */
export async function fillIn(values) {
  await viewer.setFormValues(values);
  return toBase64(await viewer.getFilledCopy());
}

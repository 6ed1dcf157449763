import { blobOf, nextPaint, PASSWORD, prepare, sleep, time, TYPING_MS } from './shared.js';

const KEY_MS = 150;
/** From the last key to Submit. */
const SUBMIT_MS = 300;

/** The password is put in the field with no key or input event, so nothing is prepared before Submit. */
export async function timeSubmit({ contender, name, isWrong = false }) {
  const { submit } = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS);
  return time(() => submit(isWrong ? '1234' : PASSWORD), !isWrong);
}

/** A peer gets the password only at Submit. */
export async function timeTyped({ contender, name }) {
  const { type, submit } = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS - (PASSWORD.length - 1) * KEY_MS - SUBMIT_MS);
  for (let length = 1; length <= PASSWORD.length; length++) {
    type?.(PASSWORD.slice(0, length));
    await sleep(length < PASSWORD.length ? KEY_MS : SUBMIT_MS);
  }
  return time(() => submit(PASSWORD));
}

export async function timeUnlock({ contender, name }) {
  const { submit, unlock = submit } = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS);
  return time(() => unlock(PASSWORD));
}

/** From the arrival of an unencrypted file, for which the engine has waited as long as a user types. */
export async function timeArrival({ name }) {
  const bytes = new Uint8Array(await (await blobOf(name)).arrayBuffer());
  const { mount } = await import('../contenders/secure-pdf.js');
  let body;
  const { sharp } = mount({
    source: new Response(new ReadableStream({ start: (controller) => (body = controller) })),
  });
  await sleep(TYPING_MS + 500);
  return time(() => {
    body.enqueue(bytes);
    body.close();
    return sharp(1);
  });
}

export async function timeDownload({ src }) {
  const { mount } = await import('../contenders/secure-pdf.js');
  return time(() => mount({ src, password: PASSWORD }).sharp(1));
}

export async function openBase64({ name }) {
  const base64 = new Uint8Array(await (await blobOf(name)).arrayBuffer()).toBase64();
  const { mount } = await import('../contenders/secure-pdf.js');
  await sleep(500);
  performance.mark('opening');
  const viewer = mount({ base64 });
  await viewer.next('pdf-password');
  await sleep(TYPING_MS);
  await viewer.submit(PASSWORD);
  await nextPaint();
}

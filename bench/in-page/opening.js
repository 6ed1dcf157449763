import { blobOf, nextPaint, PASSWORD, prepare, sleep, time, TYPING_MS } from './shared.js';

export async function timeSubmit({ contender, name, isWrong = false }) {
  const { submit } = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS);
  return time(() => submit(isWrong ? '1234' : PASSWORD), !isWrong);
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

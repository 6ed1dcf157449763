// Runs in the browser. A contender's `prepare` loads its engine, tries the file with no password, and gives back
// `submit`, which resolves to the canvas of page 1 or to `null`, and `show`, which does the same for another page.
const PASSWORD = '4821';
const TYPING_MS = 2000;

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const blobOf = async (name) => (await fetch(`/documents/${name}.pdf`)).blob();
/** A canvas only records its commands, and draws them in the next frame, so that frame counts. */
const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function prepare(contender, source) {
  return (await import(`./contenders/${contender}.js`)).prepare(source);
}

async function time(action, isInkWanted = true) {
  const start = performance.now();
  const canvas = await action();
  await nextPaint();
  const elapsed = performance.now() - start;
  if (isInkWanted !== Boolean(canvas && hasInk(canvas))) throw new Error('The page is not as it should be.');
  return elapsed;
}

/** At the full width of the screen, less any margin. */
function hasInk(canvas) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
  return (
    canvas.width > 0.95 * innerWidth * devicePixelRatio &&
    data.some((value, at) => at % 4 === 0 && value < 128 && data[at + 3] === 255)
  );
}

export async function timeSubmit({ contender, name, isWrong = false }) {
  const { submit } = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS);
  return time(() => submit(isWrong ? '1234' : PASSWORD), !isWrong);
}

/** From the arrival of an unencrypted file, for which the engine has waited as long as a user types. */
export async function timeArrival({ name }) {
  const bytes = new Uint8Array(await (await blobOf(name)).arrayBuffer());
  const { mount } = await import('./contenders/secure-pdf.js');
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
  const { mount } = await import('./contenders/secure-pdf.js');
  return time(() => mount({ src, password: PASSWORD }).sharp(1));
}

export async function openBase64({ name }) {
  const base64 = new Uint8Array(await (await blobOf(name)).arrayBuffer()).toBase64();
  const { mount } = await import('./contenders/secure-pdf.js');
  await sleep(500);
  performance.mark('opening');
  const viewer = mount({ base64 });
  await viewer.next('pdf-password');
  await sleep(TYPING_MS);
  await viewer.submit(PASSWORD);
  await nextPaint();
}

let open;
export async function load({ contender, name }) {
  const source = await blobOf(name);
  await import(`./contenders/${contender}.js`);
  open = async () => {
    const reader = await prepare(contender, source);
    await reader.submit(PASSWORD);
    return reader;
  };
}

/** Shows each of these pages of the loaded document, and resolves to the milliseconds that it all took. */
export async function readThrough({ pages }) {
  const start = performance.now();
  const { show } = await open();
  for (const page of pages) await show(page).then(nextPaint);
  return performance.now() - start;
}

/** Exports the tables of the loaded document. The file stays in the page, for `exportedText`. */
let exported;
export async function exportTables() {
  const { element } = await open();
  const start = performance.now();
  exported = await element.exportTables();
  return performance.now() - start;
}

export async function exportedText() {
  if (exported.unreadPages.length > 0) throw new Error(`These pages were not read: ${exported.unreadPages}.`);
  return exported.blob.text();
}

export async function canvasMegabytes({ name, pages }) {
  const canvases = new Set();
  const { getContext } = HTMLCanvasElement.prototype;
  let most = 0;
  const count = () =>
    (most = Math.max(
      most,
      [...canvases].reduce((sum, { width, height }) => sum + 4 * width * height, 0),
    ));
  HTMLCanvasElement.prototype.getContext = function (...options) {
    canvases.add(this);
    count();
    return getContext.apply(this, options);
  };
  const { submit, element, sharp } = await prepare('secure-pdf', await blobOf(name));
  await submit(PASSWORD);
  for (const zoom of [1, 1.2, 2, 5]) {
    element.zoom = zoom;
    for (const page of pages) {
      element.goToPage(page);
      await sharp(page);
      // With two pages in view, each has a close-up.
      element.shadowRoot.querySelector('[part=viewport]').scrollBy(0, -innerHeight / 2);
      await sleep(500);
      count();
    }
  }
  return most / 1e6;
}

let frames;
export async function watchFrames({ name, isWhileTouched }) {
  await (await prepare('secure-pdf', await blobOf(name))).submit(PASSWORD);
  await sleep(1000);
  frames = [];
  let [last, fingers] = [0, 0];
  for (const type of ['touchstart', 'touchend'])
    addEventListener(type, ({ touches }) => (fingers = touches.length), true);
  requestAnimationFrame(function note(now) {
    if (last) frames.push(now - last);
    last = fingers > 0 || !isWhileTouched ? now : 0;
    requestAnimationFrame(note);
  });
}

/** The share of frames that were over 33 ms, in per cent. */
export function slowFrames() {
  return (100 * frames.filter((length) => length > 33).length) / frames.length;
}

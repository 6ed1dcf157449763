// A contender's `prepare` loads its engine, tries the file with no password, and gives back
// `submit`, which resolves to the canvas of page 1 or to `null`, and `show`, which does the same for another page.
export const PASSWORD = '4821';
export const TYPING_MS = 2000;

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const blobOf = async (name) => (await fetch(`/documents/${name}.pdf`)).blob();
/** A canvas only records its commands, and draws them in the next frame, so that frame counts. */
export const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function prepare(contender, source) {
  return (await import(`../contenders/${contender}.js`)).prepare(source);
}

export async function time(action, isInkWanted = true) {
  // The mark finds this moment in a profile.
  const start = performance.mark('start').startTime;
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
    canvas.width > 0.95 * document.body.clientWidth * devicePixelRatio &&
    data.some((value, at) => at % 4 === 0 && value < 128 && data[at + 3] === 255)
  );
}

/** A contender with page 1 of this document on the screen. */
export async function openIn(contender, name) {
  const reader = await prepare(contender, await blobOf(name));
  await sleep(TYPING_MS);
  await time(() => reader.submit(PASSWORD));
  return reader;
}

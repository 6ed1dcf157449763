// Runs in the browser: one contender, one document, one measurement.

/** A contender's `prepare` loads its engine and tries the file with no password, then gives back `submit`. */
export async function timeSubmit({ contender, url, password, typingMs }) {
  const { prepare } = await import(`./contenders/${contender}.js`);
  const submit = await prepare(url, password);
  await new Promise((resolve) => setTimeout(resolve, typingMs));

  const start = performance.now();
  const canvas = await submit();
  await nextPaint();
  const elapsed = performance.now() - start;

  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
  if (!data.some((value, at) => at % 4 === 0 && value < 128 && data[at + 3] === 255))
    throw new Error(`${contender} drew a blank page.`);
  return elapsed;
}

/** A canvas only records its commands, and draws them in the next frame, so that frame counts. */
function nextPaint() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

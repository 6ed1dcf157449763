// Judges from the frames that a browser has shown whether the middle of the screen was blank.

/** In CSS pixels. It is taller than the margins and the gap between two pages. */
const MIDDLE = { x: 44, y: 362, width: 300, height: 120 };
/** The difference in brightness along a row that counts as ink. A gap between pages is the same all along. */
const CONTRAST = 32;
/** Enough rows to rule out a spinner's edge or a stray line. */
const INKED_ROWS = 0.08;

/** The middle of the screen, at this many pixels to a CSS pixel. */
export const middleAt = (ratio) =>
  Object.fromEntries(Object.entries(MIDDLE).map(([name, length]) => [name, length * ratio]));

/** `data` has four bytes for each pixel and `stride` for each row. `area` is the part to look at, in those pixels. */
export function isBlank(data, stride, area) {
  let inked = 0;
  for (let y = area.y; y < area.y + area.height; y++) {
    let [darkest, lightest] = [255, 0];
    for (let x = area.x; x < area.x + area.width; x++) {
      const green = data[y * stride + 4 * x + 1];
      darkest = Math.min(darkest, green);
      lightest = Math.max(lightest, green);
    }
    if (lightest - darkest >= CONTRAST) inked++;
  }
  return inked < INKED_ROWS * area.height;
}

/** In per cent of the time from `start` to `end`. Each of `frames`, `{ time, isBlank }`, is on the screen until the next. */
export function blankShare(frames, start, end) {
  const within = (time) => Math.min(end, Math.max(start, time));
  const blank = frames.reduce(
    (sum, { time, isBlank }, index) =>
      sum + isBlank * (within(frames[index + 1]?.time ?? end) - within(time)),
    0,
  );
  return (100 * blank) / (end - start);
}

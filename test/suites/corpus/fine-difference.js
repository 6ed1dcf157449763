// Where two pictures of a page differ, finely enough to see one wrong digit. It runs in Node and in the browser.

/** Pixels a point at which pages are compared. */
export const SCALE = 3;
/** Differences are averaged over squares of this side, so that those of antialiasing cancel out. */
const WINDOW = 3;
/** Of 255, in any colour channel. */
export const THRESHOLD = 48;
/** The side of the tiles by which places are reported. */
export const TILE = 24;

/** Takes two RGBA pictures of one size. Returns the largest difference, and the corner of each tile that is over the threshold. */
export function fineDifference(a, b) {
  const { width, height } = a;
  if (width !== b.width || height !== b.height)
    throw new Error(`One picture is ${width} × ${height}, and the other ${b.width} × ${b.height}.`);
  const [first, second] = [a, b].map(
    ({ data }) => new Uint32Array(data.buffer, data.byteOffset, width * height),
  );
  const tiles = new Map();
  let worst = 0;
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      if (first[y * width + x] === second[y * width + x]) continue;
      const difference = differenceAround(a, b, x, y);
      worst = Math.max(worst, difference);
      if (difference <= THRESHOLD) continue;
      const tile = { x: x - (x % TILE), y: y - (y % TILE) };
      tiles.set(tile.y * width + tile.x, tile);
    }
  }
  return { worst, tiles: [...tiles.values()] };
}

function differenceAround({ data: a, width }, { data: b }, x, y) {
  let [red, green, blue] = [0, 0, 0];
  for (let row = 0; row < WINDOW; row++) {
    const start = 4 * ((y - 1 + row) * width + x - 1);
    for (let at = start; at < start + 4 * WINDOW; at += 4) {
      red += a[at] - b[at];
      green += a[at + 1] - b[at + 1];
      blue += a[at + 2] - b[at + 2];
    }
  }
  return Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)) / WINDOW ** 2;
}

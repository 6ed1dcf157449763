// How far two pictures of a page differ, measured against how much ink they hold.

/**
 * 0 for the same picture, and 1 when one is blank or their ink lies in different places.
 * Ink is averaged over square cells, `columns` of them across, so that antialiasing and hinting do not count.
 */
export function inkDifference(a, b, columns) {
  const rows = Math.max(1, Math.round((columns * a.height) / a.width));
  const [first, second] = [inkByCell(a, columns, rows), inkByCell(b, columns, rows)];
  let apart = 0;
  let together = 0;
  first.forEach((ink, cell) => {
    apart += Math.abs(ink - second[cell]);
    together += ink + second[cell];
  });
  return together === 0 ? 0 : apart / together;
}

/** The same score for some square tiles of the two pictures, each averaged over its quarters. */
export function inkDifferenceIn(tiles, side, a, b) {
  const inkOf = ({ width, height, data }, left, top) => {
    let ink = 0;
    for (let y = top; y < Math.min(height, top + side / 2); y++)
      for (let x = left; x < Math.min(width, left + side / 2); x++)
        for (let channel = 0; channel < 3; channel++) ink += 255 - data[4 * (y * width + x) + channel];
    return ink;
  };
  let [apart, together] = [0, 0];
  for (const { x, y } of tiles) {
    for (const [left, top] of [x, x + side / 2].flatMap((left) =>
      [y, y + side / 2].map((top) => [left, top]),
    )) {
      const [first, second] = [a, b].map((picture) => inkOf(picture, left, top));
      apart += Math.abs(first - second);
      together += first + second;
    }
  }
  return together === 0 ? 0 : apart / together;
}

export function isBlank({ data }) {
  return data.every((value) => value === 255);
}

export function hasSameShape(a, b) {
  return Math.abs(a.height / a.width / (b.height / b.width) - 1) < 0.01;
}

/** Each colour channel apart, so that the wrong colour in the right place is a difference too. */
function inkByCell({ width, height, data }, columns, rows) {
  const cells = new Float64Array(columns * rows * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const cell = Math.floor((y * rows) / height) * columns + Math.floor((x * columns) / width);
      for (let channel = 0; channel < 3; channel++) {
        cells[cell * 3 + channel] += (255 - data[(y * width + x) * 4 + channel]) / (width * height);
      }
    }
  }
  return cells;
}

/** Readers disagree about where spaces belong. */
export const squeezed = (words) => words.replace(/\s+/g, '');

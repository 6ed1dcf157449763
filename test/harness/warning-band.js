// Reads the picture of a page that has `corners` of test/fixtures/altered.js, and may have a warning's red band.

/** `data` has four bytes a pixel. */
function pointsOf({ data, width }, isWanted) {
  const points = [];
  for (let at = 0; at < data.length / 4; at++)
    if (isWanted(data[4 * at], data[4 * at + 1], data[4 * at + 2]))
      points.push({ x: at % width, y: Math.floor(at / width) });
  return points;
}

function boxOf(points) {
  const end = (pick, axis) => points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis]);
  return { left: end(Math.min, 'x'), right: end(Math.max, 'x'), top: points[0]?.y, bottom: points.at(-1)?.y };
}

const isRed = (red, green, blue) => red > green + 50 && red > blue + 50;
const isBlue = (red, green, blue) => blue > 200 && red < 128 && green < 128;

/** Whether there is a red frame with text inside it. */
export function hasBand(picture) {
  const red = pointsOf(picture, isRed);
  const { left, right, top, bottom } = boxOf(red);
  const edge = (bottom - top) / 5;
  const inside = red.filter(({ x, y }) => Math.min(x - left, right - x, y - top, bottom - y) > edge);
  return right - left > 2 * (bottom - top) && inside.length > 50;
}

/** Whether the band is above the page, and the page has its four corners and the shape of `width` by `height`. */
export function readWarnedPage(picture, width, height) {
  const [band, blue] = [boxOf(pointsOf(picture, isRed)), pointsOf(picture, isBlue)];
  const page = boxOf(blue);
  const scale = (page.right - page.left + 1) / width;
  // A printer's layout rounds each edge to a CSS pixel.
  const hasShape = Math.abs(page.bottom - page.top + 1 - height * scale) < 3 + 0.005 * height * scale;
  const hasCorners = Math.abs(blue.length / (4 * (20 * scale) ** 2) - 1) < 0.15;
  return { hasBand: hasBand(picture), isAbove: band.bottom < page.top, isWhole: hasShape && hasCorners };
}

export const WARNED = { hasBand: true, isAbove: true, isWhole: true };

import type { Rect } from '../../base/geometry.js';
import type { PageSurvey } from '../../document/page-content.js';

/** A scan covers at least `area` of the page. It may be stored as several strips, each at least `width` of the page's width. */
const SCAN = { area: 0.5, width: 0.6 };
/** Paper is light and nearly grey, and a scan of text is at least this fraction paper. */
export const PAPER = { darkest: 170, mostColor: 45, share: 0.6 };

/** Whether the survey has no pixels, because the browser does not let a canvas be read. */
export const isBlank = ({ pixels }: PageSurvey): boolean => !pixels.data.some(Boolean);

/** Splits a page's images into scans of paper and other pictures. For a blank survey, the caller must pass `isPaper`. */
export function sortImages(
  survey: PageSurvey,
  isPaper = (rect: Rect) => paperFraction(survey, rect) >= PAPER.share,
): { scans: Rect[]; pictures: Rect[] } {
  const { size, images } = survey;
  const strips = images.filter((rect) => rect.width >= SCAN.width * size.width && isPaper(rect));
  const area = strips.reduce((sum, { width, height }) => sum + width * height, 0);
  const scans = area >= SCAN.area * size.width * size.height ? strips : [];
  return { scans, pictures: images.filter((rect) => !scans.includes(rect)) };
}

/** The fraction of a rectangle's pixels that `isCounted` accepts, given each one's darkest and lightest channel. */
export function fractionOf(
  { size, pixels }: PageSurvey,
  rect: Rect,
  isCounted: (low: number, high: number) => boolean,
): number {
  const scale = pixels.width / size.width;
  let [counted, all] = [0, 0];
  for (
    let y = Math.max(0, Math.ceil(rect.y * scale));
    y < Math.min(pixels.height, (rect.y + rect.height) * scale);
    y++
  ) {
    for (
      let x = Math.max(0, Math.ceil(rect.x * scale));
      x < Math.min(pixels.width, (rect.x + rect.width) * scale);
      x++
    ) {
      const at = 4 * (y * pixels.width + x);
      const [r = 0, g = 0, b = 0] = [pixels.data[at], pixels.data[at + 1], pixels.data[at + 2]];
      counted += Number(isCounted(Math.min(r, g, b), Math.max(r, g, b)));
      all++;
    }
  }
  return all && counted / all;
}

function paperFraction(survey: PageSurvey, rect: Rect): number {
  return fractionOf(survey, rect, (low, high) => low >= PAPER.darkest && high - low <= PAPER.mostColor);
}

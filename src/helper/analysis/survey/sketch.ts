import type { PageSurvey } from '../../document/page-content.js';
import type { Shape } from '../../document/page-layout.js';

/** For a gradient, a pattern or an image. */
const UNKNOWN_COLOR = 0x808080;
/** An image that is wider than this fraction of the page may be its background. */
const WIDEST_IMAGE = 0.6;

/**
 * Fills a blank survey with a rough picture of the page's shapes, so that `findDrawings` can run on it. Only the
 * bounding box of a curve or an image is known, so it is filled with stripes, which count as detail.
 */
export function sketchShapes(survey: PageSurvey, shapes: readonly Shape[]): PageSurvey {
  const { width, height } = survey.pixels;
  const scale = width / survey.size.width;
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const words = new Uint32Array(data.buffer);
  const span = (start: number, length: number, limit: number) =>
    [Math.floor(start * scale), Math.ceil((start + length) * scale)].map((edge) =>
      Math.min(limit, Math.max(0, edge)),
    );
  for (const shape of shapes) {
    const { kind, color = UNKNOWN_COLOR } = shape;
    if (kind === 'image' && shape.width > WIDEST_IMAGE * survey.size.width) continue;
    const [word = 0] = new Uint32Array(Uint8Array.of(color >> 16, color >> 8, color, 255).buffer);
    const [left = 0, right = 0] = span(shape.x, shape.width, width);
    const [top = 0, bottom = 0] = span(shape.y, shape.height, height);
    const step = kind === 'line' || kind === 'fill' ? 1 : 2;
    for (let y = top; y < bottom; y += step) words.fill(word, y * width + left, y * width + right);
  }
  return { ...survey, pixels: { width, height, data } };
}

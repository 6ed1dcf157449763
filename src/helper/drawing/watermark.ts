import type { Rect, Size } from '../base/geometry.js';

/** Lengths are thousandths of the page's shorter side, so the watermark lies in one place at every zoom. */
const SIDE = 1000;
const FONT_SIZE = 44;
const MAX_WIDTH = 900;
const GAP = { across: 110, down: 190 };
const SLANT = -Math.PI / 6;
const MAX_LINES = 6;

/** Writes a text in slanted rows all over a page of `page` pixels, of which the canvas holds `region`. */
export function drawWatermark(
  context: CanvasRenderingContext2D,
  text: string,
  page: Size,
  region: Rect,
): void {
  const lines = text.trim().split(/\s*\n\s*/, MAX_LINES);
  const unit = Math.min(page.width, page.height) / SIDE;
  context.save();
  context.setTransform(unit, 0, 0, unit, page.width / 2 - region.x, page.height / 2 - region.y);
  context.rotate(SLANT);

  const font = (size: number) => `600 ${size}px sans-serif`;
  context.font = font(FONT_SIZE);
  const natural = Math.max(1, ...lines.map((line) => context.measureText(line).width));
  const width = Math.min(natural, MAX_WIDTH);
  const fontSize = Math.max(FONT_SIZE / 3, (FONT_SIZE * width) / natural);
  const lineHeight = 1.25 * fontSize;
  const step = { across: width + GAP.across, down: lines.length * lineHeight + GAP.down };
  Object.assign(context, { font: font(fontSize), textAlign: 'center', lineJoin: 'round', lineWidth: 3 });
  // The dark fill shows on paper, and the light outline on a photograph.
  context.fillStyle = 'rgb(70 70 70 / 0.2)';
  context.strokeStyle = 'rgb(255 255 255 / 0.2)';

  // Draw only the repeats that can reach the region: those within a circle around it.
  const centre = context
    .getTransform()
    .inverse()
    .transformPoint({ x: region.width / 2, y: region.height / 2 });
  const reach = Math.hypot(region.width, region.height) / 2 / unit;
  for (const row of stepsNear(centre.y, reach, step.down)) {
    for (const column of stepsNear(centre.x, reach, step.across)) {
      const x = (column + Math.abs(row % 2) / 2) * step.across;
      lines.forEach((line, index) => {
        const y = row * step.down + index * lineHeight;
        context.strokeText(line, x, y, width);
        context.fillText(line, x, y, width);
      });
    }
  }
  context.restore();
}

function* stepsNear(centre: number, reach: number, step: number): Generator<number> {
  for (let index = Math.floor((centre - reach) / step) - 1; index * step <= centre + reach + step; index++)
    yield index;
}

/** Finds the glyphs that cannot be seen themselves, but spell out text that the page shows as a picture or as outlines. */
import { heightOf, holdsPoint, overlap, widthOf, type Box } from '../../base/boxes.js';
import { textOf, type DrawnPage, type DrawnShape, type Glyph } from './glyph.js';
import { stretchesOf } from './stretches.js';
import { FAINTEST, pointOn, type Visibility } from './visibility.js';

/** The images of a scan are each at least this fraction of the page's `width`, and together cover this much of its `area`. */
const SCAN = { width: 0.6, area: 0.5 };
/** A printer's hidden markers have fewer glyphs than this. */
const MANY_GLYPHS = 300;
/** Only this many images are compared with all the visible text. */
const MAX_IMAGES = 100;
/** Outlines fill at least `share` of their text's box, and none is taller than `height` font sizes, or as one `masked` box, than that. */
const OUTLINES = { share: 0.3, height: 1.6, masked: 3 };

const areaOf = (box: Box) => widthOf(box) * heightOf(box);

export function isCoveredByImages({ shapes, size }: DrawnPage): boolean {
  const wide = shapes.filter(
    (shape) => shape.kind === 'image' && !shape.isOverlay && widthOf(shape) >= SCAN.width * size.width,
  );
  return wide.reduce((sum, image) => sum + areaOf(image), 0) >= SCAN.area * size.width * size.height;
}

/** OCR text is invisible over the image that it was read from, or lies under it. */
export function findRecognised(
  page: DrawnPage,
  visibility: Visibility,
  { seen, unseen }: Record<'seen' | 'unseen', readonly Glyph[]>,
): Set<Glyph> {
  const { shapes } = page;
  if (!shapes.some(({ kind }) => kind === 'image')) return new Set();
  const isScan = isCoveredByImages(page);
  const orders = new Map(shapes.map((shape, order) => [shape, order]));
  const byImage = new Map<DrawnShape, Glyph[]>();
  for (const stretch of stretchesOf(unseen)) {
    const near = visibility.shapesAt(stretch.core) ?? [];
    for (const glyph of stretch.glyphs) {
      const middle = pointOn(glyph);
      const top = near.findLast(
        (shape) => (shape.kind === 'image' || shape.cover) && holdsPoint(shape, middle),
      );
      if (top?.kind !== 'image' || !holdsPoint(glyph.run.clip, middle)) continue;
      const isUnderScan = (orders.get(top) ?? 0) >= glyph.run.order && top.isDetailed;
      if (isUnderScan || glyph.run.alpha < FAINTEST)
        (byImage.get(top) ?? byImage.set(top, []).get(top))?.push(glyph);
    }
  }
  // An image with more print on it than hidden text is a background, such as a letterhead. One that is drawn over a few painted words is a patch.
  const isBackground = ([image, glyphs]: [DrawnShape, Glyph[]], index: number) =>
    glyphs.length < MANY_GLYPHS &&
    ((!isScan && glyphs.every(({ run }) => run.alpha >= FAINTEST)) ||
      (index < MAX_IMAGES &&
        textOf(seen.filter((glyph) => holdsPoint(image, pointOn(glyph)))).length > glyphs.length));
  return new Set([...byImage].flatMap((entry, index) => (isBackground(entry, index) ? [] : entry[1])));
}

/** Some writers draw letters as outlines or as small images, and lay invisible text over them. */
export function findOutlined(visibility: Visibility, unseen: readonly Glyph[]): Set<Glyph> {
  const stretches = stretchesOf(unseen.filter(({ run }) => run.alpha < FAINTEST)).filter(({ core, size }) => {
    const reach = Math.max(widthOf(core), heightOf(core)) + size;
    const letters = (visibility.shapesAt(core) ?? []).filter((shape) => {
      const sides = [widthOf(shape), heightOf(shape)];
      // Chromium paints a gradient through a mask of the letters, in a box that may be far wider than they are.
      if (shape.color === undefined && shape.kind === 'fill')
        return Math.min(...sides) < OUTLINES.masked * size;
      return (
        shape.kind !== 'fill' && Math.min(...sides) < OUTLINES.height * size && Math.max(...sides) < reach
      );
    });
    const inked = (shape: Box) =>
      overlap(shape, core) * (Math.min(shape.bottom, core.bottom) - Math.max(shape.top, core.top));
    return letters.reduce((sum, shape) => sum + inked(shape), 0) > OUTLINES.share * areaOf(core);
  });
  return new Set(stretches.flatMap(({ glyphs }) => glyphs));
}

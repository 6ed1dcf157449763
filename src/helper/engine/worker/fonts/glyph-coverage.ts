/** Tells whether the device has a font with some character. A canvas draws any other as an empty box, or as nothing. */

/** Unassigned, so that no font has them. Firefox's box holds the code, and is wider beyond U+FFFF. */
const UNASSIGNED = ['\u0378', '\u{50000}'];
/** Characters that need no check: every device has them, or they are invisible. An unassigned one may be newer than the browser. */
const NEEDS_NO_CHECK = /[\0-\u017f\p{Cc}\p{Cf}\p{Co}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

let context: OffscreenCanvasRenderingContext2D | null | undefined;
const shapes = new Map<string, string>();

/** It compares measurements and not pixels, which a browser that resists fingerprinting would scramble. */
export function deviceLacks(character: string): boolean {
  if (NEEDS_NO_CHECK.test(character)) return false;
  return UNASSIGNED.some((unassigned) => shapeOf(unassigned) === shapeOf(character));
}

function shapeOf(character: string): string {
  const known = shapes.get(character);
  if (known) return known;
  context ??= Object.assign(new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D, {
    font: '100px sans-serif',
  });
  const box = context.measureText(character);
  const shape = [
    box.width,
    box.actualBoundingBoxLeft,
    box.actualBoundingBoxRight,
    box.actualBoundingBoxAscent,
    box.actualBoundingBoxDescent,
  ].join();
  shapes.set(character, shape);
  return shape;
}

/** Turns a page so that most of its text is upright. */
import { rotateRect, rotateSize, type Rect, type Rotation } from '../../../base/geometry.js';
import type { PageLayout, PlacedWord } from '../../../document/page-layout.js';
import type { Box } from '../base/boxes.js';
import { least } from '../base/lists.js';

export interface Frame {
  rotation: Rotation;
  isRightToLeft: boolean;
  toBox(rect: Rect): Box;
  toRect(box: Box): Rect;
}

export const quarterOf = ({ angle }: PlacedWord) => (4 - (Math.round(angle / (Math.PI / 2)) % 4)) % 4;

export function frameOf({ words, size }: PageLayout): Frame {
  const lengths = [0, 0, 0, 0];
  let rightToLeft = 0;
  for (const word of words) {
    lengths[quarterOf(word)] = (lengths[quarterOf(word)] ?? 0) + word.length;
    rightToLeft += word.isRightToLeft ? word.length : /\p{L}/u.test(word.text) ? -word.length : 0;
  }
  const rotation = (90 * (least([0, 1, 2, 3], (quarter) => -(lengths[quarter] ?? 0)) ?? 0)) as Rotation;
  return {
    rotation,
    isRightToLeft: rightToLeft > 0,
    toBox(rect) {
      const { x, y, width, height } = rotateRect(rect, size, rotation);
      return { left: x, right: x + width, top: y, bottom: y + height };
    },
    toRect: ({ left, right, top, bottom }) =>
      rotateRect(
        { x: left, y: top, width: right - left, height: bottom - top },
        rotateSize(size, rotation),
        (360 - rotation) % 360,
      ),
  };
}

/** Right-to-left tables are mirrored, so that the left-to-right code can read them. */
export const mirrored = <T extends Box>(box: T): T => ({ ...box, left: -box.right, right: -box.left });

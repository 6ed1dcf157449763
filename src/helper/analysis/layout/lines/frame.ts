/** Turns a page so that some text is upright, and mirrors it if that text runs from right to left. */
import { toPagePoint, toUprightPoint, type Rect } from '../../../base/geometry.js';
import { boundsOf, type Box } from '../../base/boxes.js';
import type { Direction } from './lines.js';

export interface Frame {
  toBox(rect: Rect): Box;
  toRect(box: Box): Rect;
}

export const mirrored = <T extends Box>(box: T): T => ({ ...box, left: -box.right, right: -box.left });

export function frameFor({ angle, isRightToLeft }: Direction): Frame {
  return {
    toBox({ x, y, width, height }) {
      const box = boundsOf([toUprightPoint(x, y, angle), toUprightPoint(x + width, y + height, angle)]);
      return isRightToLeft ? mirrored(box) : box;
    },
    toRect(box) {
      const { left, right, top, bottom } = isRightToLeft ? mirrored(box) : box;
      const [a, b] = [toPagePoint(left, top, angle), toPagePoint(right, bottom, angle)];
      return {
        x: Math.min(a.x, b.x),
        y: Math.min(a.y, b.y),
        width: Math.abs(a.x - b.x),
        height: Math.abs(a.y - b.y),
      };
    },
  };
}

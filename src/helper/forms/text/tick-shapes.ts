/** The marks of check boxes and radio buttons, as polygons in a unit square with y downwards. They need no font. */
import type { Point } from '../../base/geometry.js';
import type { Mark } from '../../document/form.js';

const polygon = (...corners: [number, number][]): Point[] => corners.map(([x, y]) => ({ x, y }));

/** A polygon whose corners go around the centre, starting at the top. Their distances from it cycle through the list. */
export function ring(corners: number, ...radii: number[]): Point[] {
  return Array.from({ length: corners }, (_, index) => {
    const [angle, radius] = [(2 * Math.PI * index) / corners, radii[index % radii.length] ?? 0];
    return { x: 0.5 + radius * Math.sin(angle), y: 0.5 - radius * Math.cos(angle) };
  });
}

export const MARKS: Record<Mark, Point[]> = {
  check: polygon([0.12, 0.54], [0.23, 0.43], [0.4, 0.6], [0.78, 0.18], [0.89, 0.29], [0.41, 0.82]),
  circle: ring(48, 0.27),
  // prettier-ignore
  cross: polygon(
    [0.25, 0.16], [0.5, 0.41], [0.75, 0.16], [0.84, 0.25], [0.59, 0.5], [0.84, 0.75],
    [0.75, 0.84], [0.5, 0.59], [0.25, 0.84], [0.16, 0.75], [0.41, 0.5], [0.16, 0.25],
  ),
  diamond: ring(4, 0.36),
  square: polygon([0.24, 0.24], [0.76, 0.24], [0.76, 0.76], [0.24, 0.76]),
  star: ring(10, 0.4, 0.16),
};

import type { Rect } from '../../base/geometry.js';
import type { PageSurvey } from '../../document/page-content.js';

/** A colour channel must change by more than this to count as an edge. The shading of a table row changes less. */
const EDGE = 40;
/** Edges this many pixels apart belong to one drawing. */
const REACH = 3;
/**
 * A drawing is at least `side` points each way, and has `detail` times as many edge pixels as its perimeter. A rule or
 * an empty box has fewer.
 */
const LEAST = { side: 36, detail: 1.5 };

/** Where a page has ink that is not text: charts, diagrams and ruled tables. */
export function findDrawings({ size, pixels }: PageSurvey, text: readonly Rect[]): Rect[] {
  const { width, height, data } = pixels;
  const scale = width / size.width;
  const edges = new Uint8Array(width * height);
  const differs = (a: number, b: number) =>
    [0, 1, 2].some((channel) => Math.abs((data[4 * a + channel] ?? 0) - (data[4 * b + channel] ?? 0)) > EDGE);
  for (let at = width; at < edges.length; at++)
    edges[at] = Number(at % width > 0 && (differs(at, at - 1) || differs(at, at - width)));
  for (const rect of text) {
    const [left, right] = [
      Math.max(0, Math.floor(rect.x * scale) - 1),
      Math.min(width, Math.ceil((rect.x + rect.width) * scale) + 2),
    ];
    const bottom = Math.min(height, (rect.y + rect.height) * scale + 2);
    for (let y = Math.max(0, Math.floor(rect.y * scale) - 1); y < bottom; y++)
      edges.fill(0, y * width + left, y * width + right);
  }

  const drawings: Rect[] = [];
  for (let start = edges.indexOf(1); start >= 0; start = edges.indexOf(1, start)) {
    const box = { left: width, right: 0, top: height, bottom: 0 };
    const found = [start];
    edges[start] = 0;
    for (const at of found) {
      const [x, y] = [at % width, Math.floor(at / width)];
      Object.assign(box, {
        left: Math.min(box.left, x),
        right: Math.max(box.right, x),
        top: Math.min(box.top, y),
        bottom: Math.max(box.bottom, y),
      });
      for (let down = Math.max(0, y - REACH); down <= y + REACH; down++) {
        for (let across = Math.max(0, x - REACH); across <= Math.min(width - 1, x + REACH); across++) {
          if (edges[down * width + across])
            edges[down * width + across] = found.push(down * width + across) && 0;
        }
      }
    }
    const [across, down] = [box.right - box.left + 1, box.bottom - box.top + 1];
    if (Math.min(across, down) / scale >= LEAST.side && found.length > LEAST.detail * 2 * (across + down))
      drawings.push({
        x: (box.left - 1) / scale,
        y: (box.top - 1) / scale,
        width: (across + 1) / scale,
        height: (down + 1) / scale,
      });
  }
  return drawings;
}

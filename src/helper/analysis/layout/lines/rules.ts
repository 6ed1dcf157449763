/** The lines and fills of a page that can divide a table. */
import type { Shape } from '../../../document/page-layout.js';
import {
  boxAround,
  centerOf,
  meets,
  middleOf,
  overlap,
  widthOf,
  type Box,
  type Span,
} from '../../base/boxes.js';
import { mirrored, type Frame } from './frame.js';
import { cut } from '../../base/lists.js';

export interface Rules {
  /** Horizontal rules, from the top. Each box has zero height. */
  across: Box[];
  /** Vertical rules. Each box has zero width. */
  down: Box[];
  /** The top and bottom edges of shaded areas. */
  edges: Box[];
  fills: Box[];
  /** Curves and slanted lines, as in a chart. */
  curves: Box[];
}

/** In points. Parallel lines closer than this are merged, and gaps in a line shorter than this are closed. */
export const SNAP = 2.5;
const WHITE = 0xffffff;
/** A page with more filled shapes than this is a drawing, so the rest are ignored. */
const MAX_FILLS = 1500;

const transposed = ({ left, right, top, bottom }: Box): Box => ({
  left: top,
  right: bottom,
  top: left,
  bottom: right,
});

export interface UprightShape extends Box, Pick<Shape, 'kind' | 'color'> {}

export function uprightShapes(shapes: readonly Shape[], frame: Frame): UprightShape[] {
  return shapes.map((shape) => {
    const { left, right, top, bottom } = frame.toBox(shape);
    return { left, right, top, bottom, kind: shape.kind, color: shape.color };
  });
}

/** `typed` are rules that are typed as dashes. */
export function findRules(shapes: readonly UprightShape[], typed: readonly Box[]): Rules {
  const boxes = (kind: Shape['kind']) => shapes.filter((shape) => shape.kind === kind);
  const fills = boxes('fill').filter(({ color }) => color !== WHITE);
  const shaded = joinFills(fills).slice(0, MAX_FILLS);
  const lines = boxes('line').filter(
    (line) => line.color !== WHITE || shaded.some((fill) => meets(fill, line, 1)),
  );
  return {
    across: joinLines([...lines.filter((line) => widthOf(line) >= line.bottom - line.top), ...typed]),
    down: joinLines(lines.filter((line) => widthOf(line) <= line.bottom - line.top).map(transposed)).map(
      transposed,
    ),
    edges: joinLines(
      shaded.flatMap((fill) => [fill.top, fill.bottom].map((y) => ({ ...fill, top: y, bottom: y }))),
    ),
    fills: shaded,
    curves: boxes('other'),
  };
}

export function mirrorRules({ across, down, edges, fills, curves }: Rules): Rules {
  return {
    across: across.map(mirrored),
    down: down.map(mirrored),
    edges: edges.map(mirrored),
    fills: fills.map(mirrored),
    curves: curves.map(mirrored),
  };
}

function joinLines(lines: readonly Box[]): Box[] {
  const levels = cut(
    [...lines].sort((a, b) => middleOf(a) - middleOf(b)),
    (line, previous, [first]) =>
      middleOf(line) - middleOf(previous) > SNAP / 2 || middleOf(line) - middleOf(first) > SNAP,
  );
  return levels.flatMap((level) => {
    const joined: Box[] = [];
    for (const line of level.sort((a, b) => a.left - b.left)) {
      const last = joined.at(-1);
      if (last && line.left <= last.right + SNAP) last.right = Math.max(last.right, line.right);
      else joined.push({ left: line.left, right: line.right, top: middleOf(line), bottom: middleOf(line) });
    }
    return joined.filter((line) => widthOf(line) > 2 * SNAP);
  });
}

/** Merges fills, because a shaded row is often drawn cell by cell, and a cell line by line. */
function joinFills(fills: readonly (Box & Pick<Shape, 'color'>)[]): Box[] {
  const rows = cut(fills, (fill, previous) => {
    const isLevel = Math.abs(fill.top - previous.top) + Math.abs(fill.bottom - previous.bottom) < 1;
    return fill.color !== previous.color || !isLevel || overlap(fill, previous) < -SNAP;
  }).map((row) => ({ ...boxAround(row), color: row[0].color }));
  const isInside = (inner: Box, outer: Box) =>
    inner.left > outer.left - 1 &&
    inner.right < outer.right + 1 &&
    inner.top > outer.top - 1 &&
    inner.bottom < outer.bottom + 1;
  return rows.filter(
    (row, index) =>
      !rows
        .slice(Math.max(0, index - 40), index)
        .some((other) => other.color === row.color && isInside(row, other)),
  );
}

/** The lines that lie between two heights. */
export function linesBetween(lines: readonly Box[], top: number, bottom: number): Box[] {
  return lines.filter((line) => line.top > top && line.top < bottom);
}

/** Whether rules or the edges of fills run along most of a span, between two heights. */
export function isRuledBetween(rules: Rules, span: Span, top: number, bottom: number): boolean {
  return [rules.across, rules.edges].some(
    (lines) =>
      linesBetween(lines, top, bottom).reduce((sum, line) => sum + Math.max(0, overlap(line, span)), 0) >
      0.7 * widthOf(span),
  );
}

/** Whether a vertical rule stands between two boxes, at the height of the second. */
export function isRuledApart({ down }: Rules, first: Box, second: Box): boolean {
  const [y, from, to] = [
    middleOf(second),
    Math.max(centerOf(first), first.right - 2),
    Math.min(centerOf(second), second.left + 2),
  ];
  return down.some((rule) => rule.left > from && rule.left < to && rule.top < y && rule.bottom > y);
}

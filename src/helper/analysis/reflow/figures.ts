/** Finds a page's images, charts and diagrams. */
import { containsCenterOf, grown, overlaps, union, type Rect } from '../../base/geometry.js';
import { boxOf, type PageSurvey } from '../../document/page-content.js';
import type { PageLayout } from '../../document/page-layout.js';
import { isProseLine } from '../layout/blocks/prose.js';
import { findDrawings } from '../survey/drawings.js';
import { isBlank, sortImages } from '../survey/scans.js';
import { sketchShapes } from '../survey/sketch.js';
import { isAmount } from '../base/amounts.js';
import type { Word } from './flow.js';

/** If text covers more than this fraction of a drawing, it is a text box, not a figure. */
const FIGURE_TEXT = 0.14;
/** The shortest side of a figure, in points. Inside a table the limit is higher, because small images there are icons. */
const LEAST_SIDE = { alone: 12, inTable: 28 };
/** In points. A table's border may lie just outside its box. */
const BORDER = 4;

/**
 * Returns the figures from top to bottom. `tables` are the boxes of all tables, including unread ones, and `loose` are
 * the words outside them.
 */
export function findFigures(
  survey: PageSurvey,
  layout: PageLayout,
  loose: readonly Word[],
  tables: readonly Rect[],
): Rect[] {
  const { shapes } = layout;
  const words = layout.blocks.flatMap((block) => block.words);
  const wordsIn = (area: Rect) => words.filter((word) => containsCenterOf(area, boxOf(word)));
  /** Whether a drawing is only the rules and shading of a table. Unlike shaded cells, the bars of a chart have no text on them. */
  const isGrid = (area: Rect) => {
    const own = shapes.filter((shape) => containsCenterOf(area, shape));
    return (
      ((own.length > 0 && wordsIn(area).length > 0) ||
        tables.some((table) => overlaps(grown(table, 2 * BORDER), area))) &&
      own.every((shape) => shape.kind === 'line' || (shape.kind === 'fill' && wordsIn(shape).length > 0))
    );
  };
  const amounts = loose.filter(({ text }) => isAmount(text));
  /**
   * Counts the amounts that are level with these words. With several, the words are a table column and must stay with
   * their amounts.
   */
  const countRows = (inside: readonly Word[]) =>
    amounts.filter((amount) => inside.some(({ y }) => Math.abs(y - amount.y) < 1)).length;
  const isFigure = (area: Rect) => {
    const inside = wordsIn(area);
    const covered = inside.reduce((sum, { length, fontSize }) => sum + length * fontSize, 0);
    const isInTable = tables.some((table) => containsCenterOf(table, area));
    return (
      Math.min(area.width, area.height) >= (isInTable ? LEAST_SIDE.inTable : LEAST_SIDE.alone) &&
      covered < FIGURE_TEXT * area.width * area.height &&
      countRows(inside) < 3 &&
      !tables.some((table) => containsCenterOf(area, table) && area.width > table.width / 2)
    );
  };

  const known = [...layout.words.map((word) => boxOf(word)), ...tables.map((box) => grown(box, BORDER))];
  const hasPixels = !isBlank(survey);
  const drawings = findDrawings(hasPixels ? survey : sketchShapes(survey, shapes), known).filter(
    (area) => !isGrid(area),
  );
  const isUnderMostWords = (area: Rect) => wordsIn(area).length > words.length / 2;
  const { pictures } = sortImages(survey, hasPixels ? undefined : isUnderMostWords);
  const charts = layout.blocks.flatMap(({ chart }) => chart ?? []);
  let figures: Rect[] = [];
  for (const area of [...charts, ...[...pictures, ...drawings].filter(isFigure)]) {
    const touching = figures.filter((other) => overlaps(grown(area, 8), other));
    figures = [...figures.filter((other) => !touching.includes(other)), union([area, ...touching])];
  }
  return figures.sort((a, b) => a.y - b.y);
}

/** Enlarges a figure to include the small text just outside it, such as a chart's labels. */
export function withLabels(figure: Rect, words: readonly Word[], bodySize: number): Rect {
  const small = words
    .filter(({ fontSize, text }) => fontSize < 0.85 * bodySize && !isAmount(text))
    .filter(
      ({ text, length, fontSize, angle }) =>
        angle !== 0 || !isProseLine({ text, left: 0, right: length, size: fontSize }),
    )
    .map((word) => boxOf(word));
  const grow = (area: Rect) => union([area, ...small.filter((box) => overlaps(grown(area, bodySize), box))]);
  return grow(grow(figure));
}

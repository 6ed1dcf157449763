/** Widens a picture of figures to show their row labels and column headings. Distance constants are in font sizes. */
import { union, type Rect } from '../../base/geometry.js';
import { isAmount } from '../base/amounts.js';
import { isFigure, kindOf } from '../base/kinds.js';
import { frameFor } from '../layout/lines/frame.js';
import { pictureOf, type FlowBlock, type Piece, type Word } from './flow.js';
import { directionOf, readLines, type Line, type Span } from './lines.js';

/** How far above the figures their headings may be, and the `next` line of a heading above that. */
const HEADING_GAP = { first: 3.5, next: 1.7 };
const MAX_HEADING_LINES = 3;
/** A label is level with its row within this distance. */
const LEVEL = 0.7;
/** Rows this near under a table, with no headings of their own, are read against the table's. */
const UNDER_TABLE = 3;

type Picture = FlowBlock & { kind: 'picture' };

export const isAmong = (pieces: readonly Piece[], word: Word) =>
  pieces.some(({ start = Infinity, text }) => word.start >= start && word.start < start + text.length);

const isValue = ({ text }: Span) => isFigure({ kind: kindOf(text) });
const hasAmount = ({ text }: Line) => text.split(' ').some(isAmount);

/**
 * `own` are the picture's words, `free` those that it may take, and `tables` the boxes of the page's tables. Returns the
 * same picture if it lacks nothing.
 */
export function withLabelsAndHeadings(
  picture: Picture,
  own: readonly Word[],
  free: readonly Word[],
  tables: readonly Rect[],
): Picture {
  const direction = directionOf([...own, ...free], own[0]?.angle);
  const lines = readLines(own, direction);
  const [first] = lines;
  if (!first || !lines.some(hasAmount)) return picture;
  const others = readLines(
    free.filter(({ angle }) => Math.cos(angle - direction.angle) > 0.99),
    direction,
  );

  const labels = lines.flatMap((line) => labelOf(line, others) ?? []);
  const from = Math.min(...[...lines, ...labels].map((each) => each.from));
  const to = Math.max(...lines.map((line) => line.to));
  const headings = hasAmount(first) ? headingsOver(first, others, from, to) : [];
  const frame = frameFor(direction);
  const isJustAbove = (table: Rect) => {
    const { left, right, bottom } = frame.toBox(table);
    return (
      left < to &&
      right > from &&
      bottom < first.baseline &&
      bottom > first.baseline - UNDER_TABLE * first.size
    );
  };
  const isBare = hasAmount(first) && headings.length === 0 && first.spans.filter(isValue).length > 1;
  const above = isBare ? tables.filter(isJustAbove) : [];
  const taken = [...labels, ...headings].flatMap(({ words }) => words);
  if (taken.length + above.length === 0) return picture;
  return pictureOf([...own, ...taken], union([picture.box, ...above]));
}

/** The nearest text before a row that starts with a figure. */
function labelOf(row: Line, others: readonly Line[]): Span | undefined {
  if (!row.spans[0] || !isValue(row.spans[0])) return undefined;
  const before = others
    .flatMap(({ spans }) => spans)
    .filter(({ to, baseline }) => to <= row.from && Math.abs(baseline - row.baseline) < LEVEL * row.size);
  return before.sort((a, b) => a.to - b.to).at(-1);
}

function headingsOver(row: Line, others: readonly Line[], from: number, to: number): Span[] {
  const headings: Span[] = [];
  let [below, gap, count] = [row.baseline, HEADING_GAP.first, 0];
  for (const line of others.filter(({ baseline }) => baseline < row.baseline - row.size / 2).reverse()) {
    const spans = line.spans.filter((span) => span.from < to && span.to > from);
    const [first] = spans;
    if (!first) continue;
    // Headings stand in columns, or after the labels, or are typed as one line of capitalised words.
    const areHeadings =
      spans.length > 1 ||
      first.from > (row.spans[0]?.to ?? from) ||
      /^(\p{Lu}\S* ){2,}\p{Lu}\p{L}*$/u.test(first.text);
    if (!areHeadings || spans.some((span) => span.isAmount) || below - line.baseline > gap * line.size) break;
    headings.push(...spans);
    [below, gap] = [line.baseline, HEADING_GAP.next];
    if (++count === MAX_HEADING_LINES) break;
  }
  return headings;
}

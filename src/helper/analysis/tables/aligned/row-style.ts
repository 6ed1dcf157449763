/** Works out how a table lays out its rows: how far apart they are, and which line of a row has the figures. */
import type { Span } from '../../base/boxes.js';
import { isText } from '../../base/kinds.js';
import { count, cut, median, share } from '../../base/lists.js';
import type { ColumnKind } from '../page/draft.js';
import type { Line, Phrase } from '../page/phrases.js';

/** A line, with its phrases by column. */
export interface PlacedLine extends Line {
  cells: Phrase[][];
}

export interface Entry {
  line: PlacedLine;
  /** The columns in which it has a figure. A line with any is the anchor of a row. */
  values: number[];
  hasDate: boolean;
  /** The distance from the previous line's baseline, in points. */
  step: number;
  isRuledOff: boolean;
  startsRow: boolean;
}

/** A line step that is larger than another by more than this factor is deliberate spacing. */
export const WIDER = 1.13;
/**
 * In font sizes. Lines closer than `beside` are side by side in one row. A wrapped line is at most `wrapped` below the
 * previous one.
 */
export const STEP = { beside: 0.8, wrapped: 1.8 };

/**
 * Which line of a row has its figures. It is `unknown` if the evidence conflicts, and `undefined` if there are no dates
 * to tell by.
 */
type Place = 'first' | 'last' | 'middle' | 'unknown' | undefined;

export interface TableStyle {
  columns: readonly Span[];
  kinds: readonly ColumnKind[];
  /** The widest step to a wrapped line, in points. A wider step starts a row. */
  widestWrap: number;
  /** Whether nearly all rows are separated by a step wider than `widestWrap`. */
  isSpaced: boolean;
  place: Place;
  isPaired(lower: Entry, upper: Entry): boolean;
}

export const isTitle = ({ line, values, hasDate }: Entry, anchor: Entry) =>
  values.length === 0 &&
  !hasDate &&
  line.phrases.length === 1 &&
  ((line.isBold && !anchor.line.phrases.some(({ isBold }) => isBold)) || line.size > 1.1 * anchor.line.size);

const isLoose = (entry: Entry | undefined) => entry?.values.length === 0;

export function styleOf(
  entries: readonly Entry[],
  columns: readonly Span[],
  kinds: readonly ColumnKind[],
  dates: number,
): TableStyle {
  const leading = Math.min(
    ...entries.filter(({ step, line }) => step >= 0.95 * line.size).map(({ step }) => step),
  );
  const widestSteps = cut(entries, (_, previous) => !isLoose(previous))
    .slice(1)
    .filter((stretch) => !isLoose(stretch.at(-1)))
    .map((stretch) => Math.max(...stretch.map(({ step, isRuledOff }) => (isRuledOff ? Infinity : step))));
  // Even about a pixel of extra space identifies the rows, if every row has it.
  const narrowest = Math.min(...widestSteps);
  const isPadded = widestSteps.length > 2 && narrowest > 1.06 * leading + 0.3;
  const widestWrap = Math.min(WIDER * leading + 0.2, isPadded ? narrowest - 0.2 : Infinity);
  return {
    columns,
    kinds,
    widestWrap,
    isSpaced: share(widestSteps, (step) => step > widestWrap) > 0.9,
    place: placeOfValues(entries, dates),
    isPaired: pairedColumns(entries, kinds),
  };
}

function placeOfValues(entries: readonly Entry[], dates: number): Place {
  const isBeside = (entry: Entry | undefined) =>
    entry !== undefined && entry.step < STEP.beside * entry.line.size;
  const isBetween = (entry: Entry, at: number) =>
    !isLoose(entry) &&
    isBeside(entry) &&
    isBeside(entries[at + 1]) &&
    isLoose(entries[at - 1]) &&
    isLoose(entries[at + 1]);
  if (entries.some(isBetween)) return 'middle';
  if (dates < 0) return undefined;
  const days = cut(entries, ({ hasDate }) => hasDate).filter(([{ hasDate }]) => hasDate);
  const early = count(days, (day) => isLoose(day[0]) && !day.every(isLoose));
  const late = count(days, (day) => !isLoose(day[0]) && isLoose(day.at(-1)));
  if (early > 0 && early >= late) return 'last';

  const anchors = entries.filter((entry) => !isLoose(entry));
  const [first, anchor] = [entries[0], anchors[0]];
  const isWrapped = (entry: Entry) =>
    isLoose(entry) && !entry.hasDate && anchor !== undefined && !isTitle(entry, anchor);
  // If the table starts with a line without figures, either figures come later in each row, or that line ends a row
  // from an earlier page.
  if (first && isWrapped(first) && first.line.cells[dates]?.length === 0) {
    if (isLoose(entries.at(-1))) return isSymmetric(entries) ? 'middle' : 'first';
    return anchors.length > 2 && entries.every((entry, at) => isLoose(entry) || isLoose(entries[at - 1]))
      ? 'last'
      : 'unknown';
  }
  return late === 0 && count(entries, isWrapped) > 1 ? 'unknown' : 'first';
}

/** Whether each anchor can have as many lines below it as above. */
function isSymmetric(entries: readonly Entry[]): boolean {
  let above = 0;
  for (let at = 0; at < entries.length; at++) {
    if (isLoose(entries[at])) above++;
    else {
      if (count(entries.slice(at + 1, at + 1 + above), isLoose) < above) return false;
      [at, above] = [at + above, 0];
    }
  }
  return above === 0;
}

/** Returns a test for whether two lines with figures are one row, because the table always prints some columns on a lower line. */
function pairedColumns(
  entries: readonly Entry[],
  kinds: readonly ColumnKind[],
): (lower: Entry, upper: Entry) => boolean {
  const anchors = entries.filter(({ values }) => values.length > 0);
  const step =
    median(anchors.slice(2).map(({ line }, at) => line.baseline - (anchors[at]?.line.baseline ?? 0))) / 2;
  return (lower, upper) => {
    // If the line has amounts, ignore its plain numbers, which may be the second line of a code.
    const amounts = lower.values.filter((column) => kinds[column] === 'amount');
    const own = amounts.length > 0 ? amounts : lower.values;
    if (lower.hasDate || own.some((column) => upper.values.includes(column))) return false;
    const distance = lower.line.baseline - upper.line.baseline;
    if (distance < STEP.beside * lower.line.size) return true;
    const same = anchors.filter(({ values }) => values.some((column) => own.includes(column)));
    const isAlways =
      same.length > 1 &&
      Math.abs(2 * same.length - anchors.length) <= 1 &&
      same.every(({ values, hasDate }) => !hasDate && values.length === lower.values.length);
    return isAlways && (distance < 0.85 * step || !lower.line.phrases.some(isText));
  };
}

/** Finds the lines of a table's body, by starting at its most regular row (the seed) and adding the lines that fit. */
import { overlap, type Span } from '../../base/boxes.js';
import { holdsFigures, kindOfColumn, type ColumnKind } from '../page/draft.js';
import { isFigure, isMoney, isText, isYear } from '../../base/kinds.js';
import { count } from '../../base/lists.js';
import type { Rules } from '../../layout/lines/rules.js';
import { hasMoney, type Line, type Phrase } from '../page/phrases.js';

/** A range of line indexes. `to` is exclusive. */
export interface Region {
  from: number;
  to: number;
}

/** A column as found so far, with its most recent cells. */
interface Track extends Span {
  cells: Phrase[];
  kind: ColumnKind;
}

/**
 * How a line fits the columns. `hits` counts the columns that a row matches, and `mayFollow` is the most non-row lines
 * that may come before it. A `part` lies in one column, like a wrapped line or a title.
 */
type Fit =
  { kind: 'row'; hits: number; isExact: boolean; mayFollow: number } | { kind: 'heading' | 'part' | 'other' };

/**
 * The largest baseline distances, in font sizes: to any row, to a row whose two cells both line up, to a `part`, and to
 * a row that follows `other` lines.
 */
const STEP = { usual: 2.9, pair: 5, part: 1.7, afterOthers: 2.5 };
/**
 * The most lines between two rows: of kind `part`, of kind `other`, and of kind `other` if the row matches many columns
 * exactly.
 */
const BETWEEN = { parts: 14, others: 2, othersIfExact: 8 };
/** How many of its latest cells a column is judged by. */
const RECENT_CELLS = 12;
/** How many lines above and below a line it is compared with. */
const NEAR_LINES = 4;

export function isAligned(a: Phrase, b: Phrase): boolean {
  const near = 0.25 * a.size;
  return (
    Math.abs(a.left - b.left) < near ||
    Math.abs(a.right - b.right) < near ||
    Math.abs(a.left + a.right - b.left - b.right) < 2 * near
  );
}

function countAligned(phrases: readonly Phrase[], others: readonly Phrase[]): number {
  let aligned = 0;
  for (const phrase of phrases)
    for (const other of others)
      if (other.kind === phrase.kind && isAligned(phrase, other)) {
        aligned++;
        break;
      }
  return aligned;
}

/** The indexes of the lines that may be rows, the most regular first. */
export function findSeeds(lines: readonly Line[]): number[] {
  const scores = lines.map(({ phrases }, index) => {
    if (phrases.length < 2) return 0;
    let support = 0;
    for (let at = Math.max(0, index - NEAR_LINES); at <= index + NEAR_LINES; at++) {
      const others = lines[at]?.phrases ?? [];
      const matches = at !== index && others.length > 1 ? countAligned(phrases, others) : 0;
      if (matches > 1) support += matches;
    }
    if (phrases.some(isMoney)) return 2000 + support + phrases.length;
    return support > 0 && phrases.some((phrase) => isFigure(phrase) && !isYear(phrase))
      ? 1000 + support
      : support || Number(count(phrases, (phrase) => isFigure(phrase) || phrase.kind === 'date') > 1);
  });
  return scores
    .flatMap((score, index) => (score > 0 ? index : []))
    .sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0));
}

/** Grows a table from the line `seed`. `free` is the range of lines around it that no other table has taken. */
export function growRegion(lines: readonly Line[], seed: number, free: Region, { down }: Rules): Region {
  const tracks: Track[] = [];
  const seedLine = lines[seed];
  if (!seedLine) return { from: seed, to: seed };
  addRow(tracks, seedLine);
  /** The widest line step so far: between directly adjacent rows, and between any two lines. */
  let [widestStep, widestOfAll] = [0, 0];
  /** The narrowest row gap so far. A row gap is the widest line step between one row and the next. */
  let narrowestStep = Infinity;

  const grow = (start: number, direction: 1 | -1): number => {
    let [last, parts, others, step] = [start, 0, 0, 0];
    for (let at = start + direction; at >= free.from && at < free.to; at += direction) {
      const [line, previous] = [lines[at], lines[at - direction]];
      if (!line || !previous) break;
      const ownStep = Math.abs(line.baseline - previous.baseline) / seedLine.size;
      step = Math.max(step, ownStep);
      const fit = fitOf(line, tracks, seedLine);
      if (fit.kind === 'heading' && !isWordsForFigure(lines, at, direction, tracks, seedLine)) break;
      if (fit.kind === 'part' || fit.kind === 'other') {
        if (
          (fit.kind === 'part' ? ++parts : ++others) >
          (fit.kind === 'part' ? BETWEEN.parts : BETWEEN.othersIfExact)
        )
          break;
        continue;
      }
      const { hits, isExact, mayFollow } =
        fit.kind === 'row' ? fit : { hits: 1, isExact: false, mayFollow: 1 };
      const isInSameRules = down.some(
        ({ left, top, bottom }) =>
          left > seedLine.left &&
          left < seedLine.right &&
          top < Math.min(line.baseline, seedLine.baseline) &&
          bottom > Math.max(line.top, seedLine.top),
      );
      const isNear =
        isInSameRules ||
        step <= Math.max(STEP.usual, 1.3 * widestStep) ||
        (isExact && (hits > 2 || (hits === 2 && step <= STEP.pair)));
      const isUnbroken =
        parts + others <= mayFollow &&
        (others <=
          (step > Math.max(STEP.afterOthers, 1.1 * widestOfAll) ? 0 : hits > 1 ? BETWEEN.others : 1) ||
          (isExact && hits > 3));
      if (!isNear || !isUnbroken) {
        if (hits > 1 || ++others > BETWEEN.othersIfExact) break;
        continue;
      }
      addRow(tracks, line);
      narrowestStep = Math.min(narrowestStep, step);
      widestOfAll = Math.max(widestOfAll, step);
      if (parts + others === 0) widestStep = Math.max(widestStep, Math.min(step, 8));
      [last, parts, others, step] = [at, 0, 0, 0];
    }
    return last;
  };
  let to = grow(seed, 1);
  let from = grow(seed, -1);
  // Columns that were found above the seed may explain more rows below.
  to = grow(to, 1) + 1;
  for (let line; to < free.to && (line = lines[to]); to++) {
    const isClose = line.baseline - (lines[to - 1]?.baseline ?? 0) < STEP.part * line.size;
    const { kind } = fitOf(line, tracks, seedLine);
    // A last line of words under the figures is the table's footer, if no rows follow for it to head.
    const isFoot =
      kind === 'heading' &&
      line.phrases.length > 3 &&
      (lines[to + 1]?.top ?? Infinity) - line.bottom > STEP.pair * line.size &&
      line.baseline - (lines[to - 1]?.baseline ?? 0) < STEP.usual * line.size;
    if (!isFoot && (!isClose || kind !== 'part')) break;
  }
  // A row's figures may be on its last line. Add the wrapped lines above the first row, which are closer together than
  // rows are.
  for (let line; from > free.from && (line = lines[from - 1]); from--) {
    const step = ((lines[from]?.baseline ?? 0) - line.baseline) / line.size;
    const isWrapped =
      step < Math.min(STEP.part, 0.88 * narrowestStep) &&
      !line.isBold &&
      line.left > (tracks[0]?.right ?? 0) &&
      line.right < (tracks.find(({ kind }) => kind === 'amount')?.left ?? 0);
    if (!isWrapped || line.phrases.length > 1 || narrowestStep === Infinity) break;
  }
  return { from, to };
}

/** Whether the phrase lines up with a left-aligned column of numbers. That may be the descriptions, in rows such as cheques. */
const isAmongCodes = (phrase: Phrase, { kind, cells }: Track) =>
  kind === 'number' && cells.every(({ left }) => Math.abs(left - phrase.left) < 1);

function addRow(tracks: Track[], { phrases }: Line): void {
  for (const phrase of phrases) {
    const [track, other] = tracks.filter((each) => overlap(each, phrase) > 0);
    if (!track)
      tracks.push({ left: phrase.left, right: phrase.right, cells: [phrase], kind: kindOfColumn([phrase]) });
    else if (!other && !(isText(phrase) && holdsFigures(track.kind) && !isAmongCodes(phrase, track))) {
      if (track.cells.push(phrase) > RECENT_CELLS) track.cells.shift();
      track.left = Math.min(track.left, phrase.left);
      track.right = Math.max(track.right, phrase.right);
      track.kind = kindOfColumn(track.cells);
    }
  }
  tracks.sort((a, b) => a.left - b.left);
}

function fitOf(line: Line, tracks: readonly Track[], seed: Line): Fit {
  const hasAmounts = tracks.some(({ kind }) => kind === 'amount');
  const values = tracks.filter(({ kind }, index) => kind === 'amount' || (index > 0 && kind === 'number'));
  const [hit, worded] = [new Set<Track>(), new Set<Track>()];
  let [figures, figureHits, bridges, clashes, misses] = [0, 0, 0, 0, 0];
  for (const phrase of line.phrases) {
    const under = tracks.filter((track) => overlap(track, phrase) > 0);
    const [track] = under;
    const isValue = isFigure(phrase) || phrase.kind === 'nil';
    figures += Number(isFigure(phrase));
    if (
      !isValue &&
      track &&
      under.length === 1 &&
      isAmongCodes(phrase, track) &&
      line.phrases.some(isMoney)
    ) {
      hit.add(track);
      continue;
    }
    if (!isValue) for (const each of under) if (values.includes(each)) worded.add(each);
    if (under.length > 1) {
      bridges++;
      clashes += Number(isFigure(phrase) && count(under, (each) => values.includes(each)) > 1);
    } else if (track && isValue && values.includes(track)) {
      const isAlike =
        track.kind === 'amount' ||
        !hasAmounts ||
        line.phrases.length > 2 ||
        track.cells.some((cell) => cell.kind === phrase.kind && isAligned(cell, phrase));
      if (hit.has(track)) clashes++;
      else if (isAlike) figureHits++;
      else misses++;
      if (isAlike) hit.add(track);
    } else if (track && !values.includes(track) && track.cells.some((cell) => isAligned(cell, phrase)))
      hit.add(track);
    else misses++;
  }
  const years = count(line.phrases, isYear);
  const isOfYears =
    years > 0 &&
    years === figures &&
    figureHits > 0 &&
    !values.some(({ cells }) => cells.some(isYear)) &&
    (years > 1 || worded.size > 0 || line.isBold) &&
    !(line.phrases[0] && isYear(line.phrases[0]) && years === 1);
  const isOfWords =
    line.phrases.length > 1 &&
    !line.phrases.some(hasMoney) &&
    ((worded.size > figureHits &&
      2 * worded.size >= values.length &&
      line.right > (values.at(-1)?.left ?? 0) - 4 * line.size) ||
      (line.isBold && !seed.isBold && figureHits === 0 && (worded.size > 0 || line.phrases.length > 2)));
  if (isOfYears || isOfWords) return { kind: 'heading' };
  const isOtherSize = Math.abs(Math.log(line.size / seed.size)) > 0.35 && !line.phrases.some(isMoney);
  const isRow =
    figureHits > 0
      ? 2 * hit.size >= figures && 3 * clashes < figureHits
      : hit.size >= 2 && bridges === 0 && misses <= hit.size / 2;
  const isNewColumn =
    hit.size > 0 &&
    bridges + clashes === 0 &&
    misses === 1 &&
    line.phrases.some((phrase) => isMoney(phrase) && tracks.every((track) => overlap(track, phrase) <= 0));
  const isTransaction =
    (['date', 'amount'] as const).every((kind) => [...hit].some((track) => track.kind === kind)) &&
    line.phrases.some(isMoney);
  // The seed may be the second line of a row, so a full row can have many figures outside the known columns.
  const isRest = hit.size > 0 && bridges + clashes + worded.size === 0 && figures > 2;
  if ((isRow || isNewColumn || isRest) && !isOtherSize)
    return {
      kind: 'row',
      hits: hit.size,
      mayFollow: misses > 1 && !isTransaction ? 0 : hit.size > 1 || figureHits > 0 ? Infinity : 1,
      isExact: bridges + clashes === 0 && misses <= Number(hit.size > 2),
    };
  const isInside = overlap(line, { left: tracks[0]?.left ?? 0, right: tracks.at(-1)?.right ?? 0 }) > 0;
  return {
    kind:
      !isInside || (!isOtherSize && (bridges === 0 || (worded.size === 0 && line.phrases.length === 1)))
        ? 'part'
        : 'other',
  };
}

/**
 * Whether a line that looks like a heading is a row with a word, such as "Free", in place of its figure. A row has the
 * style and spacing of its neighbours.
 */
function isWordsForFigure(
  lines: readonly Line[],
  at: number,
  direction: number,
  tracks: readonly Track[],
  seed: Line,
): boolean {
  const [above, line, below] = [lines[at - 1], lines[at], lines[at + 1]];
  if (
    !above ||
    !line ||
    line.isBold !== seed.isBold ||
    Math.abs(line.size - seed.size) > 0.2 ||
    line.phrases.some(isYear)
  )
    return false;
  if (fitOf(above, tracks, seed).kind !== 'row' || line.phrases.length > 3) return false;
  const step = line.baseline - above.baseline;
  const other =
    direction > 0
      ? above.baseline - (lines[at - 2]?.baseline ?? -Infinity)
      : (below?.baseline ?? Infinity) - line.baseline;
  return step < 1.15 * other && step < STEP.usual * line.size;
}

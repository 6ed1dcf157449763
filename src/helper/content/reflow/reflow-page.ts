import { grown, containsCenterOf, overlaps, union, type Rect } from '../../base/geometry.js';
import {
  boxOf,
  withOffsets,
  type PageSurvey,
  type StructureNode,
  type TextRun,
} from '../../document/page-content.js';
import { findDrawings } from '../survey/drawings.js';
import { sortImages } from '../survey/scans.js';
import { joinLines, textOf, type FlowBlock, type PageFlow, type Word } from './flow.js';
import { readLines, type Line } from './lines.js';
import { readProse, startsItem } from './prose.js';
import { findColumns, fitsOneColumn, isAmount, readTable } from './table.js';
import { readTagged } from './tagged.js';

/** Running headers and footers lie within this fraction of the page's top or bottom. */
const MARGIN = 0.11;
/** A drawing with more of its area under text than this is a ruled table or a box around words. */
const FIGURE_TEXT = 0.14;
/** A table ends at a gap of this many font sizes. */
const TABLE_GAP = 3.2;
/** The most wrapped lines between two rows of one table. */
const MAX_WRAPPED = 6;

export interface PageFacts {
  runs: readonly TextRun[];
  structure: StructureNode | null;
  survey: PageSurvey;
  /** The text of a page or two near it, to find running headers by comparison. */
  neighbours: readonly (readonly TextRun[])[];
  isFirst: boolean;
}

/** Every character of the page's text ends up in just one block, or set aside. */
export function reflowPage({ runs, structure, survey, neighbours, isFirst }: PageFacts): PageFlow {
  const all: Word[] = withOffsets(runs);
  const { scans, pictures } = sortImages(survey);
  // OCR text may be wrong in any digit, so a scan is shown as a picture.
  const isScan =
    scans.length > 0 && all.every((word) => scans.some((scan) => containsCenterOf(scan, boxOf(word))));
  if (all.length === 0 || isScan)
    return {
      blocks: [{ kind: 'picture', box: { x: 0, y: 0, ...survey.size }, pieces: joinLines(all) }],
      aside: [],
    };

  const tagged = structure ? readTagged(structure, all) : { blocks: [], untagged: all };
  const running = runningWords(tagged.untagged, neighbours, survey.size.height, isFirst);
  const bodySize = commonSize(all);
  let words = tagged.untagged.filter((word) => !running.has(word.start));
  const figures = findFigures(
    [
      ...pictures,
      ...findDrawings(
        survey,
        all.map((word) => boxOf(word)),
      ),
    ],
    all,
  ).map((figure): FlowBlock => {
    const box = withLabels(figure, words, bodySize);
    const inside = words.filter((word) => containsCenterOf(box, boxOf(word)));
    words = words.filter((word) => !inside.includes(word));
    return {
      kind: 'picture',
      box: union([box, ...inside.map((word) => boxOf(word))]),
      pieces: joinLines(inside),
    };
  });

  const inferred = joinAcrossColumns(readLines(words).flatMap((column) => readColumn(column, bodySize)));
  const blocks = tagged.blocks.length > 0 ? insertAll(tagged.blocks, inferred) : inferred;
  return {
    blocks: insertAll(blocks, figures),
    aside: joinLines(all.filter(({ start }) => running.has(start))),
  };
}

function readColumn(lines: readonly Line[], bodySize: number): FlowBlock[] {
  const isRow = ({ cells }: Line) =>
    cells.length >
    1 +
      Number(
        cells[0] &&
          startsItem(cells[0]) &&
          cells[0].text.length < 6 &&
          !cells.some(({ text }) => isAmount(text)),
      );
  const blocks: FlowBlock[] = [];
  let prose: Line[] = [];
  const endProse = () => {
    blocks.push(...readProse(prose, lines, bodySize));
    prose = [];
  };
  for (let at = 0, line; (line = lines[at]);) {
    const rows = isRow(line) ? tableFrom(lines.slice(at), isRow) : [];
    if (rows.filter(isRow).length < 2) {
      prose.push(...splitByFontSize(line));
      at++;
      continue;
    }
    endProse();
    const table = readTable(rows);
    const box = union(rows.map((row) => row.box));
    blocks.push(
      table
        ? { kind: 'table', rows: table, box }
        : { kind: 'picture', box: grown(box, 3), pieces: joinLines(rows.flatMap((row) => row.words)) },
    );
    at += rows.length;
  }
  endProse();
  return blocks;
}

/** A name in large type and a note across from it are two lines. */
function splitByFontSize(line: Line): Line[] {
  const sizes = line.cells.map(({ words }) => words[0]?.fontSize ?? line.size);
  if (Math.max(...sizes) < 1.3 * Math.min(...sizes) || line.cells.some(({ text }) => isAmount(text)))
    return [line];
  return line.cells.flatMap(({ words }) => readLines(words).flat());
}

/** A chart's labels lie just outside its lines, in small type. */
function withLabels(figure: Rect, words: readonly Word[], bodySize: number): Rect {
  const small = words
    .filter(({ fontSize, text }) => fontSize < 0.85 * bodySize && !isAmount(text))
    .map((word) => boxOf(word));
  const grow = (area: Rect) => union([area, ...small.filter((box) => overlaps(grown(area, bodySize), box))]);
  return grow(grow(figure));
}

/** The lines from the start that belong together as a table: rows, and the wrapped lines among them. */
function tableFrom(lines: readonly Line[], isRow: (line: Line) => boolean): Line[] {
  const rows: Line[] = [];
  /** How many are sure to belong: those up to the last row, and those that follow it closely. */
  let sure = 0;
  for (const line of lines) {
    const before = rows.at(-1) ?? line;
    const step = (line.baseline - before.baseline) / line.size;
    const isOtherType =
      !line.cells.some(({ text }) => isAmount(text)) && Math.abs(line.size / before.size - 1) > 0.3;
    const isWrapped = () =>
      line.cells.every((cell) => fitsOneColumn(cell, findColumns(rows))) && rows.length - sure < MAX_WRAPPED;
    if (isOtherType || step > TABLE_GAP || !(isRow(line) || isWrapped())) break;
    if (isRow(line) || (sure === rows.length && step <= 1.6 && !line.isBold)) sure = rows.length + 1;
    rows.push(line);
  }
  return rows.slice(0, sure);
}

function runningWords(
  words: readonly Word[],
  neighbours: PageFacts['neighbours'],
  height: number,
  isFirst: boolean,
): Set<number> {
  const inMargins = (runs: readonly TextRun[]) =>
    readLines(runs.filter(({ y }) => Math.abs(y / height - 0.5) > 0.5 - MARGIN) as Word[]).flat();
  const shape = ({ text, baseline }: Line) => `${Math.round(baseline / 4)} ${text.replace(/\d+/g, '0')}`;
  const elsewhere = new Set(neighbours.flatMap(inMargins).map(shape));
  const isRunning = (line: Line) => {
    // A table's heading and a carried balance repeat too, and page 1's header is its title.
    if (
      line.cells.length > 2 ||
      line.cells.some(({ text }) => isAmount(text)) ||
      (isFirst && line.box.y < height / 2)
    )
      return false;
    return elsewhere.has(shape(line)) || /^\W*\d{1,4}\W*$/.test(line.text);
  };
  return new Set(
    inMargins(words)
      .filter(isRunning)
      .flatMap((line) => line.words.map(({ start }) => start)),
  );
}

/** Joins those that touch, and leaves out what only lies behind text. */
function findFigures(areas: readonly Rect[], words: readonly Word[]): Rect[] {
  const isFigure = (area: Rect) => {
    const inside = words.filter((word) => containsCenterOf(area, boxOf(word)));
    const covered = inside.reduce((sum, { length, fontSize }) => sum + length * fontSize, 0);
    return (
      Math.min(area.width, area.height) >= 12 &&
      covered < FIGURE_TEXT * area.width * area.height &&
      inside.filter(({ text }) => isAmount(text)).length < 3
    );
  };
  let figures: Rect[] = [];
  for (const area of areas.filter(isFigure)) {
    const touching = figures.filter((other) => overlaps(grown(area, 8), other));
    figures = [...figures.filter((other) => !touching.includes(other)), union([area, ...touching])];
  }
  return figures.sort((a, b) => a.y - b.y);
}

/** Each of `others` goes before the first block that lies under it, or else after the last that lies over it. */
function insertAll(blocks: readonly FlowBlock[], others: readonly FlowBlock[]): FlowBlock[] {
  const all = [...blocks];
  for (const other of others) {
    const strip = { ...other.box, y: -1e6, height: 2e6 };
    const isUnder = ({ box }: FlowBlock) => box.y >= other.box.y;
    const under = all.findIndex((block) => overlaps(strip, block.box) && isUnder(block));
    all.splice(under >= 0 ? under : all.findLastIndex((block) => !isUnder(block)) + 1, 0, other);
  }
  return all;
}

/** A sentence that runs from the foot of one column to the head of the next is one paragraph. */
function joinAcrossColumns(blocks: readonly FlowBlock[]): FlowBlock[] {
  const joined: FlowBlock[] = [];
  for (const block of blocks) {
    const before = joined.at(-1);
    const last = before?.kind === 'paragraph' && before.pieces.at(-1);
    if (
      last &&
      block.kind === 'paragraph' &&
      block.box.y < before.box.y &&
      /[\p{Ll},-]$/u.test(last.text) &&
      /^\p{Ll}/u.test(textOf(block.pieces))
    ) {
      Object.assign(last, last.text.endsWith('-') ? { text: last.text.slice(0, -1) } : { after: ' ' });
      before.pieces.push(...block.pieces);
    } else joined.push(block);
  }
  return joined;
}

function commonSize(words: readonly Word[]): number {
  const letters = new Map<number, number>();
  for (const { fontSize, text } of words)
    letters.set(Math.round(2 * fontSize) / 2, (letters.get(Math.round(2 * fontSize) / 2) ?? 0) + text.length);
  return [...letters].reduce((a, b) => (b[1] > a[1] ? b : a))[0];
}

/** Shares a page's text out among the cells of its tables. It does not use the DOM. */
import type { Cell, FoundTable } from '../../../helper/analysis/tables/table.js';
import { containsCenterOf, grown, overlaps, union, type Rect } from '../../../helper/base/geometry.js';
import { boxOf, joinRuns, withOffsets, type TextRun } from '../../../helper/document/page-content.js';

/** A run, or a part of one, by its offsets in the page's text. */
export interface Stretch {
  start: number;
  end: number;
}

export interface PlannedCell {
  box: Rect;
  /** In reading order. A string is printed elsewhere: on an earlier page, or once over several columns. */
  contents: (Stretch | string)[];
}

export interface PlannedRow {
  /** A `note` is text between the rows that is in no column. It has one cell. */
  kind: 'headings' | 'body' | 'note';
  box: Rect;
  cells: PlannedCell[];
}

export interface PlannedTable {
  box: Rect;
  title: string | undefined;
  columnCount: number;
  rows: PlannedRow[];
  /** Its lines, where they are typed as characters. */
  rules: Stretch[];
}

/** Stands for words of a cell that also follow each other in the page's text. */
interface Owner {
  cell: Cell;
}

type PlacedRun = TextRun & { start: number };

interface Piece extends Stretch {
  box: Rect;
  run: PlacedRun;
  cell: Cell | undefined;
}

/** Text that is this many times the size of a table's own is a watermark or a stamp, and not a note. */
const WATERMARK_SIZE = 1.5;
/** Angles closer than this many radians are the same. */
const SAME_ANGLE = 0.05;
const WORDY = /[\p{L}\p{N}]/u;
const TYPED_RULE = /^(?:[\s|\u2500-\u257f]*|[\s|+=_-]{3,})$/;

export function planTables(tables: readonly FoundTable[], runs: readonly TextRun[]): PlannedTable[] {
  const owners = findOwners(tables, joinRuns(runs));
  const pieces = withOffsets(runs).flatMap((run) => divide(run, owners));
  attachMarks(pieces, tables);

  const byCell = new Map<Cell | undefined, Piece[]>();
  for (const piece of pieces)
    (byCell.get(piece.cell) ?? byCell.set(piece.cell, []).get(piece.cell))?.push(piece);
  const strays = byCell.get(undefined) ?? [];
  const tableOf = ({ box }: Piece) => tables.find((table) => containsCenterOf(table.box, box));
  return tables.map((table) => {
    const rows = planRows(table, (cell) => contentsOf(cell, byCell.get(cell) ?? [], owners));
    addNotes(
      rows,
      table,
      strays.filter((piece) => !isRule(piece) && tableOf(piece) === table),
    );
    const rules = strays.filter(
      (piece) => isRule(piece) && overlaps(grown(table.box, piece.run.fontSize), piece.box),
    );
    return { box: table.box, title: table.title, columnCount: table.rows[0]?.length ?? 0, rows, rules };
  });
}

/** The owner of each character, by its offset. A heading over several columns belongs to the first. */
function findOwners(tables: readonly FoundTable[], pageText: string): Owner[] {
  const owners: Owner[] = [];
  for (const cell of tables.flatMap(({ headings, rows }) => [headings ?? [], ...rows].flat())) {
    let [owner, end] = [{ cell }, 0];
    for (const { start, text } of cell.words) {
      if (start < end || /\S/.test(pageText.slice(end, start))) owner = { cell };
      end = start + text.length;
      for (let at = start; at < end; at++) owners[at] ??= owner;
    }
  }
  return owners;
}

/** Cuts a run wherever its owner changes. Spaces and punctuation that are in no cell stay with the text before them. */
function divide(run: PlacedRun, owners: readonly Owner[]): Piece[] {
  const { text, start } = run;
  const cuts = [{ from: 0, owner: owners[start + Math.max(0, text.search(/\S/))] }];
  for (const { 0: character, index } of text.matchAll(/\S/gu)) {
    const owner = owners[start + index];
    if (owner !== cuts.at(-1)?.owner && (owner ?? (WORDY.test(character) || TYPED_RULE.test(character))))
      cuts.push({ from: index, owner });
  }
  return cuts.map(({ from, owner }, index) => {
    const to = cuts[index + 1]?.from ?? text.length;
    const [near, far] = [from / (text.length || 1), to / (text.length || 1)];
    const box = run.isRightToLeft ? boxOf(run, 1 - far, 1 - near) : boxOf(run, near, far);
    return { start: start + from, end: start + to, box, run, cell: owner?.cell };
  });
}

const textOf = ({ start, end, run }: Piece) => run.text.slice(start - run.start, end - run.start);

const isRule = (piece: Piece) => TYPED_RULE.test(textOf(piece));

/** Gives a footnote mark or a dot leader the cell of the text that it stands beside. */
function attachMarks(pieces: readonly Piece[], tables: readonly FoundTable[]): void {
  for (const [index, piece] of pieces.entries()) {
    const { box, run } = piece;
    if (piece.cell || isRule(piece) || !tables.some((table) => overlaps(table.box, box))) continue;
    const isMark = (other: TextRun) => run.fontSize < other.fontSize || !WORDY.test(textOf(piece));
    piece.cell = [pieces[index - 1], pieces[index + 1]].find(
      (other) =>
        other?.cell &&
        isMark(other.run) &&
        isLevel(box, other.box, other.run.angle) &&
        overlaps(grown(other.box, other.run.fontSize), box) &&
        !containsCenterOf(other.box, box),
    )?.cell;
  }
}

function contentsOf(cell: Cell, pieces: readonly Piece[], owners: readonly Owner[]): PlannedCell['contents'] {
  if (cell.words.length === 0) return cell.text ? [cell.text] : [];
  const holds = ({ start, end }: Stretch, word: PlacedRun) =>
    word.start < end && start < word.start + word.text.length;
  const contents = new Set<Piece | PlacedRun>();
  for (const word of cell.words) {
    if (owners[word.start]?.cell !== cell) contents.add(word);
    else for (const piece of pieces) if (holds(piece, word)) contents.add(piece);
  }
  // What remains is marks, which go last.
  for (const piece of pieces) contents.add(piece);
  return [...contents].map((each) => ('end' in each ? { start: each.start, end: each.end } : each.text));
}

function planRows(table: FoundTable, contents: (cell: Cell) => PlannedCell['contents']): PlannedRow[] {
  const { headings, box } = table;
  const all = headings ? [headings, ...table.rows] : table.rows;
  const angle = sampleOf(table)?.angle ?? 0;
  const around = (cells: readonly Cell[]) => {
    const words = cells.flatMap(({ words }) => words);
    return words.length > 0 ? union(words.map((word) => boxOf(word))) : undefined;
  };
  const columnOf = (rows: readonly Cell[][], at: number) => around(rows.flatMap((row) => row[at] ?? []));
  const columns = all[0]?.map((_, at) => columnOf(table.rows, at) ?? columnOf(all, at)) ?? [];
  // Some screen readers skip an element that has no size.
  const corner = { ...box, width: 1, height: 1 };
  return all.map((cells) => {
    const row = around(cells) ?? corner;
    return {
      kind: cells === headings ? 'headings' : 'body',
      box: crossing(row, box, angle),
      cells: cells.map((cell, at) => ({
        box: around([cell]) ?? crossing(row, columns[at] ?? corner, angle),
        contents: contents(cell),
      })),
    };
  });
}

/** Gives each line of text in no cell a row of its own, so that it is read in its place and under no wrong heading. */
function addNotes(rows: PlannedRow[], table: FoundTable, strays: readonly Piece[]): void {
  const sample = sampleOf(table);
  if (!sample) return;
  const { angle, fontSize } = sample;
  const depth = ({ x, y, width, height }: Rect) =>
    (y + height / 2) * Math.cos(angle) - (x + width / 2) * Math.sin(angle);
  for (const { start, end, box, run } of strays) {
    if (Math.abs(run.angle - angle) > SAME_ANGLE || run.fontSize > WATERMARK_SIZE * fontSize) continue;
    const index = rows.findLastIndex((row) => depth(row.box) < depth(box) || isLevel(box, row.box, angle));
    const above = rows[index];
    // Text above the headings is left outside, because screen readers look for headings in the first row.
    if (!above) continue;
    if (above.kind === 'note' && isLevel(box, above.box, angle))
      above.cells[0]?.contents.push({ start, end });
    else {
      const line = crossing(box, table.box, angle);
      rows.splice(index + 1, 0, {
        kind: 'note',
        box: line,
        cells: [{ box: line, contents: [{ start, end }] }],
      });
    }
  }
}

/** A word that shows the size and the direction of a table's text. Headings may be turned, so it is not one of theirs. */
const sampleOf = ({ rows }: FoundTable) => rows.flat().find(({ words }) => words.length > 0)?.words[0];

/** Where a row meets a column, in text that runs at `angle`. */
function crossing(row: Rect, column: Rect, angle: number): Rect {
  const [across, down] = Math.abs(Math.sin(angle)) < Math.SQRT1_2 ? [column, row] : [row, column];
  return { x: across.x, width: across.width, y: down.y, height: down.height };
}

const isLevel = (box: Rect, line: Rect, angle: number) => containsCenterOf(crossing(line, box, angle), box);

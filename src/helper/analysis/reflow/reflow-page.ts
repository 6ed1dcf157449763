import { containsCenterOf, overlaps, type Rect } from '../../base/geometry.js';
import { boxOf, type PageSurvey, type StructureNode, type TextRun } from '../../document/page-content.js';
import type { PageLayout } from '../../document/page-layout.js';
import type { PageTables } from '../tables/table.js';
import { arrange } from './arrange.js';
import { findFigures, withLabels } from './figures.js';
import {
  commonSize,
  joinLines,
  pictureOf,
  textOf,
  type FlowBlock,
  type PageFlow,
  type Word,
} from './flow.js';
import { pictureIfGarbled } from './garbled.js';
import { splitAtDots, withoutLeaders } from './leaders.js';
import { joinWords } from './lines.js';
import { findRunningText } from './running-text.js';
import { toTableBlock, wordsOfTable } from './table-block.js';
import { readTagged } from './tagged.js';
import { withEdgeRows, withRules } from './unread-area.js';

/** In points. Larger text outside the tables is titles, even if there is little else. */
const LARGEST_BODY = 10;

export interface PageFacts {
  layout: PageLayout;
  found: PageTables;
  structure: StructureNode | null;
  survey: PageSurvey;
  /** The text of a page or two near it, to find running headers by comparison. */
  neighbours: readonly (readonly TextRun[])[];
  isFirst: boolean;
}

/** Every visible word ends up in just one block, or set aside. Only leaders and typed rules are dropped. */
export function reflowPage({ layout, found, structure, survey, neighbours, isFirst }: PageFacts): PageFlow {
  // OCR text may be wrong in any digit, so a scan is shown as a picture.
  if (layout.words.length === 0 || layout.isScan)
    return { blocks: [{ ...pictureOf(layout.words), box: { x: 0, y: 0, ...layout.size } }], aside: [] };

  const { tables, rest } = takeTables(found, layout);
  const bodySize = Math.max(commonSize(layout.words) ?? 0, Math.min(commonSize(rest) ?? 0, LARGEST_BODY));
  const all = joinWords(withoutLeaders(rest, 'prose').flatMap(splitAtDots));
  const untagged = structure ? readTagged(structure, all, []).untagged : all;
  const running = findRunningText(untagged, neighbours, layout.size.height, isFirst);

  const free = new Set(untagged.filter(({ start }) => !running.has(start)));
  const inFigures = new Set<Word>();
  const figures = findFigures(
    survey,
    layout,
    rest,
    tables.map(({ box }) => box),
  ).map((figure): FlowBlock => {
    const box = withLabels(figure, [...free], bodySize);
    const inside = [...free].filter((word) => isIn(box, word) && free.delete(word));
    for (const word of inside) inFigures.add(word);
    return { ...pictureOf(inside, box), isText: false };
  });

  const words = all.filter((word) => !running.has(word.start) && !inFigures.has(word));
  return {
    blocks: readBlocks(words, { tables, figures, structure, bodySize }).map(pictureIfGarbled),
    aside: joinLines(all.filter(({ start }) => running.has(start))),
  };
}

interface Surroundings extends Pick<PageFacts, 'structure'> {
  tables: FlowBlock[];
  figures: FlowBlock[];
  bodySize: number;
}

/** Reads the text by its tags where they can be trusted, and otherwise by where it lies. */
function readBlocks(
  words: readonly Word[],
  { tables, figures, structure, bodySize }: Surroundings,
): FlowBlock[] {
  const { blocks, inRows } = arrange(words, [...tables, ...figures], bodySize);
  // Tags say nothing reliable about which amount goes with which label.
  const trusted = words.filter(({ start }) => !inRows.has(start));
  const tagged =
    structure &&
    readTagged(
      structure,
      trusted,
      tables.map(({ box }) => box),
    );
  if (!tagged || tagged.blocks.length === 0) return joinAcrossColumns(blocks);

  const others = [...tagged.untagged, ...words.filter(({ start }) => inRows.has(start))];
  // A table must follow its own title, and the order of the tags does not say where the table goes.
  if (tables.length > 0 || inRows.size > 0)
    return arrange(others, [...tables, ...figures, ...tagged.blocks], bodySize).blocks;
  return insertAll(tagged.blocks, arrange(others, figures, bodySize).blocks);
}

const isIn = (area: Rect, word: Word) => containsCenterOf(area, boxOf(word));

/** The blocks of the tables and of the parts that could not be read, and the words outside them. */
function takeTables(found: PageTables, { words, shapes }: PageLayout): { tables: FlowBlock[]; rest: Word[] } {
  const inCells = new Set(found.tables.flatMap(wordsOfTable));
  const loose = new Set(words.filter((word) => !inCells.has(word)));
  const take = (some: readonly Word[]) => some.filter((word) => loose.delete(word));
  const unread = found.unread.map((area) => {
    const whole = withEdgeRows(area, [...loose]);
    return pictureOf(take([...loose].filter((word) => isIn(whole, word))), withRules(whole, shapes));
  });
  const tables = found.tables.map((table) => {
    const { block, taken } = toTableBlock(table, [...loose]);
    take(taken);
    return block;
  });
  return { tables: [...tables, ...unread], rest: [...loose] };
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

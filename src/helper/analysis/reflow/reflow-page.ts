import { containsCenterOf, overlaps, type Rect } from '../../base/geometry.js';
import { boxOf, type PageSurvey, type StructureNode, type TextRun } from '../../document/page-content.js';
import type { PageLayout, Shape } from '../../document/page-layout.js';
import { joinWords } from '../layout/runs.js';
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
import { isAmong, withLabelsAndHeadings } from './picture-labels.js';
import { findRunningText } from './running-text.js';
import { toTableBlock, wordsOfTable } from './table-block.js';
import { readTagged } from './tagged.js';
import { withEdgeRows, withRules } from './unread-area.js';

/**
 * The largest body size, in points, that is inferred from the text outside tables. Larger text there is a title, even
 * if the page has little else.
 */
const LARGEST_BODY = 10;

export interface PageFacts {
  layout: PageLayout;
  found: PageTables;
  structure: StructureNode | null;
  survey: PageSurvey;
  /** The text of a few nearby pages, which is compared with this page to find running headers. */
  neighbours: readonly (readonly TextRun[])[];
  isFirst: boolean;
}

/** Every printed word ends up in exactly one block, or in `aside`. Only leaders and typed rules are dropped. */
export function reflowPage({ layout, found, structure, survey, neighbours, isFirst }: PageFacts): PageFlow {
  // OCR text may be wrong in any digit, so a scan is shown as a picture.
  if (layout.blocks.length === 0 || layout.isScan)
    return {
      blocks: [
        {
          ...pictureOf(layout.words.filter(({ source }) => source !== 'watermark')),
          box: { x: 0, y: 0, ...layout.size },
        },
      ],
      aside: [],
    };

  const printed = layout.blocks.flatMap(({ words, chart }) => (chart ? [] : words));
  const onCharts = layout.blocks.flatMap(({ words, chart }) => (chart ? words : []));
  const { tables, rest } = takeTables(found, printed, layout.shapes);
  const bodySize = Math.max(commonSize(printed) ?? 0, Math.min(commonSize(rest) ?? 0, LARGEST_BODY));
  const all = joinWords(withoutLeaders(rest, 'prose').flatMap(splitAtDots));
  const untagged = structure ? readTagged(structure, all, []).untagged : all;
  const running = findRunningText(untagged, neighbours, layout.size.height, isFirst);

  const free = new Set([...onCharts, ...untagged.filter(({ start }) => !running.has(start))]);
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
  const surroundings = { tables, figures, structure, layout, bodySize };
  return {
    blocks: readWithWholePictures(words, printed, surroundings).map(pictureIfGarbled),
    aside: joinLines(all.filter(({ start }) => running.has(start))),
  };
}

interface Surroundings extends Pick<PageFacts, 'structure' | 'layout'> {
  tables: FlowBlock[];
  figures: FlowBlock[];
  bodySize: number;
}

/** Which parts become pictures is known only once the page is read. If one must grow, the rest is read again around it. */
function readWithWholePictures(
  words: readonly Word[],
  printed: readonly Word[],
  surroundings: Surroundings,
): FlowBlock[] {
  const blocks = readBlocks(words, surroundings);
  const pictures = blocks.filter((block) => block.kind === 'picture').filter(({ isText }) => isText);
  const tableBoxes = blocks.flatMap(({ kind, box }) => (kind === 'table' ? box : []));
  let free = words.filter((word) => !pictures.some(({ pieces }) => isAmong(pieces, word)));
  const whole = pictures.map((picture) => {
    const own = printed.filter((word) => isAmong(picture.pieces, word));
    const grown = withLabelsAndHeadings(picture, own, free, tableBoxes);
    if (grown !== picture) free = free.filter((word) => !isAmong(grown.pieces, word));
    return grown;
  });
  if (whole.every((picture, index) => picture === pictures[index])) return blocks;
  const tables = [...surroundings.tables.filter(({ kind }) => kind === 'table'), ...whole];
  return readBlocks(free, { ...surroundings, tables });
}

/** Orders the text by its tags where they can be trusted, and otherwise by position. */
function readBlocks(
  words: readonly Word[],
  { tables, figures, structure, layout, bodySize }: Surroundings,
): FlowBlock[] {
  const { blocks, inRows } = arrange(words, [...tables, ...figures], layout.blocks, bodySize);
  // Tags do not reliably say which amount belongs to which label, so those words are ordered by position.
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
  // A table must follow its title, and the tags do not say where the table goes. So order all blocks by position.
  if (tables.length > 0 || inRows.size > 0)
    return arrange(others, [...tables, ...figures, ...tagged.blocks], layout.blocks, bodySize).blocks;
  return insertAll(tagged.blocks, arrange(others, figures, layout.blocks, bodySize).blocks);
}

const isIn = (area: Rect, word: Word) => containsCenterOf(area, boxOf(word));

/** Returns a block for each table, a picture for each unread area, and the remaining words. */
function takeTables(
  found: PageTables,
  words: readonly Word[],
  shapes: readonly Shape[],
): { tables: FlowBlock[]; rest: Word[] } {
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

/** Inserts each of `others` before the first block below it, or else after the last block above it. */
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

/** Joins two paragraphs if a sentence runs from the bottom of one column to the top of the next. */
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

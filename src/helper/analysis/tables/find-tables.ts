/** Finds a page's tables in its words and lines. See docs/tables.md. */
import { grown, overlaps, union } from '../../base/geometry.js';
import { boxOf } from '../../document/page-content.js';
import type { Block, PageLayout } from '../../document/page-layout.js';
import { findAlignedTables } from './aligned/aligned-tables.js';
import { boxAround, holdsCenterOf, meets, overlap, type Box } from '../base/boxes.js';
import type { TableEnd } from './continuation.js';
import type { Draft } from './page/draft.js';
import { findPhrases, placeWords } from './page/find-phrases.js';
import { finishTable, type Finished } from './finish-table.js';
import { groupByDirection } from '../layout/lines/group-lines.js';
import { isMostlyRightToLeft } from '../layout/lines/lines.js';
import { frameFor, mirrored } from '../layout/lines/frame.js';
import { isMoney } from '../base/kinds.js';
import { count, cut, least } from '../base/lists.js';
import { toLines, type Line, type Phrase } from './page/phrases.js';
import { findRuledTables } from './ruled/ruled-tables.js';
import { findRules, mirrorRules, uprightShapes, type Rules } from '../layout/lines/rules.js';
import type { FoundTable, PageTables } from './table.js';
import { findTitle, namesAnother } from './titles.js';
import { findLooseRows, findPicturedTables, hasLostAmount } from './unread.js';

export interface PageReading extends PageTables {
  /** The table that the next page may continue. */
  end: TableEnd | undefined;
  /** Whether `end` depends on the previous page. */
  needsEarlier: boolean;
  /** Whether the page has nothing that looks like a table. */
  isEmpty: boolean;
}

/** The margin around a table's text, in points. */
const MARGIN = 3;
/** A page with more rotated phrases than this is a map or a chart, and they are its labels. */
const MAX_TURNED = 100;
/** A page with more words than this is left unread, because it would block the main thread for too long. */
const MAX_WORDS = 6000;
const QUARTER = Math.PI / 2;

/** `earlier` is the last table of the previous page, which this page may continue. */
export function findTables(layout: PageLayout, earlier?: TableEnd): PageReading {
  const { size, isScan, hasLostText } = layout;
  // OCR text may be wrong in any digit, and lost text may belong to any cell, so the whole page is unread.
  if (isScan || hasLostText || layout.words.length > MAX_WORDS)
    return {
      tables: [],
      unread: [{ x: 0, y: 0, ...size }],
      end: undefined,
      needsEarlier: false,
      isEmpty: false,
    };
  const reading = read(layout, earlier, true);
  const faults = ({ tables }: PageReading) => count(tables, ({ balances }) => balances === false);
  const proofs = ({ tables }: PageReading) => count(tables, ({ balances }) => balances);
  if (faults(reading) === 0) return reading;
  // "Flat 4 250.00" may end in 4,250.00 or in 250.00. If the balance fails, try the other reading.
  const other = read(layout, earlier, false);
  return proofs(other) > proofs(reading) ? other : reading;
}

function read(layout: PageLayout, earlier: TableEnd | undefined, joinsDigits: boolean): PageReading {
  const words = layout.blocks.flatMap((block) => (block.chart ? [] : block.words));
  const [main] = groupByDirection(
    words,
    (word) => QUARTER * Math.round(word.angle / QUARTER),
    (word) => word.length,
  );
  const [angle, isRightToLeft] = [main?.angle ?? 0, isMostlyRightToLeft(words)];
  const { upright, turned, typed } = placeWords(words, angle);
  let rules = findRules(uprightShapes(layout.shapes, frameFor({ angle, isRightToLeft: false })), typed);
  let phrases = [...findPhrases(upright, rules, joinsDigits), ...turned];
  if (isRightToLeft) [rules, phrases] = [mirrorRules(rules), phrases.map(mirrorPhrase)];
  const { drafts, blocks } = findDrafts(phrases, rules, layout.blocks);

  const tables: (Finished & Pick<FoundTable, 'title'>)[] = [];
  const unread: Box[] = [];
  for (const draft of drafts) {
    const above = tables
      .filter(isMain)
      .findLast(({ box }) => box.bottom <= draft.box.top + 1 && overlap(box, draft.box) > 0);
    const before = above?.end ?? earlier;
    const title = findTitle(draft.box, phrases, drafts);
    const hasNewTitle = above
      ? title !== undefined
      : namesAnother(title, before?.title, draft.headings !== null);
    const table = finishTable(
      { ...draft, isUncertain: draft.isUncertain || hasLostAmount(draft, phrases) },
      before,
      hasNewTitle,
    );
    if (table === 'uncertain') unread.push(draft.box);
    else if (table) {
      // Headings that are printed again on the same page start a new table.
      const isContinued = table.isContinued && (!above || table.hasCarriedHeadings);
      tables.push({
        ...table,
        title,
        isContinued,
        end: { ...table.end, title: isContinued ? before?.title : title },
      });
    }
  }
  unread.push(
    ...blocks.flatMap((lines) => findLooseRows(lines, [...tables.map(({ box }) => box), ...unread])),
  );

  const frame = frameFor({ angle, isRightToLeft });
  const toRect = (box: Box) => grown(frame.toRect(box), MARGIN);
  const last = tables.findLast(isMain);
  const pictured = findPicturedTables(layout).filter(
    (image) => !tables.some(({ box }) => overlaps(toRect(box), image)),
  );
  const isEmpty = drafts.length + unread.length + pictured.length === 0;
  const passed =
    isEmpty && earlier && !earlier.isInterrupted ? { ...earlier, isInterrupted: true } : undefined;
  return {
    tables: tables.map(
      ({ box, title, headings, hasCarriedHeadings, isContinued, rows, balances, breaksBalance, ledger }) => {
        const turnedWords = headings?.flatMap(({ words }) => words.filter(({ angle }) => angle !== 0)) ?? [];
        return {
          title,
          headings,
          hasCarriedHeadings,
          isContinued,
          rows,
          balances,
          breaksBalance,
          ledger,
          box: union([toRect(box), ...turnedWords.map((word) => boxOf(word))]),
          isRightToLeft,
        };
      },
    ),
    unread: [...unread.map(toRect), ...pictured],
    end: last?.end ?? passed,
    isEmpty,
    needsEarlier: (isEmpty || drafts.length > 0) && (!last?.headings || last.hasCarriedHeadings),
  };
}

/**
 * Whether this is more than a list of labels and values. Such a list, as in a page's header or footer, does not
 * interrupt a table.
 */
const isMain = ({ headings, end }: Finished) => headings !== null || end.columns.length > 2;

const mirrorPhrase = (phrase: Phrase): Phrase => ({
  ...mirrored(phrase),
  parts: phrase.parts.map(mirrorPhrase).reverse(),
  isMirrored: true,
});

/** Returns the drafts in reading order, and the blocks of text outside the ruled tables. */
function findDrafts(
  phrases: readonly Phrase[],
  rules: Rules,
  pageBlocks: readonly Block[],
): { drafts: Draft[]; blocks: Line[][] } {
  const all = findRuledTables(phrases, rules);
  const grids = all.filter(({ isUncertain }) => !isUncertain);
  const ruled = grids.filter(
    (grid) =>
      !grids.some(
        (other) =>
          other !== grid &&
          holdsCenterOf(grid.box, other.box) &&
          other.box.top > grid.box.top &&
          other.box.bottom < grid.box.bottom,
      ),
  );
  const rest = phrases.filter((phrase) => !ruled.some(({ box }) => holdsCenterOf(box, phrase)));
  // Rotated text can be a heading only if other rotated text is level with it. Otherwise it is a note in the margin.
  const turned = rest.filter(({ isTurned }) => isTurned);
  const isKept = (phrase: Phrase) =>
    !phrase.isTurned ||
    (turned.length <= MAX_TURNED &&
      turned.some((other) => other !== phrase && Math.abs(other.baseline - phrase.baseline) < phrase.size));
  const blocks = linesByBlock(rest.filter(isKept), pageBlocks).flatMap((lines) =>
    cut(lines, (line, previous) =>
      ruled.some(
        ({ box }) =>
          box.top > previous.top && box.bottom < line.bottom && overlap(box, boxAround([line, previous])) > 0,
      ),
    ),
  );
  const found = [...ruled, ...blocks.flatMap((lines) => findAlignedTables(lines, rules))];
  const isSound = ({ isFragment, headings, rows }: Draft) =>
    !isFragment && (headings !== null || rows.flat(2).some(isMoney));
  const unsolved = all.filter(
    (grid) => grid.isUncertain && !found.some((draft) => isSound(draft) && meets(draft.box, grid.box, -1)),
  );
  const drafts = [
    ...found.filter(({ box }) => !unsolved.some((grid) => meets(box, grid.box, -1))),
    ...unsolved,
  ].sort((a, b) => a.box.top - b.box.top);
  const isLevel = (draft: Draft, first: Draft) =>
    draft.box.top < first.box.top + 24 && draft.box.top < first.box.bottom;
  return {
    drafts: cut(drafts, (draft, _, [first]) => !isLevel(draft, first)).flatMap((level) =>
      level.sort((a, b) => a.box.left - b.box.left),
    ),
    blocks,
  };
}

/** A turned phrase may be a heading, so it goes with the upright text that is nearest to it. */
function linesByBlock(phrases: readonly Phrase[], blocks: readonly Block[]): Line[][] {
  const indexes = new Map(blocks.flatMap(({ words }, index) => words.map((word) => [word, index] as const)));
  const upright = phrases.filter(({ isTurned }) => !isTurned);
  const groups = blocks.map((): Phrase[] => []);
  for (const phrase of phrases) {
    const distance = (other: Phrase) =>
      Math.max(0, -overlap(other, phrase)) + Math.abs(other.baseline - phrase.baseline);
    const [word] = ((phrase.isTurned && least(upright, distance)) || phrase).words;
    groups[(word && indexes.get(word)) ?? 0]?.push(phrase);
  }
  return groups.filter((group) => group.length > 0).map((group) => toLines(group));
}

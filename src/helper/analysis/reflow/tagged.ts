import { overlaps, type Rect } from '../../base/geometry.js';
import type { StructureNode } from '../../document/page-content.js';
import { isNumber } from '../base/amounts.js';
import { boxAround, joinLines, pictureOf, textOf, type FlowBlock, type Word } from './flow.js';

const INLINE = /^(Span|Link|Lbl|LBody|Em|Strong|Sub|Quote|Code|Reference|Annot|Form|Ruby|R[BTP]|NonStruct)$/;
/** In characters. A longer cell holds prose, not data. */
const LONGEST_DATUM = 40;
/** In font sizes. Words of one paragraph are closer than this, along a line and from one line to the next. */
const SCATTERED = 3;

/** Some writers tag a whole region of the page as one paragraph. */
function isScattered(words: readonly Word[]): boolean {
  return words.some((word, index) => {
    const before = words[index - 1];
    if (!before) return false;
    const [down, across] = [word.y - before.y, word.x - before.x - before.length];
    return (
      (Math.abs(down) < word.fontSize / 2 ? across : down) >
      SCATTERED * Math.max(word.fontSize, before.fontSize)
    );
  });
}

/**
 * Returns the blocks that a page's tags describe, and the words that they leave out. `tables` are the boxes of the
 * tables already found.
 */
export function readTagged(
  root: StructureNode,
  words: readonly Word[],
  tables: readonly Rect[],
): { blocks: FlowBlock[]; untagged: Word[] } {
  const byTag = new Map<string | undefined, Word[]>();
  for (const word of words) byTag.set(word.tag, [...(byTag.get(word.tag) ?? []), word]);
  const take = (node: StructureNode | string): Word[] =>
    typeof node === 'string' ? (byTag.get(node)?.splice(0) ?? []) : node.children.flatMap(take);
  const peek = (node: StructureNode | string): Word[] =>
    typeof node === 'string' ? (byTag.get(node) ?? []) : node.children.flatMap(peek);
  const descendants = (node: StructureNode, role: RegExp): StructureNode[] =>
    node.children.flatMap((child) =>
      typeof child === 'string' ? [] : role.test(child.role) ? [child] : descendants(child, role),
    );
  const blocks: FlowBlock[] = [];
  const released: Word[] = [];

  /**
   * Handles a tagged table. If it holds data that `findTables` did not find, it becomes a picture. If it only lays out
   * text, it is read as prose.
   */
  const readTable = (node: StructureNode): void => {
    const rows = descendants(node, /^TR$/)
      .map((row) => descendants(row, /^T[HD]$/).filter((cell) => peek(cell).length > 0))
      .filter((cells) => cells.length > 1);
    const holdsData = (cells: StructureNode[]) =>
      cells.some((cell) => cell.role === 'TH' || isNumber(textOf(peek(cell)))) ||
      (cells.length > 2 && cells.every((cell) => textOf(peek(cell)).length <= LONGEST_DATUM));
    const box = boxAround(peek(node));
    if (tables.some((table) => overlaps(table, box))) released.push(...take(node));
    else if (rows.length > 1 && rows.some(holdsData)) blocks.push(pictureOf(take(node)));
    else visit({ ...node, role: 'Div' });
  };
  const add = (own: readonly Word[], role: string) => {
    if (own.length === 0) return;
    if (role !== 'LI' && isScattered(own)) return void released.push(...own);
    const common = { pieces: joinLines(own), box: boxAround(own) };
    const heading = /^(?:H(\d?)|Title)$/.exec(role);
    blocks.push(
      heading
        ? { ...common, kind: 'heading', level: Number(heading[1]) || 1 }
        : { ...common, kind: role === 'LI' ? 'item' : 'paragraph' },
    );
  };
  const visit = (node: StructureNode) => {
    if (node.role === 'Table') return readTable(node);
    // A figure's words are shown with its picture.
    if (node.role === 'Figure') return;
    const isFlat = (child: StructureNode): boolean =>
      (INLINE.test(child.role) || (node.role === 'LI' && child.role === 'P')) &&
      child.children.every((each) => typeof each === 'string' || isFlat(each));
    let pending: Word[] = [];
    for (const child of node.children) {
      if (typeof child === 'string' || isFlat(child)) pending.push(...take(child));
      else {
        add(pending, node.role);
        pending = [];
        visit(child);
      }
    }
    add(pending, node.role);
  };
  visit(root);
  return { blocks, untagged: [...released, ...[...byTag.values()].flat()] };
}

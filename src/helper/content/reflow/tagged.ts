import { union } from '../../base/geometry.js';
import { boxOf, type StructureNode } from '../../document/page-content.js';
import { joinLines, type FlowBlock, type Word } from './flow.js';

const INLINE = /^(Span|Link|Lbl|LBody|Em|Strong|Sub|Quote|Code|Reference|Annot|Form|Ruby|R[BTP]|NonStruct)$/;

/** The blocks that a page's tags give, and the words that they leave out. */
export function readTagged(
  root: StructureNode,
  words: readonly Word[],
): { blocks: FlowBlock[]; untagged: Word[] } {
  const byTag = new Map<string | undefined, Word[]>();
  for (const word of words) byTag.set(word.tag, [...(byTag.get(word.tag) ?? []), word]);
  const take = (node: StructureNode | string): Word[] =>
    typeof node === 'string' ? (byTag.get(node)?.splice(0) ?? []) : node.children.flatMap(take);
  const descendants = (node: StructureNode, role: RegExp): StructureNode[] =>
    node.children.flatMap((child) =>
      typeof child === 'string' ? [] : role.test(child.role) ? [child] : descendants(child, role),
    );
  const blocks: FlowBlock[] = [];
  const boxAround = (some: readonly Word[]) => union(some.map((word) => boxOf(word)));

  const readTable = (node: StructureNode) => {
    const all: Word[] = [];
    const rows = descendants(node, /^TR$/).map((row) =>
      descendants(row, /^T[HD]$/).map((cell) => {
        const own = take(cell);
        all.push(...own);
        return {
          pieces: joinLines(own),
          isHeader: cell.role === 'TH',
          colSpan: cell.colSpan,
          rowSpan: cell.rowSpan,
        };
      }),
    );
    add(take(node), 'P');
    if (all.length > 0) blocks.push({ kind: 'table', rows, box: boxAround(all) });
  };
  const add = (own: readonly Word[], role: string) => {
    if (own.length === 0) return;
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
  return { blocks, untagged: [...byTag.values()].flat() };
}

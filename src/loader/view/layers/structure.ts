/** Nests a page's text in elements with the roles that its tags give, for screen readers. */
import type { StructureNode } from '../../../helper/document/page-content.js';

const ROLES = new Map(
  Object.entries({
    P: 'paragraph',
    BlockQuote: 'blockquote',
    Note: 'note',
    FENote: 'note',
    Code: 'code',
    L: 'list',
    LI: 'listitem',
    TOC: 'list',
    Table: 'table',
    THead: 'rowgroup',
    TBody: 'rowgroup',
    TFoot: 'rowgroup',
    TR: 'row',
    TD: 'cell',
    TH: 'columnheader',
    TOCI: 'listitem',
  }),
);
/** The parents that each role requires. PDFs often omit them. */
const PARENTS: Record<string, string[] | undefined> = {
  listitem: ['list'],
  rowgroup: ['table'],
  row: ['table', 'rowgroup'],
  cell: ['row'],
  columnheader: ['row'],
};
const CONTAINERS = new Set(Object.values(PARENTS).flat());

export interface Tagged {
  tag: string | undefined;
  nodes: Node[];
}

/** `pieces` are in reading order. Untagged ones, such as a page's header, go before or after the tagged ones. */
export function buildStructure(root: StructureNode | null, pieces: readonly Tagged[]): DocumentFragment {
  const byTag = new Map<string | undefined, Node[]>();
  for (const { tag, nodes } of pieces) (byTag.get(tag) ?? byTag.set(tag, []).get(tag))?.push(...nodes);

  const build = (node: StructureNode | string, parentRole: string | undefined): Node[] => {
    if (typeof node === 'string') return byTag.get(node)?.splice(0) ?? [];
    const element = describe(node, parentRole);
    const role = element.getAttribute('role') ?? parentRole;
    for (const child of node.children) {
      for (const built of build(child, role)) element.append(wrapIfStray(built, element));
    }
    if (node.alt && !element.textContent) {
      element.setAttribute('role', 'img');
      element.setAttribute('aria-label', node.alt);
    } else if (node.alt && node.role === 'Figure') {
      element.setAttribute('role', 'figure');
      element.setAttribute('aria-label', node.alt);
    }
    // Drop empty elements, except table cells, which keep the columns aligned.
    if (!element.firstChild && !node.alt && parentRole !== 'row') return [];
    return element.hasAttributes() ? [element] : [...element.childNodes];
  };

  const tagged = root ? build(root, undefined) : [];
  const isClaimed = ({ tag }: Tagged) => byTag.get(tag)?.length === 0;
  const firstClaimed = Math.max(0, pieces.findIndex(isClaimed));
  const unclaimed = (some: readonly Tagged[]) =>
    some.filter((piece) => !isClaimed(piece)).flatMap(({ nodes }) => nodes);
  const fragment = new DocumentFragment();
  for (const node of [
    ...unclaimed(pieces.slice(0, firstClaimed)),
    ...tagged,
    ...unclaimed(pieces.slice(firstClaimed)),
  ])
    fragment.append(node);
  return fragment;
}

/** Always a `span`, because a block element would add line breaks to copied text. */
function describe(node: StructureNode, parentRole: string | undefined): HTMLElement {
  const element = document.createElement('span');
  const set = (name: string, value: string | number | undefined) =>
    value && element.setAttribute(name, String(value));
  const heading = /^(?:H(\d?)|Title)$/.exec(node.role);
  const role = heading ? 'heading' : ROLES.get(node.role);
  if (role && (PARENTS[role]?.includes(parentRole ?? '') ?? true)) {
    set('role', role === 'columnheader' && node.headsRow ? 'rowheader' : role);
    if (heading) set('aria-level', heading[1] || 1);
    if (parentRole === 'row') set('aria-rowspan', node.rowSpan);
    if (parentRole === 'row') set('aria-colspan', node.colSpan);
  }
  if (/^[a-z]{2,3}(-\w+)*$/i.test(node.language ?? '')) set('lang', node.language);
  return element;
}

/**
 * A list may only contain list items, and a table rows, so anything else, such as a caption or a nested list, is
 * wrapped in one.
 */
function wrapIfStray(child: Node, parent: HTMLElement): Node {
  const parentRole = parent.getAttribute('role') ?? '';
  const role =
    child instanceof Element ? child.getAttribute('role')?.replace('rowheader', 'cell') : undefined;
  if (
    !CONTAINERS.has(parentRole) ||
    child instanceof HTMLBRElement ||
    PARENTS[role ?? '']?.includes(parentRole)
  )
    return child;
  const wrapper = document.createElement('span');
  wrapper.setAttribute('role', { list: 'listitem', row: 'cell' }[parentRole] ?? 'row');
  wrapper.append(wrapIfStray(child, wrapper));
  return wrapper;
}

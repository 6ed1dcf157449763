import type { PDFPageProxy } from 'pdfjs-dist';
import type { StructureNode } from '../../../document/page-content.js';

interface RawNode {
  role: string;
  children: (RawNode | { type: string; id: string })[];
  alt?: string;
  lang?: string;
  rowSpan?: number;
  colSpan?: number;
  scope?: string;
}

export async function readStructure(page: PDFPageProxy): Promise<StructureNode | null> {
  const root = (await page.getStructTree()) as RawNode | null;
  return root?.children.length ? toNode(root) : null;
}

function toNode({ role, children, alt, lang, rowSpan, colSpan, scope }: RawNode): StructureNode {
  return {
    role,
    alt,
    language: lang,
    rowSpan,
    colSpan,
    headsRow: scope === 'Row',
    children: children.map((child) => ('role' in child ? toNode(child) : child.id)),
  };
}

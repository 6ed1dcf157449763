/** Turns a page's flow into elements. */
import type { Rect } from '../../../helper/base/geometry.js';
import { textOf, type FlowBlock, type Piece, type TableCell } from '../../../helper/content/reflow/flow.js';
import { isAmount } from '../../../helper/content/reflow/table.js';

export interface FlowMarkup {
  elements: HTMLElement[];
  pieces: { piece: Piece; span: HTMLElement }[];
  /** Each block's element, and where the block is on the page. */
  places: { element: HTMLElement; box: Rect }[];
  pictures: { element: HTMLElement; box: Rect }[];
}

export function make(
  tag: string,
  attributes: Record<string, string | undefined>,
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, value);
  for (const child of children) element.append(child);
  return element;
}

export function buildMarkup(
  blocks: readonly FlowBlock[],
  aside: readonly Piece[],
): FlowMarkup & { aside: (Node | string)[] } {
  const markup: FlowMarkup = { elements: [], pieces: [], places: [], pictures: [] };
  const inline = (pieces: readonly Piece[]) =>
    pieces.flatMap((piece) => {
      const span = make(piece.isBold ? 'b' : 'span', { 'data-start': String(piece.start) }, piece.text);
      markup.pieces.push({ piece, span });
      return [span, piece.after === '\n' ? make('br', {}) : piece.after];
    });

  const table = (rows: TableCell[][]) => {
    const [first = []] = rows;
    const isPlain = rows.every(
      (row) =>
        row.length === first.length && row.every(({ colSpan = 1, rowSpan = 1 }) => colSpan * rowSpan === 1),
    );
    const labels =
      isPlain && first.every(({ isHeader }) => isHeader)
        ? first.map(({ pieces }) => textOf(pieces))
        : undefined;
    const isFigures = (column: number) =>
      isPlain && rows.some((row) => isAmount(textOf(row[column]?.pieces ?? [])));
    const figures = first.map((_, column) => isFigures(column));
    // The roles are stated, since a table that is stacked to fit would lose them.
    const cell = ({ pieces, isHeader, colSpan, rowSpan }: TableCell, column: number, isFirstRow: boolean) =>
      make(
        isHeader ? 'th' : 'td',
        {
          role: isHeader && pieces.length > 0 ? (isFirstRow ? 'columnheader' : 'rowheader') : 'cell',
          class: figures[column] ? 'figure' : textOf(pieces).length <= 11 ? 'short' : undefined,
          colspan: colSpan?.toString(),
          rowspan: rowSpan?.toString(),
          'data-label': labels?.[column],
        },
        ...inline(pieces),
      );
    const body = rows.map((row, index) =>
      make('tr', { role: 'row' }, ...row.map((each, column) => cell(each, column, index === 0))),
    );
    return make(
      'table',
      {
        role: 'table',
        class: labels && 'labelled',
        dir: /^\P{L}*[\u0590-\u08ff]/u.test(textOf(first.flatMap(({ pieces }) => pieces))) ? 'rtl' : 'ltr',
      },
      make('tbody', {}, ...body),
    );
  };

  for (const block of blocks) {
    let element: HTMLElement;
    if (block.kind === 'table') element = table(block.rows);
    else if (block.kind === 'picture') {
      element = make('figure', {}, make('figcaption', { class: 'unseen' }, ...inline(block.pieces)));
      markup.pictures.push({ element, box: block.box });
    } else
      element = make(
        block.kind === 'heading' ? `h${Math.min(6, block.level + 1)}` : block.kind === 'item' ? 'li' : 'p',
        { dir: 'auto' },
        ...inline(block.pieces),
      );
    markup.places.push({ element, box: block.box });
    const last = markup.elements.at(-1);
    if (block.kind !== 'item') markup.elements.push(element);
    else if (last?.localName === 'ul') last.append(element);
    else markup.elements.push(make('ul', { role: 'list' }, element));
  }
  return { ...markup, aside: inline(aside) };
}

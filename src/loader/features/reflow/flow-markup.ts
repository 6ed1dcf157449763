/** Turns a page's flow into elements. */
import { grown, type Rect } from '../../../helper/base/geometry.js';
import type { FlowPicture, PageFlow, Piece } from '../../../helper/analysis/reflow/flow.js';
import type { Words } from '../../ui/language/words.js';
import { make } from '../../ui/make-element.js';
import { TableView } from './table/table-view.js';

export interface FlowMarkup {
  elements: HTMLElement[];
  /** The elements that hold the page's text, each from the offset `start`. */
  pieces: { text: string; start: number; span: HTMLElement }[];
  /** Each block's element, and where the block is on the page. */
  places: { element: HTMLElement; box: Rect }[];
  pictures: { element: HTMLElement; picture: FlowPicture }[];
  tables: TableView[];
}

export function buildMarkup(
  { blocks, aside }: PageFlow,
  words: Words,
): FlowMarkup & { aside: (Node | string)[] } {
  const markup: FlowMarkup = { elements: [], pieces: [], places: [], pictures: [], tables: [] };
  const inline = (pieces: readonly Piece[]) =>
    pieces.flatMap(({ text, start, after, isBold }) => {
      const span = make(isBold ? 'b' : 'span', { 'data-start': start?.toString() }, text);
      if (start !== undefined) markup.pieces.push({ text, start, span });
      return after ? [span, after === '\n' ? make('br', {}) : after] : [span];
    });

  for (const block of blocks) {
    let element: HTMLElement;
    if (block.kind === 'table') {
      const table = new TableView(block, inline);
      markup.tables.push(table);
      element = table.element;
      if (table.hasPicture)
        markup.pictures.push({
          element,
          picture: { box: grown(block.box, 4), pieces: [], isText: true, fontSize: undefined },
        });
      if (block.balances === false)
        markup.elements.push(
          make('div', { class: 'caution', role: 'note', dir: 'auto' }, words.localize('unbalanced')),
        );
    } else if (block.kind === 'picture') {
      element = make('figure', {}, make('figcaption', { class: 'unseen' }, ...inline(block.pieces)));
      markup.pictures.push({ element, picture: block });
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

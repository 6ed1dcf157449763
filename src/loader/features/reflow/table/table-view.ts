import type { FlowTable, Piece, TableCell } from '../../../../helper/analysis/reflow/flow.js';
import { isNumber } from '../../../../helper/analysis/base/amounts.js';
import { make } from '../../../ui/make-element.js';
import { loneCell, planTable, textOfCell, type TablePlan } from './table-plan.js';
import { rectScale } from '../../../host/scale.js';

/** In ems of the table's text. Transactions are a grid at `grid` or wider, and have one cell on each line below `twoSides`. */
const WIDTH = { grid: 36, twoSides: 15 };
/** In characters. A cell up to `short` does not wrap, and one over `long` gets a minimum width. */
const LENGTH = { short: 11, long: 24 };

type Inline = (pieces: readonly Piece[]) => (Node | string)[];

/** A table in the reader mode. Its elements are the same in every form, so a screen reader always gets a table. */
export class TableView {
  /** The table, or a figure around it if it may have to be shown as a picture. */
  readonly element: HTMLElement;
  readonly #table: HTMLElement;
  readonly #plan: TablePlan;

  constructor(table: FlowTable, inline: Inline) {
    const plan = (this.#plan = planTable(table));
    const contentOf = ({ pieces, marks }: TableCell) => {
      const nodes = [...inline(pieces), ...(marks.length > 0 ? [make('sup', {}, ...inline(marks))] : [])];
      const [only] = nodes;
      if (!only) return [];
      // With a direction of its own, a minus sign stays before its digits in a right-to-left table.
      const content = nodes.length === 1 && only instanceof HTMLElement ? only : make('span', {}, ...nodes);
      return [Object.assign(content, { dir: 'auto' })];
    };
    // Set roles explicitly, because a table loses its implicit roles when its CSS `display` changes.
    const toCell = (cell: TableCell, index: number, isHeading: boolean) => {
      const { part, label, isFigures } = plan.columns[index] ?? {};
      const text = textOfCell(cell);
      const fit = isFigures && isNumber(text) ? 'number' : lengthOf(text);
      return make(
        isHeading ? 'th' : 'td',
        {
          role: isHeading && text ? 'columnheader' : 'cell',
          class: [part, isFigures && 'figure', !isHeading && fit].filter(Boolean).join(' '),
          'data-label': text ? label : undefined,
        },
        ...contentOf(cell),
      );
    };
    const toRow = (row: readonly TableCell[], isHeading = false) => {
      const lone = isHeading ? undefined : loneCell(row, plan);
      const span = String(row.length);
      const cells = lone
        ? [
            make(
              'td',
              { role: 'cell', class: 'lone', colspan: span, 'aria-colspan': span },
              ...contentOf(lone),
            ),
          ]
        : row.map((cell, index) => toCell(cell, index, isHeading));
      return make('tr', { role: 'row' }, ...cells);
    };
    this.#table = make(
      'table',
      { role: 'table', dir: table.isRightToLeft ? 'rtl' : 'ltr' },
      ...(table.headings ? [make('thead', { role: 'rowgroup' }, toRow(table.headings, true))] : []),
      make('tbody', { role: 'rowgroup' }, ...table.rows.map((row) => toRow(row))),
    );
    this.#table.style.setProperty('--_digits', String(plan.longestFigure));
    this.element = this.hasPicture ? make('figure', {}, make('div', {}, this.#table)) : this.#table;
  }

  get hasPicture(): boolean {
    return this.#plan.form === 'picture';
  }

  /** Chooses the form that suits the width of `column`. Call it while both are in the page. */
  fit(column: Element): void {
    const table = this.#table;
    const { form, columns, longestFigure, hasInlineLabels } = this.#plan;
    table.className = '';
    if (this.hasPicture) this.#showPicture(false);
    // In the paged layout, an element has a rectangle for each column that it is in.
    const [own = 0, width = Infinity] = [table, column].map((each) => each.getClientRects()[0]?.width);
    const isTooWide = own > width + 0.5;
    const ems =
      width /
      rectScale(table.closest('[part=reader]') ?? table) /
      parseFloat(getComputedStyle(table).fontSize);
    // A grid that continues in the next column would have no headings there.
    const losesHeadings =
      table.getClientRects().length > 1 && columns.filter(({ isFigures }) => isFigures).length > 1;
    if (this.hasPicture) this.#showPicture(isTooWide);
    else if (isTooWide || losesHeadings || (form === 'ledger' && ems < WIDTH.grid)) {
      table.classList.add('narrow', form);
      table.classList.toggle('labels-under', !hasInlineLabels);
      table.classList.toggle('single', ems < Math.max(WIDTH.twoSides, 1.5 * longestFigure));
    }
  }

  #showPicture(isShown: boolean): void {
    this.element.classList.toggle('as-table', !isShown);
    this.#table.parentElement?.classList.toggle('unseen', isShown);
  }
}

function lengthOf({ length }: string): string | undefined {
  return length > LENGTH.long ? 'long' : length > 0 && length <= LENGTH.short ? 'short' : undefined;
}

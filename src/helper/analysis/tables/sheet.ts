/** Puts a document's tables one under the other, as the rows of a spreadsheet. */
import { decimalMarkOf, isAmount, type DecimalMark } from '../base/amounts.js';
import type { Cell, FoundTable, PageTables } from './table.js';

/** The rows of one table. As one string they take a third of the memory. */
interface Rows {
  json: string;
}

/** Marks a place where rows may be missing, because these pages could not be fully read. */
interface Gap {
  pages: number[];
}

/** A table's title, which goes in a row above its headings. */
interface Title {
  text: string;
  /** Equal for tables that have the same headings or, with no headings, the same number of columns. */
  shape: string;
}

/** The table that rows were last added to. */
interface OpenTable {
  page: number;
  columnCount: number;
  headings: string[] | undefined;
}

const textsOf = (cells: Cell[]) => cells.map(({ text }) => text);
const fold = (headings: string[] | undefined) => headings?.join('\0').replace(/\s/g, '').toLowerCase();

/** Collects the tables page by page, and keeps only the text of their cells. */
export class Sheet {
  /** Pages with a part that could not be read. */
  readonly unreadPages: number[] = [];
  /** Pages with a table whose running balance does not add up. */
  readonly unbalancedPages: number[] = [];
  readonly #lines: (string[] | Rows | Gap | Title)[] = [];
  /** How many tables have each shape. */
  readonly #shapes = new Map<string, number>();
  /** How many more rows use a decimal point than a comma. */
  readonly #pointLead = { ledgers: 0, others: 0 };
  #open: OpenTable | undefined;

  get hasTables(): boolean {
    return this.#open !== undefined;
  }

  /** The decimal mark of the transaction tables, or else that of most rows. `undefined` if the amounts can be read with either. */
  get decimalMark(): DecimalMark | undefined {
    const lead = this.#pointLead.ledgers || this.#pointLead.others;
    return lead === 0 ? undefined : lead > 0 ? '.' : ',';
  }

  addPage(page: number, { tables, unread }: PageTables): void {
    let waiting = unread;
    for (const table of tables) {
      const below = waiting.filter(({ y }) => y >= table.box.y);
      if (below.length < waiting.length) this.addGap(page);
      waiting = below;
      this.#addTable(page, table);
    }
    if (waiting.length > 0) this.addGap(page);
    if (tables.some(({ balances, breaksBalance }) => balances === false || breaksBalance))
      this.unbalancedPages.push(page);
  }

  /** Notes that some or all of a page could not be read. */
  addGap(page: number): void {
    if (this.unreadPages.at(-1) !== page) this.unreadPages.push(page);
    const last = this.#lines.at(-1);
    if (!last || !('pages' in last)) this.#lines.push({ pages: [page] });
    else if (last.pages.at(-1) !== page) last.pages.push(page);
  }

  /**
   * An empty row separates tables, and each gap becomes a row with the text from `describeGap`. Tables with the same
   * shape get their titles, which may be the only way to tell deposits from withdrawals.
   */
  *rows(describeGap: (pages: number[]) => string): Generator<string[]> {
    for (const line of this.#lines) {
      if (Array.isArray(line)) yield line;
      else if ('json' in line) yield* JSON.parse(line.json) as string[][];
      else if ('pages' in line) yield [describeGap(line.pages)];
      else if ((this.#shapes.get(line.shape) ?? 0) > 1) yield [line.text];
    }
  }

  #addTable(page: number, table: FoundTable): void {
    const headings = table.headings ? textsOf(table.headings) : undefined;
    const columnCount = (table.headings ?? table.rows[0] ?? []).length;
    const open = this.#open;
    // `isContinued` alone is not enough: rows must never end up under another table's headings.
    const isJoined =
      table.isContinued &&
      open?.columnCount === columnCount &&
      open.page >= page - 2 &&
      (!headings || fold(headings) === fold(open.headings));
    if (!isJoined) {
      if (this.#lines.length > 0) this.#lines.push([]);
      const shape = fold(headings) ?? String(columnCount);
      this.#shapes.set(shape, (this.#shapes.get(shape) ?? 0) + 1);
      if (table.title) this.#lines.push({ text: table.title, shape });
      if (headings) this.#lines.push(headings);
    }
    this.#open = { page, columnCount, headings: isJoined ? open.headings : headings };
    if (table.rows.length > 0) this.#lines.push({ json: JSON.stringify(table.rows.map(textsOf)) });
    this.#countDecimalMark(table);
  }

  #countDecimalMark({ rows, ledger }: FoundTable): void {
    // A date such as 01.11 looks like an amount, so in a ledger only the amount and balance columns count.
    const isMoney = ({ text }: Cell, column: number) =>
      ledger ? ledger.amounts.includes(column) || ledger.balance === column : isAmount(text);
    const mark = decimalMarkOf(rows.flatMap((row) => textsOf(row.filter(isMoney))));
    if (mark) this.#pointLead[ledger ? 'ledgers' : 'others'] += mark === '.' ? rows.length : -rows.length;
  }
}

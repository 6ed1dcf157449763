/** Weighs a page's own tags against a table that was found on it, and withdraws those that the table replaces. */
import { isFigure, kindOf } from '../../../helper/analysis/base/kinds.js';
import type { PlannedCell, PlannedTable } from './table-plan.js';

const TABLE = '[role=table]';
const ROW = '[role=row]';
const CELL = '[role=cell], [role=rowheader], [role=columnheader]';
/** Roles that allow only certain children. */
const CONTAINER = '[role=table], [role=rowgroup], [role=row], [role=list]';

/** HTML's limit for `colspan`. A file may claim any number. */
const MAX_SPAN = 1000;

/** The columns that a tagged cell covers. */
interface Columns {
  first: number;
  last: number;
}

/**
 * Whether the tags already give each figure a cell of its own, in its row and under its heading. They are then better
 * than what was found, because they can also have row headers and several rows of headings.
 */
export function isWellTagged({ rows }: PlannedTable, textOf: (cell: PlannedCell) => HTMLElement[]): boolean {
  const tagsOf = (cell: PlannedCell) => textOf(cell).map((element) => element.closest(CELL));
  const headings = rows.find(({ kind }) => kind === 'headings')?.cells;
  const body = rows.filter(({ kind }) => kind === 'body').map(({ cells }) => cells);
  const tagged = body.flat().flatMap(tagsOf);
  if (tagged.filter(Boolean).length <= tagged.length / 2) return false;
  const tables = new Set(tagged.flatMap((tag) => tag?.closest(TABLE) ?? []));
  const places = new Map([...tables].flatMap(placeCells));
  const headers = [...places.keys()].filter((tag) => tag.matches('[role=columnheader]'));
  if (headings && headers.length === 0) return false;

  const isUnder = (tag: Element, header: Element) => {
    const [own, above] = [places.get(tag), places.get(header)];
    const isSameTable = tag.closest(TABLE) === header.closest(TABLE);
    return isSameTable && own && above && above.first <= own.last && own.first <= above.last;
  };
  const hasHeading = (tag: Element, heading: PlannedCell | undefined) => {
    const printed = heading ? tagsOf(heading) : [];
    // Where the heading is printed elsewhere, any header over the figure has to do.
    const own = printed.length > 0 ? headers.filter((header) => printed.includes(header)) : headers;
    return !heading?.contents.length || own.some((header) => isUnder(tag, header));
  };
  const taken = new Set<Element>();
  return body.every((cells) =>
    cells.every((cell, column) => {
      const text = textOf(cell).map(({ textContent }) => textContent);
      if (!isFigure({ kind: kindOf(text.join('').trim()) })) return true;
      const tag = tagsOf(cell).find(Boolean);
      if (!tag || taken.has(tag)) return false;
      taken.add(tag);
      const others = cells.filter((other) => other !== cell && other.contents.length > 0);
      const isInRow = (other: PlannedCell) =>
        tagsOf(other).some((each) => each !== tag && each?.closest(ROW) === tag.closest(ROW));
      return (others.length === 0 || others.some(isInRow)) && hasHeading(tag, headings?.[column]);
    }),
  );
}

/** Counts columns as a screen reader does: from the start of each row, past the cells that span from rows above. */
function placeCells(table: Element): [Element, Columns][] {
  const rowsLeft: number[] = [];
  return partsOf(table, ROW).flatMap((row, index) => {
    let next = 0;
    return [...row.querySelectorAll(CELL)]
      .filter((cell) => cell.closest(ROW) === row)
      .map((cell): [Element, Columns] => {
        const span = (name: string) => Math.min(Number(cell.getAttribute(name)) || 1, MAX_SPAN);
        while ((rowsLeft[next] ?? 0) > index) next++;
        const first = next;
        while (next < first + span('aria-colspan')) rowsLeft[next++] = index + span('aria-rowspan');
        return [cell, { first, last: next - 1 }];
      });
  });
}

const partsOf = (table: Element, selector: string) =>
  [...table.querySelectorAll(selector)].filter((part) => part.closest(TABLE) === table);

/**
 * Removes the roles that have lost all their text to `tables`, or a screen reader would find empty paragraphs and cells.
 * `taken` is that text.
 */
export function withdrawTags(layer: Element, taken: ReadonlySet<Element>, tables: readonly Element[]): void {
  const isTaken = (run: Element) =>
    taken.has(run) || (run.children.length > 0 && [...run.children].every((part) => taken.has(part)));
  const hasText = (element: Element) => [...element.querySelectorAll('.run')].some((run) => !isTaken(run));
  const isTouched = (element: Element) =>
    [...element.querySelectorAll('span')].some((each) => taken.has(each));
  const isStillTable = (table: Element) =>
    partsOf(table, ROW).some((row) => [...row.querySelectorAll(CELL)].filter(hasText).length > 1);

  const visit = (element: Element, parent: Element | undefined) => {
    if (tables.includes(element) || taken.has(element) || element.matches('.run, br')) return;
    // A description belongs to a figure, whatever happens to the text in it.
    const hasRole = element.hasAttribute('role') && !element.hasAttribute('aria-label');
    const isOrphan = element.matches(`${ROW}, ${CELL}, [role=rowgroup]`) && !parent?.matches(CONTAINER);
    const isNeeded =
      parent?.matches(ROW) || (parent?.matches(CONTAINER) && tables.some((table) => element.contains(table)));
    const isSpent = () => isTouched(element) && !(element.matches(TABLE) ? isStillTable : hasText)(element);
    if (hasRole && (isOrphan || (!isNeeded && isSpent())))
      for (const name of ['role', 'aria-level', 'aria-rowspan', 'aria-colspan'])
        element.removeAttribute(name);
    for (const child of element.children) visit(child, element.hasAttribute('role') ? element : parent);
  };
  for (const child of layer.children) visit(child, undefined);
}

/**
 * Gives a text layer the roles of its tables. The cells are empty elements that claim their text with `aria-owns`, so
 * the text stays where it is in the DOM. Selecting and copying then follow its lines, while screen readers follow cells.
 */
import type { FoundTable } from '../../../helper/analysis/tables/table.js';
import type { Point, Rect } from '../../../helper/base/geometry.js';
import { placedAt } from '../../ui/geometry.js';
import { keepingSelection } from './keep-selection.js';
import { planTables, type PlannedCell, type PlannedTable, type Stretch } from './table-plan.js';
import { isWellTagged, withdrawTags } from './table-tags.js';
import type { TextLayer } from './text-layer.js';

const TEXT = '.run, .run > span';

let lastId = 0;
const idOf = (element: Element) => (element.id ||= `cell-text-${++lastId}`);

const stretchesOf = ({ contents }: PlannedCell) => contents.filter((each) => typeof each !== 'string');
const allStretches = ({ rows }: PlannedTable) => rows.flatMap(({ cells }) => cells.flatMap(stretchesOf));

export function addTableRoles(layer: TextLayer, found: readonly FoundTable[]): void {
  const planned = planTables(found, layer.runs);
  const edges = planned
    .flatMap((plan) => [...allStretches(plan), ...plan.rules])
    .flatMap(({ start, end }) => [start, end]);
  const spans = keepingSelection(layer.element, () => layer.divideAt(new Set(edges)));
  const spansOf = (stretches: readonly Stretch[]) => stretches.flatMap(({ start }) => spans.get(start) ?? []);

  const plans = planned.filter((plan) => !isWellTagged(plan, (cell) => spansOf(stretchesOf(cell))));
  const inOrder = [...layer.element.querySelectorAll(TEXT)];
  const lineBreaks = findLineBreaks(layer.element);
  const taken = new Set<Element>();
  const tables = plans.map((plan) => {
    const table = buildTable(plan, spansOf, lineBreaks);
    const own = new Set<Element>(spansOf(allStretches(plan)));
    const first = inOrder.find((span) => own.has(span));
    first?.closest('.run')?.before(table);
    const rules = spansOf(plan.rules);
    for (const rule of rules)
      for (const each of [rule, lineBreaks.get(rule)]) each?.setAttribute('aria-hidden', 'true');
    for (const span of [...own, ...rules]) taken.add(span);
    return table;
  });
  withdrawTags(layer.element, taken, tables);
}

function buildTable(
  { box, title, columnCount, rows }: PlannedTable,
  spansOf: (stretches: readonly Stretch[]) => HTMLElement[],
  lineBreaks: ReadonlyMap<Element, Element>,
): HTMLElement {
  const table = create('table', box, { x: 0, y: 0 });
  table.className = 'found-table';
  if (title) table.setAttribute('aria-label', title);
  for (const { kind, box: rowBox, cells } of rows) {
    const row = table.appendChild(create('row', rowBox, box));
    for (const { box: cellBox, contents } of cells) {
      const cell = row.appendChild(
        create(kind === 'headings' && contents.length > 0 ? 'columnheader' : 'cell', cellBox, rowBox),
      );
      if (kind === 'note') cell.setAttribute('aria-colspan', String(columnCount));
      fillCell(
        cell,
        contents.flatMap<HTMLElement | string>((each) => (typeof each === 'string' ? each : spansOf([each]))),
        lineBreaks,
      );
    }
  }
  return table;
}

function fillCell(
  cell: HTMLElement,
  contents: readonly (HTMLElement | string)[],
  lineBreaks: ReadonlyMap<Element, Element>,
): void {
  if (contents.length === 0) return;
  const spans = contents.map((each) =>
    typeof each === 'string' ? cell.appendChild(unprinted(each)) : keepLanguage(each),
  );
  const owned = spans.flatMap((span, index) => {
    const lineBreak = lineBreaks.get(span);
    // A break inside the cell keeps its lines apart. One at its end would be left as a blank line after the table.
    if (index < spans.length - 1) return lineBreak ? [span, lineBreak] : span;
    lineBreak?.setAttribute('aria-hidden', 'true');
    return span;
  });
  // WebKit does not name a cell from the text that it owns.
  cell.setAttribute('aria-labelledby', spans.map(idOf).join(' '));
  const owner = cell.matches('[role=cell]') ? keepHeading(cell, spans) : cell;
  owner.setAttribute('aria-owns', owned.map(idOf).join(' '));
}

/** It lies over what it stands for, because a screen reader draws its cursor there, and a magnifier follows it. */
function create(role: string, box: Rect, parent: Point): HTMLElement {
  const element = document.createElement('span');
  element.setAttribute('role', role);
  Object.assign(element.style, placedAt({ ...box, x: box.x - parent.x, y: box.y - parent.y }));
  return element;
}

/** In a shadow root, the text is spoken, but is no part of a range or of the layer's `textContent`. */
function unprinted(text: string): HTMLElement {
  const element = document.createElement('span');
  element.attachShadow({ mode: 'open' }).append(text);
  return element;
}

/** A section's title among the rows stays a heading, if it is tagged as one. Returns the element that takes the text. */
function keepHeading(cell: HTMLElement, spans: readonly HTMLElement[]): HTMLElement {
  const heading = spans[0]?.closest('[role=heading]');
  if (!heading || !spans.every((span) => heading.contains(span))) return cell;
  return cell.appendChild(heading.cloneNode() as HTMLElement);
}

/** In the accessibility tree, the text leaves the tag that gave its language. */
function keepLanguage(span: HTMLElement): HTMLElement {
  const language = span.closest('[lang]')?.getAttribute('lang');
  if (language) span.lang = language;
  return span;
}

/** The line break that follows each run or part that ends a line. */
function findLineBreaks(layer: Element): Map<Element, Element> {
  const all = [...layer.querySelectorAll(`${TEXT}, br`)];
  return new Map(
    all.flatMap((element, index) => {
      const next = all[index + 1];
      return next?.matches('br') ? [[element, next]] : [];
    }),
  );
}

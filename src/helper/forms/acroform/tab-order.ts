/** The order in which Tab visits a page's widgets: its `Tabs` entry (ISO 32000-2, 12.5.1). */
import type { Rect } from '../../base/geometry.js';
import { asDictionary, get, resolve, type Dictionary, type Revision, type Value } from '../../pdf/values.js';
import type { FoundWidget } from './find-widgets.js';

interface Placed {
  found: FoundWidget;
  widget: { rect: Rect };
}

/** `all` must be ordered by page, and then as in `/Annots`. That order is kept if the page has no `/Tabs`. */
export function inTabOrder<Item extends Placed>(revision: Revision, all: Item[]): Item[] {
  const pages = new Map<FoundWidget['page'], Item[]>();
  for (const item of all)
    (pages.get(item.found.page) ?? pages.set(item.found.page, []).get(item.found.page))?.push(item);
  let ranks: Map<Dictionary, number> | undefined;
  return [...pages].flatMap(([page, items]) => {
    const order = get(revision, page.reference, 'Tabs');
    if (order === 'R' || order === 'C') return inBands(items, order === 'R' ? 'y' : 'x');
    if (order !== 'S') return items;
    const known = (ranks ??= structureOrder(revision));
    const rank = ({ found }: Item) => known.get(found.dictionary) ?? known.size;
    return items.sort((a, b) => rank(a) - rank(b));
  });
}

/** Sorts by rows for `y`, or columns for `x`. A widget joins a row if it starts before the middle of that row's first. */
function inBands<Item extends Placed>(items: Item[], axis: 'x' | 'y'): Item[] {
  const by = (key: 'x' | 'y') => (a: Item, b: Item) => a.widget.rect[key] - b.widget.rect[key];
  const bands: { end: number; items: Item[] }[] = [];
  for (const item of items.sort(by(axis))) {
    const { rect } = item.widget;
    const band = bands.at(-1);
    if (band && rect[axis] < band.end) band.items.push(item);
    else bands.push({ end: rect[axis] + Math.min(rect.width, rect.height) / 2, items: [item] });
  }
  return bands.flatMap((band) => band.items.sort(by(axis === 'y' ? 'x' : 'y')));
}

/** The annotations of a tagged document, each with its place in the reading order. */
function structureOrder(revision: Revision): Map<Dictionary, number> {
  const ranks = new Map<Dictionary, number>();
  const seen = new Set<Value | undefined>();
  const waiting = [get(revision, revision.trailer, 'Root', 'StructTreeRoot')];
  while (waiting.length > 0) {
    const node = resolve(revision, waiting.pop());
    if (seen.has(node)) continue;
    seen.add(node);
    const annotation = asDictionary(get(revision, node, 'Obj'));
    if (annotation) ranks.set(annotation, ranks.size);
    for (const kid of [get(revision, node, 'K') ?? []].flat().reverse()) waiting.push(kid);
  }
  return ranks;
}

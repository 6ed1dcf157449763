/** Reads a page tree past its broken nodes, where pdf.js would stop at the first and drop the pages after it. */
import { requirePageCount } from '../core/limits.js';
import { mainThread } from '../core/main-thread.js';
import {
  seam,
  type Catalog,
  type Dict,
  type PageEntry,
  type PdfDocument,
  type Wrapper,
  type XRef,
} from '../core/seam.js';

const LOST: PageEntry = [new Error('The page is lost.'), null];

/**
 * The catalogs of documents that have opened. Until then, errors must get through, because they make pdf.js rebuild
 * the cross-reference table or count the pages again.
 */
const opened = new WeakMap<Catalog, { pages?: Promise<PageEntry[]> }>();

export const recordOpenDocument: Wrapper<PdfDocument['checkLastPage']> = (checkLastPage) =>
  async function (recoveryMode) {
    await checkLastPage.call(this, recoveryMode);
    opened.set(this.catalog, {});
  };

export function installPageTreeRepair(): void {
  seam.Catalog.prototype.getAllPageDicts = async function (recoveryMode) {
    const pages = await listPages(this, recoveryMode);
    if (pages.length !== this.toplevelPagesDict.get('Count')) mainThread.send({ kind: 'repaired' });
    return new Map(pages.entries());
  };
}

export const findPageBehindDamage: Wrapper<Catalog['getPageDict']> = (getPageDict) =>
  async function (pageIndex) {
    try {
      return await getPageDict.call(this, pageIndex);
    } catch (error) {
      const known = opened.get(this);
      const entry = known && (await (known.pages ??= listPages(this, true)))[pageIndex];
      if (!entry || entry === LOST) throw error;
      return entry;
    }
  };

async function listPages(catalog: Catalog, recoveryMode: boolean): Promise<PageEntry[]> {
  const { xref, pageIndexCache } = catalog;
  const visited = new Set<Dict>();

  /** `undefined` for a node that cannot be read. */
  const pagesUnder = async (node: unknown): Promise<PageEntry[] | undefined> => {
    const dict = await tryFetch(xref, node, recoveryMode);
    if (!(dict instanceof seam.Dict) || visited.has(dict)) return undefined;
    if (!dict.has('Kids')) return [[dict, node instanceof seam.Ref ? node : null]];
    visited.add(dict);
    const kids = await tryFetch(xref, dict.getRaw('Kids'), recoveryMode);
    const branches: (PageEntry[] | undefined)[] = Array.isArray(kids) ? [] : [undefined];
    for (const kid of Array.isArray(kids) ? kids : []) branches.push(await pagesUnder(kid));
    return fillGaps(branches, Number(dict.getRaw('Count')));
  };

  const pages = (await pagesUnder(catalog.toplevelPagesDict)) ?? [];
  pages.forEach(([, reference], index) => {
    if (reference && !pageIndexCache.has(reference)) pageIndexCache.put(reference, index);
  });
  return pages;
}

async function tryFetch(xref: XRef, value: unknown, recoveryMode: boolean): Promise<unknown> {
  try {
    return await xref.fetchIfRefAsync(value);
  } catch (error) {
    if (error instanceof seam.XRefEntryException && !recoveryMode) throw error;
    return undefined;
  }
}

/** A lost branch gets as many placeholder pages as its parent's /Count implies, so that later pages keep their numbers. */
function fillGaps(branches: (PageEntry[] | undefined)[], stated: number): PageEntry[] {
  const counted = branches.reduce((sum, branch) => sum + (branch?.length ?? 1), 0);
  const firstGap = branches.indexOf(undefined);
  const uncounted = firstGap >= 0 && Number.isInteger(stated) ? Math.max(0, stated - counted) : 0;
  requirePageCount(counted + uncounted);
  return branches.flatMap(
    (branch, index) => branch ?? new Array<PageEntry>(index === firstGap ? 1 + uncounted : 1).fill(LOST),
  );
}

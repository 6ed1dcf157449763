import { seam, type Catalog, type Wrapper } from './seam.js';

/**
 * pdf.js walks past every earlier kid of the root to find a page, so reading through a long file whose pages are all
 * kids of the root takes quadratic time. This goes straight to a page that such a walk has already counted.
 */
export const findCountedPage: Wrapper<Catalog['getPageDict']> = (getPageDict) =>
  async function (pageIndex) {
    const kids = this.toplevelPagesDict.getRaw('Kids');
    const kid: unknown = Array.isArray(kids) && kids[pageIndex];
    if (kid instanceof seam.Ref && this.pageIndexCache.get(kid) === pageIndex) {
      const dict = await this.xref.fetchIfRefAsync(kid);
      if (dict instanceof seam.Dict) return [dict, kid];
    }
    return getPageDict.call(this, pageIndex);
  };

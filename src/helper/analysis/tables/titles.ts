/** Finds a table's title, which distinguishes it from other tables with the same headings. */
import { holdsCenterOf, overlap, type Box } from '../base/boxes.js';
import type { Draft } from './page/draft.js';
import { isText } from '../base/kinds.js';
import { least, median } from '../base/lists.js';
import type { Phrase } from './page/phrases.js';

/** In font sizes: how far above its table a title may stand. */
const REACH = 2.6;
const PAGE_NUMBER = /\b(p[aá]g(e|ina)|seite|blatt|sheet|стр\.?) ?\d/iu;
const CONTINUED = /\bcont|suite|fortsetzung|übertrag|vervolg|segue|продолж|続|续|계속|जारी|تابع/iu;

/** The nearest phrase above a table, if it is bold, large or in capitals. */
export function findTitle(
  box: Box,
  phrases: readonly Phrase[],
  drafts: readonly Draft[],
): string | undefined {
  const near = phrases.filter(
    (phrase) =>
      isText(phrase) &&
      overlap(phrase, box) > 0 &&
      phrase.bottom < box.top + 1 &&
      phrase.bottom > box.top - REACH * phrase.size,
  );
  const title = least(near, ({ baseline, left }) => left / 1e3 - Math.round(baseline));
  if (!title || drafts.some((draft) => !draft.isFragment && holdsCenterOf(draft.box, title)))
    return undefined;
  const usual = median(phrases.filter((phrase) => holdsCenterOf(box, phrase)).map(({ size }) => size));
  const isCapitals = /\p{Lu}{4}/u.test(title.text) && !/\p{Ll}/u.test(title.text);
  return title.isBold || isCapitals || title.size > 1.1 * usual ? title.text : undefined;
}

/**
 * Whether a title at the top of a page names a different table from the one that the previous page ended with. Deposits
 * and withdrawals often have the same headings, and the titles of two cards may differ only in their numbers.
 */
export function namesAnother(
  title: string | undefined,
  earlier: string | undefined,
  hasHeadings: boolean,
): boolean {
  if (title === undefined || CONTINUED.test(title) || PAGE_NUMBER.test(title)) return false;
  if (earlier === undefined) return !hasHeadings;
  const [own = '', other = ''] = [title, earlier].map((text) =>
    text.toLowerCase().replace(/[^\p{L}\d]/gu, ''),
  );
  return !own.includes(other) && !other.includes(own);
}

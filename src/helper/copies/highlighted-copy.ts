/** Adds highlights to a file as standard annotations (ISO 32000-2, 12.5.6.10). */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { union, type Rect } from '../base/geometry.js';
import type { Highlight } from '../document/reading-state/format.js';
import { IncrementalUpdate } from '../pdf/incremental-update.js';
import { dictionaryOf, rgbOf } from '../pdf/make-values.js';
import type { Page } from '../pdf/page-tree.js';
import type { PdfFile } from '../pdf/pdf-file.js';
import { serializeNumber } from '../pdf/serialize.js';
import { asArray, asDictionary, get, is, type Reference } from '../pdf/values.js';

const PRINT_FLAG = 4;

/** `findPage` gives the page that is shown under a number, counted from 1. */
export async function writeHighlightedCopy(
  file: PdfFile,
  highlights: readonly Highlight[],
  findPage: (number: number) => Promise<Page>,
): Promise<Bytes> {
  const update = new IncrementalUpdate(file);
  const byPage = new Map<number, Highlight[]>(highlights.map(({ page }) => [page, []]));
  for (const highlight of highlights) byPage.get(highlight.page)?.push(highlight);
  for (const [number, own] of byPage) {
    const page = await findPage(number);
    const added = own.map((highlight) => {
      file.keepAlive();
      return addHighlight(update, page, highlight);
    });
    const dictionary = asDictionary(file.current.read(page.reference));
    const existing = get(file.current, dictionary, 'Annots');
    if (!dictionary || is('unreadable', existing)) throw new Error('The page is damaged.');
    // The list may be shared with other pages, so this page gets a copy of it.
    update.replace(page.reference, dictionary.set('Annots', [...asArray(existing), ...added]));
  }
  return update.write();
}

/** It gets an appearance, because some PDF viewers do not draw a highlight that has none. */
function addHighlight(
  update: IncrementalUpdate,
  page: Page,
  { rects, color, opacity }: Highlight,
): Reference {
  const corners = ({ x, y, width, height }: Rect) =>
    [y, y + height].flatMap((down) => [x, x + width].map((across) => toUserSpace(page, across, down)));
  const bounds = (rect: Rect) => union(corners(rect).map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  const { x, y, width, height } = bounds(union(rects));
  const box = [x, y, x + width, y + height];
  const rgb = rgbOf(color);
  const fills = rects
    .map(bounds)
    .map((rect) => `${[rect.x, rect.y, rect.width, rect.height].map(serializeNumber).join(' ')} re`);
  const ExtGState = dictionaryOf({ G: dictionaryOf({ ca: opacity, BM: 'Multiply' }) });
  const appearance = update.add(
    dictionaryOf({ Subtype: 'Form', BBox: box, Resources: dictionaryOf({ ExtGState }) }),
    `/G gs ${rgb.map(serializeNumber).join(' ')} rg ${fills.join(' ')} f`,
  );
  return update.add(
    dictionaryOf({
      Type: 'Annot',
      Subtype: 'Highlight',
      F: PRINT_FLAG,
      Rect: box,
      QuadPoints: rects.flatMap(corners).flat(),
      C: rgb,
      CA: opacity,
      AP: dictionaryOf({ N: appearance }),
    }),
  );
}

/** From points on the page as it is shown to the page's own coordinates. */
function toUserSpace(
  { view: [left, bottom, right, top], rotate, userUnit }: Page,
  x: number,
  y: number,
): [number, number] {
  const [across, down] = [x / userUnit, y / userUnit];
  if (rotate === 90) return [left + down, bottom + across];
  if (rotate === 180) return [right - across, bottom + down];
  return rotate === 270 ? [right - down, top - across] : [left + across, top - down];
}

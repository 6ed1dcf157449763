import { grown, union, type Rect } from '../../base/geometry.js';
import { documentCache } from '../../document/document-cache.js';
import type { PagedDocument, RenderOptions } from '../../document/paged-document.js';
import { fractionOf, isBlank, sortImages } from '../../analysis/survey/scans.js';
import { makeScanSwitch } from './scan-switch.js';

/** A QR code scans only with a light border of about this fraction of its side. */
const QUIET_ZONE = 0.1;
/** In points. An image this thin is a rule or shading, not a picture. */
const RULE = 3;

/** The parts of a page that keep their colours in a theme. */
export interface KeptAreas {
  pictures: Rect[];
  /** Page-sized images whose pixels cannot be read. They keep their colours unless `scanSwitch` shows that they are a scan. */
  unlessScan?: { areas: Rect[]; scanSwitch: OffscreenCanvas };
}

const keptAreasOf = documentCache<number, KeptAreas>();

export async function readKeptAreas(
  document: PagedDocument,
  page: number,
  purpose: RenderOptions,
): Promise<KeptAreas> {
  const known = keptAreasOf(document);
  const kept = known.get(page) ?? (await findKeptAreas(document, page, purpose));
  known.set(page, kept);
  return kept;
}

async function findKeptAreas(
  document: PagedDocument,
  page: number,
  purpose: RenderOptions,
): Promise<KeptAreas> {
  const survey = await document.surveyPage(page, purpose);
  const hasPixels = !isBlank(survey);
  const isCode = (rect: Rect) =>
    Math.abs(rect.width / rect.height - 1) < 0.05 &&
    rect.width < survey.size.width / 2 &&
    (!hasPixels || fractionOf(survey, rect, (low, high) => high - low < 12) > 0.98);
  const { scans, pictures: all } = hasPixels ? sortImages(survey) : sortImages(survey, () => true);
  const pictures = all
    .filter(({ width, height }) => Math.min(width, height) > RULE)
    .map((rect) => (isCode(rect) ? grown(rect, QUIET_ZONE * rect.width) : rect));
  if (hasPixels || scans.length === 0) return { pictures };
  const scanSwitch = await makeScanSwitch(document, page, union(scans), purpose.signal);
  return { pictures, unlessScan: { areas: scans, scanSwitch } };
}

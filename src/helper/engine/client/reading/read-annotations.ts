import { AnnotationType, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist';
import { containsCenterOf, overlaps, type Rect } from '../../../base/geometry.js';
import { readDestination, safeUrl, type RawDestination } from './read-destination.js';
import { boxOf, type Annotation, type Attachment } from '../../../document/page-content.js';
import type { PageLayout, PlacedWord } from '../../../document/page-layout.js';

/** The part of pdf.js's untyped annotation data that we read. */
interface RawAnnotation {
  id: string;
  annotationType: number;
  rect: [number, number, number, number] | null;
  hasAppearance: boolean;
  contentsObj?: { str: string };
  url?: string;
  dest?: RawDestination;
  action?: string;
  fileId?: string;
  file?: RawFile;
  hidden?: boolean;
}

interface RawFile {
  filename: string;
  description: string;
}

export async function readAnnotations(
  pdf: PDFDocumentProxy,
  page: PDFPageProxy,
  readLayout: () => Promise<PageLayout>,
): Promise<Annotation[]> {
  let layout: Promise<Pick<PageLayout, 'words'>> | undefined;
  const convert = async (raw: RawAnnotation): Promise<Annotation[]> => {
    const rect = rectOf(raw, page);
    const text = raw.contentsObj?.str.trim() ?? '';
    const attachment = attachmentOf(raw);
    const isDrawn = raw.hasAppearance && !isMarkup(raw);
    if (attachment) return [{ kind: 'attachment', rect, text, isDrawn, attachment }];
    if (raw.annotationType === AnnotationType.TEXT || (text && isMarkup(raw)))
      return [{ kind: 'note', rect, text, isDrawn }];
    const isLink = raw.annotationType === AnnotationType.LINK;
    const words = isLink ? (await (layout ??= readLayout().catch(() => ({ words: [] })))).words : [];
    const link = { rect, text: textUnder(rect, words) || text };
    const url = safeUrl(raw.url);
    if (url) return [{ ...link, kind: 'url', url }];
    const named = {
      FirstPage: 0,
      PrevPage: page.pageNumber - 2,
      NextPage: page.pageNumber,
      LastPage: pdf.numPages - 1,
    }[raw.action ?? ''];
    const destination = await readDestination(pdf, raw.dest ?? [named]);
    return destination ? [{ ...link, kind: 'link', destination }] : [];
  };
  return (await Promise.all((await shownOn(page)).map(convert))).flat();
}

/** The document's own, then those that are annotations on its pages. */
export async function readAttachments(pdf: PDFDocumentProxy): Promise<Attachment[]> {
  const [named, pinned] = (await Promise.all([
    pdf.getAttachments(),
    pdf.getAnnotationsByType(new Set([AnnotationType.FILEATTACHMENT]), new Set()),
  ])) as [Map<string, RawFile> | null, RawAnnotation[] | null];
  const all = [...Array.from(named ?? [], ([fileId, file]) => ({ fileId, file })), ...(pinned ?? [])];
  return [...new Map(all.flatMap((raw) => attachmentOf(raw) ?? []).map((each) => [each.id, each])).values()];
}

/** The letters of each word are taken to be equally wide. */
function textUnder(rect: Rect, words: readonly PlacedWord[]): string {
  return words
    .filter((word) => word.source !== 'watermark' && overlaps(rect, boxOf(word)))
    .map((word) =>
      Array.from(word.text)
        .filter((_, at, { length }) => {
          const index = word.isRightToLeft ? length - 1 - at : at;
          return containsCenterOf(rect, boxOf(word, index / length, (index + 1) / length));
        })
        .join(''),
    )
    .filter(Boolean)
    .join(' ');
}

function attachmentOf({ fileId, file }: Pick<RawAnnotation, 'fileId' | 'file'>): Attachment | undefined {
  return fileId !== undefined && file
    ? { id: fileId, name: file.filename, description: file.description }
    : undefined;
}

async function shownOn(page: PDFPageProxy): Promise<RawAnnotation[]> {
  return ((await page.getAnnotations()) as RawAnnotation[]).filter(({ rect, hidden }) => rect && !hidden);
}

/** A highlight, a shape or a stamp, whose comment is not drawn. */
function isMarkup({ annotationType }: RawAnnotation): boolean {
  return annotationType >= AnnotationType.LINE && annotationType <= AnnotationType.INK;
}

function rectOf({ rect }: RawAnnotation, page: PDFPageProxy): Rect {
  const [left = 0, bottom = 0, right = 0, top = 0] = rect ?? [];
  const viewport = page.getViewport({ scale: 1 });
  const [x = 0, y = 0] = viewport.convertToViewportPoint(left, bottom) as number[];
  const [otherX = 0, otherY = 0] = viewport.convertToViewportPoint(right, top) as number[];
  return {
    x: Math.min(x, otherX),
    y: Math.min(y, otherY),
    width: Math.abs(x - otherX),
    height: Math.abs(y - otherY),
  };
}

import { AnnotationType, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist';
import type { Rect } from '../../../base/geometry.js';
import { readDestination, safeUrl, type RawDestination } from './read-destination.js';
import type { FormEdits } from '../../../document/form.js';
import type { Annotation, Attachment, TextRun } from '../../../document/page-content.js';

/** The part of pdf.js's untyped annotation data that we read. */
interface RawAnnotation {
  id: string;
  annotationType: number;
  rect: [number, number, number, number] | null;
  hasAppearance: boolean;
  overlaidText?: string;
  contentsObj?: { str: string };
  url?: string;
  dest?: RawDestination;
  action?: string;
  fileId?: string;
  file?: RawFile;
  fieldType?: string;
  password?: boolean;
  hidden?: boolean;
  /** The lines that a field or a text box shows. */
  textContent?: string[];

  fieldValue?: unknown;
  options?: { exportValue: string; displayValue: string }[];
  defaultAppearanceData?: { fontSize: number };
}

interface RawFile {
  filename: string;
  description: string;
}

/** The average width of a letter, in font sizes. */
const LETTER_WIDTH = 0.5;
const LINE_HEIGHT = 1.15;

export async function readAnnotations(pdf: PDFDocumentProxy, page: PDFPageProxy): Promise<Annotation[]> {
  const convert = async (raw: RawAnnotation): Promise<Annotation[]> => {
    const rect = rectOf(raw, page);
    const text = raw.contentsObj?.str.trim() ?? '';
    const attachment = attachmentOf(raw);
    const isDrawn = raw.hasAppearance && !isMarkup(raw);
    if (attachment) return [{ kind: 'attachment', rect, text, isDrawn, attachment }];
    if (raw.annotationType === AnnotationType.TEXT || (text && isMarkup(raw)))
      return [{ kind: 'note', rect, text, isDrawn }];
    const link = { rect, text: raw.overlaidText?.trim() || text };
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

/** The text of form fields and text boxes, at positions estimated from their rectangles. */
export async function readFieldValues(page: PDFPageProxy, edits: FormEdits | undefined): Promise<TextRun[]> {
  return (await shownOn(page).catch(() => [])).flatMap((raw) => {
    const { x, y, width, height } = rectOf(raw, page);
    const lines = raw.password
      ? []
      : (edits?.linesOf(raw.id) ?? raw.textContent ?? valueOf(raw)).filter((line) => line.trim());
    const fontSize = Math.min(raw.defaultAppearanceData?.fontSize || 12, height / lines.length / LINE_HEIGHT);
    const top = lines.length === 1 ? y + (height - fontSize) / 2 : y + 2;
    return lines.map((text, index) => ({
      text,
      after: '' as const,
      x: x + 2,
      y: top + fontSize * (0.8 + index * LINE_HEIGHT),
      length: Math.min(width, LETTER_WIDTH * fontSize * text.length),
      angle: 0,
      fontSize,
      family: 'sans-serif' as const,
      isRightToLeft: false,
    }));
  });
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

function valueOf({ fieldType, fieldValue, options }: RawAnnotation): string[] {
  const values = [fieldValue].flat().filter((value) => typeof value === 'string');
  if (fieldType === 'Ch')
    return values.map(
      (value) => options?.find(({ exportValue }) => exportValue === value)?.displayValue ?? value,
    );
  return fieldType === 'Tx' ? values.flatMap((value) => value.split(/\r\n?|\n/)) : [];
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

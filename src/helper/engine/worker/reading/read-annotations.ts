/** Reads what a page's annotations draw over it. They can add text, and cover the page's own. */
import { boundsOf, holdsPoint, type Box } from '../../../analysis/base/boxes.js';
import type { GlyphRun } from '../../../analysis/layout/glyphs/glyph.js';
import { toPagePoint } from '../../../base/geometry.js';
import type { FieldText } from '../../protocol/packed-page.js';
import { seam, type Annotation, type Page } from '../core/seam.js';
import type { ContentReader } from './content-reader.js';
import type { GraphicsState } from './graphics-state.js';
import type { IsShown } from './layers.js';
import { UNMARKED } from './marks.js';
import { clipToBox } from './shape-recorder.js';
import { asTransform, multiply } from './transform.js';

/** The resources that reading needs. Where a file is read in ranges, they must have arrived first. */
export const RESOURCE_KINDS = ['ColorSpace', 'ExtGState', 'Font', 'Properties', 'XObject'];
/** In font sizes: the blank margin at each side of a glyph. */
const BEARING = 0.1;

/** pdf.js would read the text of fields and of links again, in its own way, for each list of annotations. */
export function installAnnotationLists(): void {
  seam.Page.prototype.getAnnotationsData = async function () {
    return (await this._parsedAnnotations).filter(({ viewable }) => viewable).map(({ data }) => data);
  };
}

/** Returns the page's form fields. `start` gives the graphics state that a page starts in. */
export async function readAnnotations(
  page: Page,
  reader: ContentReader,
  start: () => GraphicsState,
  isShown: IsShown,
): Promise<FieldText[]> {
  const fields: FieldText[] = [];
  // Damaged annotations must not stop the page's own text from being read.
  for (const annotation of await page._parsedAnnotations.catch(() => [])) {
    const { data, appearance } = annotation;
    if (!data.rect || data.hidden || !annotation.mustBeViewed() || !isShown(annotation._oc)) continue;
    const isField = annotation instanceof seam.WidgetAnnotation;
    // pdf.js draws any other field from its value, and a button's caption is not the document's text.
    const isStored = appearance !== null && (!isField || (annotation.hasTextContent && !data.password));
    const state = start();
    const marks = { ...UNMARKED, isAnnotation: true, field: isField ? data.id : undefined };
    const bounds = boundsOnPage(data.rect, state);
    const field = isField ? describeField(annotation, bounds, isStored) : undefined;
    if (field) {
      fields.push(field);
      if (data.backgroundColor && field.lines?.some(Boolean)) reader.graphics.addCover(bounds, state, marks);
    }
    if (!isStored) continue;
    try {
      const resources = (await annotation.loadResources(RESOURCE_KINDS, appearance)) ?? new seam.Dict();
      clipToBox(data.rect, state);
      const box = appearance.dict?.getArray('BBox') ?? [0, 0, annotation.width, annotation.height];
      const matrix = asTransform(appearance.dict?.getArray('Matrix'));
      state.ctm = multiply(state.ctm, asTransform(seam.getTransformMatrix(data.rect, box, matrix)));
      const from = reader.text.runs.length;
      await reader.readForm(appearance, resources, state, marks);
      // A part of an amount would read as another amount, so a value that its field cuts off is given whole.
      if (field && data.fieldType === 'Tx' && reader.text.runs.slice(from).some(isCutOff))
        field.lines = linesOf(data);
    } catch {
      // Drawing fails on it too, and gives the page a notice.
    }
  }
  return fields;
}

/** Whether a run crosses the edge of its clip. */
function isCutOff({ left, right, baseline, size, angle, clip }: GlyphRun): boolean {
  const isInside = (along: number) => holdsPoint(clip, toPagePoint(along, baseline - size / 3, angle));
  const inside = [left + BEARING * size, (left + right) / 2, right - BEARING * size].map(isInside);
  return inside.includes(true) && inside.includes(false);
}

function boundsOnPage([x0 = 0, y0 = 0, x1 = 0, y1 = 0]: readonly number[], { ctm }: GraphicsState): Box {
  const corner = (x: number, y: number) => {
    const { 4: across, 5: down } = multiply(ctm, [1, 0, 0, 1, x, y]);
    return { x: across, y: down };
  };
  return boundsOf([corner(x0, y0), corner(x1, y1)]);
}

function describeField(
  { data }: Annotation,
  { left, right, top, bottom }: Box,
  isStored: boolean,
): FieldText {
  return {
    id: data.id,
    rect: { x: left, y: top, width: right - left, height: bottom - top },
    fontSize: data.defaultAppearanceData?.fontSize,
    isSecret: Boolean(data.password),
    lines: isStored ? undefined : linesOf(data),
  };
}

function linesOf({ fieldType, fieldValue, options }: Annotation['data']): string[] {
  const values = [fieldValue].flat().filter((value) => typeof value === 'string');
  if (fieldType === 'Ch')
    return values.map(
      (value) => options?.find(({ exportValue }) => exportValue === value)?.displayValue ?? value,
    );
  return fieldType === 'Tx' ? values.flatMap((value) => value.split(/\r\n?|\n/)) : [];
}

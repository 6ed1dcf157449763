/** Makes each page taller, and writes a warning in the new space. Nothing on the page moves or is covered. */
import type { Bytes } from '../../decrypt/base/bytes.js';
import { boxAround, intersect, readBox, type Box } from '../pdf/boxes.js';
import { IncrementalUpdate } from '../pdf/incremental-update.js';
import { dictionaryOf, operands } from '../pdf/make-values.js';
import { pagesOf, type TreePage } from '../pdf/page-tree.js';
import type { PdfFile } from '../pdf/pdf-file.js';
import { asArray, asDictionary, get, type Dictionary, type Reference, type Revision } from '../pdf/values.js';
import { addBandForm, type BandForm, type Stencil, type WarningStamp } from './band-form.js';

/** These are removed, because a program that crops the page to one of them would cut off the band. */
const INNER_BOXES = ['BleedBox', 'TrimBox', 'ArtBox'];
/** Print, ReadOnly and Locked (ISO 32000-2, 12.5.3). */
const ANNOTATION_FLAGS = 4 | 64 | 128;

type Matrix = [number, number, number, number, number, number];

/** A page's resources with a band added, and the band's name in them. */
interface Resources {
  reference: Reference;
  name: string;
}

export async function writeWarnedCopy(file: PdfFile, stamp: WarningStamp): Promise<Bytes> {
  const update = new IncrementalUpdate(file);
  const revision = file.current;
  // One band for each stencil. Pages that shared a resource dictionary also share its replacement.
  const bands = new Map<Stencil | undefined, BandForm & { resources: Map<unknown, Resources> }>();
  for (const page of pagesOf(revision)) {
    const points = shownWidth(page) * page.userUnit;
    const stencil = stamp.stencils.findLast(({ width }) => width <= points) ?? stamp.stencils[0];
    const band = bands.get(stencil) ?? {
      ...(await addBandForm(update, stamp, stencil)),
      resources: new Map<unknown, Resources>(),
    };
    bands.set(stencil, band);
    const resources =
      band.resources.get(page.resources) ?? addResources(revision, update, page.resources, band);
    band.resources.set(page.resources, resources);
    update.replace(page.reference, stampedPage(revision, update, page, band, resources));
    await file.pause();
  }
  if (bands.size === 0) throw new Error('The page tree has no pages.');
  return update.write();
}

function stampedPage(
  revision: Revision,
  update: IncrementalUpdate,
  page: TreePage,
  band: BandForm,
  resources: Resources,
): Dictionary {
  const [left, bottom, right, top] = page.view;
  const { matrix, area } = place(page, band);
  const dictionary = new Map(page.dictionary);
  // The band is drawn first, so the page's graphics state cannot hide it. The page is then clipped to its old area.
  // That clip is set outside any `q`, so a stray `Q` in the page cannot remove it.
  const start = update.add(
    dictionaryOf({}),
    `q ${operands(...matrix)} cm /${resources.name} Do Q ${operands(left, bottom, right - left, top - bottom)} re W n\n`,
  );
  const contents = get(revision, dictionary, 'Contents');
  const own = Array.isArray(contents) ? contents : contents ? [dictionary.get('Contents') ?? null] : [];
  dictionary.set('Contents', [start, ...own]).set('Resources', resources.reference);

  const box = [
    Math.min(left, area[0]),
    Math.min(bottom, area[1]),
    Math.max(right, area[2]),
    Math.max(top, area[3]),
  ];
  dictionary.set('MediaBox', box).set('CropBox', box);
  for (const key of INNER_BOXES) dictionary.delete(key);

  // Annotations are not clipped. If one overlaps the band, a last annotation draws the band again on top.
  const annotations = asArray(get(revision, dictionary, 'Annots'));
  const rects = annotations.map((annotation) => readBox(revision, get(revision, annotation, 'Rect')));
  if (rects.some((rect) => rect && intersect(rect, area)))
    dictionary.set('Annots', [...annotations, addCover(update, band, matrix, area)]);
  return dictionary;
}

function shownWidth({ view: [left, bottom, right, top], rotate }: TreePage): number {
  return rotate % 180 ? top - bottom : right - left;
}

/** Puts the band along the edge that is at the top once the page is rotated. */
function place(page: TreePage, band: BandForm): { matrix: Matrix; area: Box } {
  const [left, bottom, right, top] = page.view;
  const scale = shownWidth(page) / band.width;
  const matrices: Matrix[] = [
    [scale, 0, 0, scale, left, top],
    [0, scale, -scale, 0, left, bottom],
    [-scale, 0, 0, -scale, right, bottom],
    [0, -scale, scale, 0, right, top],
  ];
  const matrix = matrices[page.rotate / 90] as Matrix;
  const [a, b, c, d, x, y] = matrix;
  const { width, height } = band;
  return { matrix, area: boxAround([x, x + a * width + c * height], [y, y + b * width + d * height]) };
}

function addResources(
  revision: Revision,
  update: IncrementalUpdate,
  resources: Dictionary | undefined,
  band: BandForm,
): Resources {
  const forms = new Map(asDictionary(get(revision, resources, 'XObject')));
  let name = 'Warning';
  while (forms.has(name)) name += '_';
  forms.set(name, band.reference);
  return { name, reference: update.add(new Map(resources).set('XObject', forms)) };
}

function addCover(update: IncrementalUpdate, band: BandForm, matrix: Matrix, area: Box): Reference {
  const resources = dictionaryOf({ XObject: dictionaryOf({ Band: band.reference }) });
  const look = update.add(
    dictionaryOf({ Type: 'XObject', Subtype: 'Form', BBox: area, Resources: resources }),
    `${operands(...matrix)} cm /Band Do`,
  );
  const entries = { Type: 'Annot', Subtype: 'Stamp', F: ANNOTATION_FLAGS, Rect: area };
  return update.add(dictionaryOf({ ...entries, AP: dictionaryOf({ N: look }) }));
}

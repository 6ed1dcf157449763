/** Makes each page taller, and writes a warning in the new space. Nothing on the page moves or is covered. */
import type { FormUpdate } from '../../../forms/acroform/form-file.js';
import { dictionaryOf, operands } from '../../../pdf/make-values.js';
import {
  asArray,
  asDictionary,
  get,
  type Dictionary,
  type Reference,
  type Revision,
  type SignedFile,
} from '../../../pdf/values.js';
import type { Stencil, WarningStamp } from '../../protocol/messages.js';
import { addBandForm, type BandForm } from './band-form.js';
import { boxAround, intersect, pagesOf, readBox, type Box, type TreePage } from './page-tree.js';

/** A program that cuts the page to one of these would lose the band. Without them, it uses the crop box. */
const INNER_BOXES = ['BleedBox', 'TrimBox', 'ArtBox'];
/** Print, ReadOnly and Locked (ISO 32000-2, 12.5.3). */
const ANNOTATION_FLAGS = 4 | 64 | 128;

type Matrix = [number, number, number, number, number, number];

/** A page's resources with a band added, and the band's name in them. */
interface Resources {
  reference: Reference;
  name: string;
}

export async function stampPages(file: SignedFile, update: FormUpdate, stamp: WarningStamp): Promise<void> {
  const revision = file.current;
  /** Pages that share their resources go on sharing them. */
  const bands = new Map<Stencil | undefined, BandForm & { resources: Map<unknown, Resources> }>();
  for (const page of pagesOf(revision)) {
    const points = shownWidth(page) * (Number(get(revision, page.dictionary, 'UserUnit')) || 1);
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
}

function stampedPage(
  revision: Revision,
  update: FormUpdate,
  page: TreePage,
  band: BandForm,
  resources: Resources,
): Dictionary {
  const [left, bottom, right, top] = page.view;
  const { matrix, area } = place(page, band);
  const dictionary = new Map(page.dictionary);
  // The band comes first, so no state that the page leaves can hide it. The clip is outside any `q`, so no `Q` lifts it.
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

  // The clip does not hold for annotations, so where one reaches the band, the band is drawn again over it.
  const annotations = asArray(get(revision, dictionary, 'Annots'));
  const rects = annotations.map((annotation) => readBox(revision, get(revision, annotation, 'Rect')));
  if (rects.some((rect) => rect && intersect(rect, area)))
    dictionary.set('Annots', [...annotations, addCover(update, band, matrix, area)]);
  return dictionary;
}

function shownWidth({ view: [left, bottom, right, top], quarterTurns }: TreePage): number {
  return quarterTurns % 2 ? top - bottom : right - left;
}

/** Along the edge that is at the top once the page is turned. */
function place(page: TreePage, band: BandForm): { matrix: Matrix; area: Box } {
  const [left, bottom, right, top] = page.view;
  const scale = shownWidth(page) / band.width;
  const matrices: Matrix[] = [
    [scale, 0, 0, scale, left, top],
    [0, scale, -scale, 0, left, bottom],
    [-scale, 0, 0, -scale, right, bottom],
    [0, -scale, scale, 0, right, top],
  ];
  const matrix = matrices[page.quarterTurns] as Matrix;
  const [a, b, c, d, x, y] = matrix;
  const { width, height } = band;
  return { matrix, area: boxAround(x, y, x + a * width + c * height, y + b * width + d * height) };
}

function addResources(
  revision: Revision,
  update: FormUpdate,
  resources: Dictionary | undefined,
  band: BandForm,
): Resources {
  const forms = new Map(asDictionary(get(revision, resources, 'XObject')));
  let name = 'Warning';
  while (forms.has(name)) name += '_';
  forms.set(name, band.reference);
  return { name, reference: update.add(new Map(resources).set('XObject', forms)) };
}

function addCover(update: FormUpdate, band: BandForm, matrix: Matrix, area: Box): Reference {
  const resources = dictionaryOf({ XObject: dictionaryOf({ Band: band.reference }) });
  const look = update.add(
    dictionaryOf({ Type: 'XObject', Subtype: 'Form', BBox: area, Resources: resources }),
    `${operands(...matrix)} cm /Band Do`,
  );
  const entries = { Type: 'Annot', Subtype: 'Stamp', F: ANNOTATION_FLAGS, Rect: area };
  return update.add(dictionaryOf({ ...entries, AP: dictionaryOf({ N: look }) }));
}

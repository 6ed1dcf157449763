/** A file's pages, as its page tree gives them to any reader (ISO 32000-2, 7.7.3). */
import {
  asArray,
  asDictionary,
  get,
  is,
  resolve,
  type Dictionary,
  type Reference,
  type Revision,
  type Value,
} from '../../../pdf/values.js';

export type Box = [left: number, bottom: number, right: number, top: number];

export interface TreePage {
  reference: Reference;
  dictionary: Dictionary;
  resources: Dictionary | undefined;
  /** What is shown of the page. */
  view: Box;
  /** Clockwise, from 0 to 3. */
  quarterTurns: number;
}

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];
/** What readers assume for a page with no size. */
const LETTER: Box = [0, 0, 612, 792];

export function* pagesOf(revision: Revision): Generator<TreePage> {
  const root = asDictionary(get(revision, revision.trailer, 'Root'))?.get('Pages');
  const waiting: [Value | undefined, Dictionary][] = [[root, new Map<string, Value>()]];
  const seen = new Set<Dictionary>();
  for (const [reference, above] of waiting) {
    const dictionary = asDictionary(resolve(revision, reference));
    if (!dictionary || seen.has(dictionary)) continue;
    seen.add(dictionary);
    const own = new Map(
      INHERITED.map((key) => [key, get(revision, dictionary, key) ?? above.get(key) ?? null]),
    );
    if (dictionary.has('Kids') && get(revision, dictionary, 'Type') !== 'Page') {
      for (const kid of asArray(get(revision, dictionary, 'Kids'))) waiting.push([kid, own]);
      continue;
    }
    if (!is('reference', reference)) throw new Error('The page is not an object of its own.');
    const media = readBox(revision, own.get('MediaBox')) ?? LETTER;
    const turns = Number(own.get('Rotate')) / 90;
    yield {
      reference,
      dictionary,
      resources: asDictionary(own.get('Resources')),
      view: intersect(media, readBox(revision, own.get('CropBox')) ?? media) ?? media,
      quarterTurns: Number.isInteger(turns) ? turns & 3 : 0,
    };
  }
}

/** `undefined` unless it is a rectangle with an area. */
export function readBox(revision: Revision, value: Value | undefined): Box | undefined {
  const numbers = asArray(value).map((each) => resolve(revision, each));
  if (numbers.length !== 4 || numbers.some((each) => typeof each !== 'number')) return undefined;
  const box = boxAround(...(numbers as Box));
  return intersect(box, box);
}

export function boxAround(x1: number, y1: number, x2: number, y2: number): Box {
  return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
}

export function intersect(a: Box, b: Box): Box | undefined {
  const box: Box = [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return box[0] < box[2] && box[1] < box[3] ? box : undefined;
}
